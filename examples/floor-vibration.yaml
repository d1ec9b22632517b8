# Compare the national criteria: timber compare floor-vibration.yaml
version: 1
title: Vibration of a bedroom floor
code: ec5:uk
codes: ['ec5:uk', 'ec5:nl', 'ec5:fi']
elements:
  - id: J1
    type: beam
    material: { ec5: C24, nds: DF-L No.2, as1720: MGP10, cib: SC24 }
    section: { ec5: 47x220 mm, nds: 2x10, as1720: 45x240 mm, cib: 47x220 mm }
    service: dry
    spans: [4.4 m]
    spacing: 400 mm
    loadSharing: true
    lateralRestraint: continuous
    floor:
      width: 5 m
      deck: { t: 22 mm, E: 3000 MPa } # particleboard
      mass: 40 kg/m2 # without the partitions
    loads:
      - { case: dead, area: 0.6 kPa }
      - { case: floor, area: 1.5 kPa }
