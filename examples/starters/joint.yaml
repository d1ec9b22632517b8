# A bolted splice in tension. Check it with: timber check FILE
version: 1
title: Bolted splice
code: ec5
elements:
  - id: K1
    type: joint
    service: dry # dry, humid or wet
    duration: medium-term
    # Also: 16d common, "#10", "1/2 in lag-screw", or { kind: dowel, d: 12 mm, fu: 360 MPa }
    fastener: { kind: bolt, size: M12, grade: 4.6, washer: 36 mm }
    layers: # from the head; angle is between load and grain; material may be steel
      - { material: C24, t: 45 mm, angle: 0 deg }
      - { material: C24, t: 70 mm, angle: 0 deg }
      - { material: C24, t: 45 mm, angle: 0 deg }
    layout:
      rows: 2
      perRow: 3
      a1: 84 mm # in a row
      a2: 60 mm # between rows
      a3t: 100 mm # to the loaded end
      a4c: 42 mm # to the edges
    forces: { lateral: 35 kN } # design force on the whole joint
