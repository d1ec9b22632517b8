# A trussed rafter from loads to plates. Compare: timber compare FILE. Choose its sizes: timber size FILE
version: 1
title: Fink truss of 8 m
code: ec5
codes: [ec5, nds, as1720]
elements:
  - id: T1
    type: frame
    material: { ec5: C24, nds: DF-L No.2, as1720: MGP12 }
    service: dry
    spacing: 600 mm
    loadSharing: true
    truss:
      shape: fink
      span: 8 m
      pitch: 30 deg
      top: { section: { ec5: 45x120 mm, nds: 2x6, as1720: 45x120 mm }, lateralRestraint: 400 mm } # tiling battens
      bottom: { section: { ec5: 45x95 mm, nds: 2x4, as1720: 45x90 mm }, lateralRestraint: 600 mm } # ceiling battens
      web: { ec5: 45x70 mm, nds: 2x4, as1720: 45x70 mm }
    slip: 40 kN/mm # of the plates at each end of a member
    bearingLength: 100 mm
    designedSeparately: [joints, bracing] # see fink-truss-details.yaml
    loads:
      - { case: dead, member: top, area: 0.65 kPa, per: slope }
      - { case: dead, member: bottom, area: 0.25 kPa }
      - { case: storage, member: L1L2, area: 0.25 kPa }
      - { case: snow, member: top, area: { ec5: 0.6 kPa, nds: 0.6 kPa, as1720: 0.9 kPa }, per: plan }
      - { case: wind, member: left, area: { ec5: -0.5 kPa, nds: -0.75 kPa, as1720: -0.75 kPa }, direction: normal }
