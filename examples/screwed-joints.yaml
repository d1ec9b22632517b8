# Screws with their maker's values: square to the members, inclined, and in crossed pairs.
version: 1
title: Screwed joints
code: ec5
elements:
  - id: batten
    type: joint
    service: dry
    duration: short-term
    fastener:
      {
        kind: screw,
        d: 6 mm,
        d1: 4 mm,
        My: 9.5 N*m,
        thread: 60 mm,
        fax: 11.7 MPa,
        head: 12 mm,
        fhead: 10.5 MPa,
        ftens: 11 kN,
      }
    layers:
      - { material: C24, t: 45 mm, angle: 0 deg }
      - { material: C24, t: 75 mm, angle: 0 deg }
    layout: { perRow: 4, a1: 90 mm, a3t: 90 mm, a4c: 35 mm }
    forces: { lateral: 3 kN, axial: 2 kN }
  - id: inclined # t is measured square to the shear plane, the thread along the screw
    type: joint
    service: dry
    duration: medium-term
    fastener:
      { kind: screw, d: 8 mm, d1: 5.2 mm, inclination: 45 deg, thread: 140 mm, threadHead: 140 mm, ftens: 20 kN }
    predrilled: true
    layers: &beams
      - { material: GL24h, t: 100 mm, angle: 0 deg }
      - { material: GL24h, t: 100 mm, angle: 0 deg }
    layout: &group { rows: 2, perRow: 3, a1: 100 mm, a2: 50 mm, a3t: 120 mm, a4c: 35 mm }
    forces: { lateral: 30 kN }
  - id: crossed
    type: joint
    service: dry
    duration: short-term
    fastener:
      kind: screw
      d: 8 mm
      d1: 5.2 mm
      inclination: 45 deg
      crossed: true
      thread: 140 mm
      threadHead: 140 mm
      ftens: 20 kN
      Fbuckling: 11 kN
    predrilled: true
    layers: *beams
    layout: *group
    forces: { lateral: 25 kN, reversed: 15 kN }
