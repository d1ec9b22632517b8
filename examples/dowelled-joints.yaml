# Dowels through slotted-in plates, and a hanger that loads a beam across its grain.
version: 1
title: Dowelled joints
code: ec5
elements:
  - id: tie # four shear planes, and block shear
    type: joint
    service: dry
    duration: medium-term
    fastener: { kind: dowel, d: 12 mm, grade: S355 }
    layers:
      - &outer { material: GL28h, t: 55 mm, angle: 0 deg }
      - &plate { material: steel, t: 8 mm }
      - { material: GL28h, t: 90 mm, angle: 0 deg }
      - *plate
      - *outer
    layout: { rows: 3, perRow: 4, a1: 100 mm, a2: 50 mm, a3t: 100 mm, a4c: 40 mm }
    forces: { lateral: 220 kN }
  - id: hanger # each member has its own end and edge distances
    type: joint
    service: dry
    duration: medium-term
    fastener: { kind: dowel, d: 12 mm, grade: S235 }
    layers:
      - &hanger { material: C24, t: 45 mm, angle: 0 deg, a3t: 90 mm, a4c: 40 mm }
      - { material: GL24h, t: 115 mm, angle: 90 deg, h: 360 mm, he: 280 mm, a4t: 196 mm, a4c: 80 mm }
      - *hanger
    layout: { rows: 2, perRow: 2, a1: 84 mm, a2: 60 mm }
    forces: { lateral: 18 kN, shear: 9 kN }
