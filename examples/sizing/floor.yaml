# timber size examples/sizing/floor.yaml --codes ec5,nds,as1720
# timber spans examples/sizing/floor.yaml
version: 1
title: Floor over the kitchen
code: ec5
elements:
  - id: J1
    type: beam
    material: { ec5: C24, nds: DF-L No.2, as1720: MGP10, cib: SC24 }
    section: { ec5: { b: 45 mm }, nds: { b: 1.5 in }, as1720: { b: 45 mm }, cib: { b: 45 mm } } # the depth is chosen
    service: dry
    spans: [4 m]
    spacing: 400 mm
    loadSharing: true
    lateralRestraint: continuous
    bearing: { length: 50 mm }
    loads:
      - { case: dead, area: 0.5 kPa }
      - { case: floor, area: 1.5 kPa }
