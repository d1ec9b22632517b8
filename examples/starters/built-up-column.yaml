version: 1
title: A spaced column
code: ec5
elements:
  - id: C1
    type: built-up-column
    material: { ec5: C24, cib: SC24 }
    section: 45x145 mm # one shaft
    service: dry
    height: 3 m # pinned and held at both ends
    spaced: # or lattice, or jointed
      shafts: 2
      gap: 45 mm
      bay: 600 mm
      joint: nailed packs
      packLength: 220 mm
      capacity: 16 kN # characteristic, of one pack's nails into one shaft
    loads: # unfactored; self-weight is added
      - { case: dead, axial: 4 kN }
      - { case: floor, axial: 7 kN }
