version: 1
title: A column
code: ec5
elements:
  - id: C1
    type: column
    # One name, or one for each code. `timber materials` lists them.
    material: { ec5: C24, nds: DF-L No.2, as1720: F17, cib: SC24 }
    section: 140x140 mm
    service: dry # dry, humid or wet
    height: 2.7 m # pinned and held at both ends
    # length: { y: 2.7 m, z: 1.35 m } # effective lengths, if not the height
    loads: # unfactored; self-weight is added
      - { case: dead, axial: 10 kN }
      - { case: floor, axial: 18 kN, eccentricity: 25 mm }
      # - { case: wind, uniform: 0.6 kN/m }
      # - { reaction: B1, support: B } # the reaction of a beam in this job
