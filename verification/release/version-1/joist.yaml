# One joist in the timber that each code's users would buy.
version: 1
title: Floor over the kitchen
code: ec5
elements:
  - id: J1
    type: beam
    material: { ec5: C24, nds: DF-L No.2, as1720: MGP10, cib: SC24 }
    section: { ec5: 45x220 mm, nds: 2x10, as1720: 45x240 mm, cib: 45x220 mm }
    service: dry
    spans: [4 m]
    spacing: 400 mm
    loadSharing: true
    lateralRestraint: continuous # the floor boards hold the top edge
    bearing: { length: 50 mm }
    loads: # unfactored: each code makes its own combinations
      - { case: dead, area: 0.5 kPa }
      - { case: floor, area: 1.5 kPa }
