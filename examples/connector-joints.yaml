# Split rings, shear plates and toothed plates: one on each bolt in each shear plane.
version: 1
title: Joints with connectors
code: ec5
elements:
  - id: rings
    type: joint
    service: dry
    duration: medium-term
    fastener: M12 4.6
    connector: { kind: split-ring, dc: 65 mm, he: 15 mm }
    layers: &timbers
      - &side { material: C24, t: 47 mm, angle: 0 deg }
      - &main { material: C24, t: 75 mm, angle: 0 deg }
      - *side
    layout: &row { perRow: 3, a1: 140 mm, a3t: 140 mm, a4c: 55 mm }
    forces: { lateral: 55 kN }
  - id: shear-plates
    type: joint
    service: dry
    duration: medium-term
    fastener: M16 4.6
    connector: { kind: shear-plate, dc: 65 mm, he: 15 mm }
    layers: [{ material: steel, t: 8 mm }, *main, { material: steel, t: 8 mm }]
    layout: *row
    forces: { lateral: 60 kN }
  - id: toothed
    type: joint
    service: dry
    duration: medium-term
    fastener: { kind: bolt, size: M12, grade: 4.6, washer: 40 mm }
    connector: { kind: toothed-plate, type: C1, dc: 62 mm, he: 7.4 mm }
    layers: *timbers
    layout: *row
    forces: { lateral: 50 kN }
