# A pipe and two ducts through a glulam floor beam. Only the smallest hole may go without reinforcement.
version: 1
title: Floor beam with service holes
code: ec5
elements:
  - id: B1
    type: beam
    material: GL28h
    section: 165x630 mm
    service: dry
    spans: [7.5 m]
    lateralRestraint: continuous
    bearing: { length: 180 mm }
    loads:
      - { case: dead, uniform: 4 kN/m }
      - { case: floor, uniform: 6 kN/m }
    holes:
      - { at: 1.5 m, diameter: 160 mm, reinforcement: { kind: glued-rod, d: 12 mm, fy: 400 MPa } }
      - { at: 3 m, diameter: 90 mm }
      - at: 5 m
        height: 150 mm
        length: 300 mm
        reinforcement: { kind: screw, d: 8 mm, count: 2, withdrawal: 11 MPa, tensileCapacity: 20 kN }
