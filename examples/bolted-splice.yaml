# One bolted tension splice under four codes: timber compare FILE --codes ec5,nds,as1720,cib
# Each code has its own timber, and its own design force for 10 kN of dead and 10 kN of floor load.
version: 1
title: Bolted splice under four codes
code: ec5
elements:
  - id: splice
    type: joint
    service: dry
    duration: { ec5: medium-term, nds: 10 years, as1720: 5 months, cib: normal }
    fastener: { kind: bolt, size: M12, grade: 4.6, washer: 36 mm }
    layers:
      - &side
        material: &timber { ec5: C24, nds: DF-L No.2, as1720: MGP10, cib: SC24 }
        t: 38 mm
        h: 140 mm
        angle: 0 deg
      - { material: *timber, t: 89 mm, h: 140 mm, angle: 0 deg }
      - *side
    layout: { rows: 2, perRow: 3, a1: 84 mm, a2: 60 mm, a3t: 100 mm, a4c: 40 mm }
    forces:
      ec5: { lateral: 28.5 kN }
      nds: { lateral: 20 kN }
      as1720: { lateral: 27 kN }
      cib: { lateral: 28 kN }
