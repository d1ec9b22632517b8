# Nails and staples through timber, a panel and a steel strap.
version: 1
title: Nailed joints
code: ec5
elements:
  - id: lap # a trade name gives the diameter, head and length
    type: joint
    service: dry
    duration: short-term
    fastener: 16d common
    layers:
      - { material: C24, t: 38 mm, angle: 0 deg }
      - { material: C24, t: 50 mm, angle: 0 deg }
    layout: { rows: 2, perRow: 4, a1: 60 mm, a2: 30 mm, a3t: 70 mm, a4c: 25 mm }
    forces: { lateral: 4 kN, axial: 0.5 kN }
  - id: sheathing
    type: joint
    service: dry
    duration: instantaneous
    fastener: { kind: staple, d: 1.8 mm, crownAngle: 45 deg }
    layers:
      - { material: osb, t: 12 mm }
      - { material: C16, t: 38 mm, angle: 0 deg }
    layout: { perRow: 16, a1: 75 mm, a4c: 20 mm }
    forces: { lateral: 6 kN }
  - id: strap # the maker's values, and plug shear
    type: joint
    service: humid
    duration: short-term
    fastener: { kind: nail, d: 4 mm, shank: ringed, My: 6.6 N*m, fax: 6.1 MPa, thread: 40 mm }
    layers:
      - { material: steel, t: 2 mm }
      - { material: GL24h, t: 48 mm, angle: 0 deg }
    layout: { rows: 3, perRow: 6, a1: 40 mm, a2: 20 mm, a3t: 60 mm, a4c: 25 mm }
    forces: { lateral: 12 kN }
