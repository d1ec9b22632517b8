# A three-pinned portal. It can sway, so its buckling lengths come from the buckling of the whole frame.
version: 1
title: Glulam portal of 12 m
code: ec5
elements:
  - id: P1
    type: frame
    material: GL28h
    section: 165x675 mm
    service: humid
    spacing: 4.8 m
    nodes:
      A: { x: 0 m, y: 0 m }
      B: { x: 0 m, y: 3.5 m }
      C: { x: 6 m, y: 5.5 m }
      D: { x: 12 m, y: 3.5 m }
      E: { x: 12 m, y: 0 m }
    members:
      - { id: AB, from: A, to: B }
      # Purlins hold the top edge alone; the knees are rings of dowels.
      - { id: BC, from: B, to: C, ends: [40000 kN*m/rad, pinned], lateralRestraint: 1.2 m, restraintEdge: top }
      - { id: CD, from: C, to: D, ends: [pinned, 40000 kN*m/rad], lateralRestraint: 1.2 m, restraintEdge: top }
      - { id: DE, from: D, to: E }
    supports: { A: pinned, E: pinned }
    designedSeparately: [joints, bracing]
    loads:
      - { case: dead, member: [BC, CD], area: 0.45 kPa, per: slope }
      - { case: snow, member: [BC, CD], area: 0.7 kPa, per: plan }
      - { case: wind, member: AB, area: 0.6 kPa, direction: right }
