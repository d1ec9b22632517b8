# One glulam floor beam, cold and after an hour of fire, under three codes:
#   timber compare examples/fire-three-codes.yaml
version: 1
title: Glulam floor beam, 60 minutes
code: ec5
codes: [ec5, nds, as1720]
elements:
  - id: B1
    type: beam
    material: { ec5: GL24h, nds: 24F-V4 DF, as1720: GL13 }
    section: 180x540 mm
    service: dry
    spans: [6 m]
    spacing: 3 m
    lateralRestraint: continuous
    loads:
      - { case: dead, area: 1.5 kPa }
      - { case: floor, area: 2.5 kPa }
    options:
      as1720: { species: radiata pine } # its density gives the charring rate
    fire: { time: 60 min, sides: 3 } # the floor shields the top
