# A rafter from the wall plate to a ridge beam. The wind either presses or lifts, never both.
version: 1
title: Common rafter
code: ec5
elements:
  - id: R1
    type: beam
    material: C24
    section: 45x195 mm
    service: humid
    slope: 30 deg
    measured: plan
    spans: [3.3 m]
    spacing: 600 mm
    loadSharing: true
    lateralRestraint: 350 mm # tiling battens
    bearing: { length: 75 mm }
    loadCases:
      pressure: { type: wind, exclusive: wind }
      suction: { type: wind, exclusive: wind }
    loads:
      - { case: dead, area: 0.75 kPa, per: slope }
      - { case: roof, area: 0.4 kPa, per: plan }
      - { case: snow, area: 0.8 kPa, per: plan }
      - { case: pressure, area: 0.3 kPa, direction: normal }
      - { case: suction, area: -0.4 kPa, direction: normal }
