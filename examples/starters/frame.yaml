version: 1
title: A roof truss
code: ec5
elements:
  - id: T1
    type: frame
    material: C24
    service: dry # dry, humid or wet
    spacing: 600 mm
    truss: # or nodes, members and supports of your own
      shape: fink # king-post, howe or mono
      span: 7 m
      pitch: 35 deg
      top: { section: 45x120 mm, lateralRestraint: 400 mm }
      bottom: 45x95 mm
      web: 45x70 mm
    designedSeparately: [joints, bracing] # without this the frame is incomplete
    loads: # unfactored; self-weight is added
      - { case: dead, member: top, area: 0.6 kPa, per: slope }
      - { case: dead, member: bottom, area: 0.25 kPa }
      - { case: snow, member: top, area: 0.6 kPa, per: plan }
