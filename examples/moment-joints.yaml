# Groups under moment: a frame's knee with dowels in circles, a grid, and places given one by one.
version: 1
title: Joints under moment
code: ec5
elements:
  - id: knee # lateral acts along the column, and the rafter lies at 75 degrees to it
    type: joint
    service: dry
    duration: short-term
    fastener: { kind: dowel, d: 16 mm, grade: S275 }
    layers:
      - &column { material: GL28h, t: 100 mm, angle: 0 deg, h: 900 mm, he: 820 mm }
      - { material: GL28h, t: 200 mm, angle: 75 deg, h: 900 mm, he: 820 mm }
      - *column
    layout:
      circles: [{ count: 20, radius: 370 mm }, { count: 12, radius: 260 mm }]
      a3t: 120 mm
      a4t: 80 mm
    forces: { lateral: 40 kN, transverse: 15 kN, moment: 45 kN*m }
  - id: grid
    type: joint
    service: dry
    duration: short-term
    fastener: M12 8.8
    layers: &splice
      - &side { material: C30, t: 75 mm, angle: 0 deg, h: 220 mm, he: 150 mm }
      - { material: GL28h, t: 140 mm, angle: 0 deg, h: 220 mm, he: 150 mm }
      - *side
    layout: { rows: 2, perRow: 3, a1: 120 mm, a2: 80 mm, a3t: 100 mm, a4t: 70 mm }
    forces: { lateral: 20 kN, transverse: -1.5 kN, moment: 2.5 kN*m }
  - id: points
    type: joint
    service: dry
    duration: short-term
    fastener: M12 8.8
    layers: *splice
    layout:
      points: [[0 mm, 0 mm], [120 mm, 80 mm], [240 mm, 0 mm], [360 mm, 80 mm]]
      a3t: 100 mm
      a4t: 70 mm
    forces: { moment: 2 kN*m }
