# One dowelled splice for 30 minutes, by both methods of EN 1995-1-2 section 6.
version: 1
title: Dowelled splice in fire
code: ec5
elements:
  - &splice
    id: reduced-load
    type: joint
    service: dry
    duration: medium-term
    fastener: { kind: dowel, d: 12 mm, fu: 360 MPa }
    layers:
      - { material: C24, t: 60 mm, angle: 0 deg }
      - { material: C24, t: 100 mm, angle: 0 deg }
      - { material: C24, t: 60 mm, angle: 0 deg }
    layout: { rows: 2, perRow: 2, a1: 84 mm, a2: 48 mm }
    forces: { lateral: 24 kN } # of the cold design
    fire: { time: 30 min, loadRatio: 0.6 }
  - <<: *splice
    id: simplified
    # The side members have 15 mm more all round than the cold design needs.
    fire: { time: 30 min, method: simplified, extraTimber: 15 mm }
