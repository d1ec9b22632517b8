# A timber-frame wall and floor for 30 minutes: the stud and the joist carry their loads, and the wall holds back the heat.
version: 1
title: Timber frame in fire
code: ec5
elements:
  - id: stud
    type: column
    material: C24
    section: 45x145 mm
    service: dry
    height: 2.5 m
    lateralRestraint: continuous # by the lining of the cold side
    loads:
      - { case: dead, axial: 6 kN }
      - { case: floor, axial: 8 kN }
    fire:
      time: 30 min
      protection: { kind: gypsum-A, t: 12.5 mm }
      assembly: { kind: wall, cavity: rock-fibre }
  - id: joist
    type: beam
    material: C24
    section: 45x220 mm
    service: dry
    spans: [3.6 m]
    spacing: 400 mm
    loadSharing: true
    lateralRestraint: continuous
    loads:
      - { case: dead, area: 0.6 kPa }
      - { case: floor, area: 1.5 kPa }
    fire:
      time: 30 min
      protection: { kind: gypsum-A, t: 12.5 mm }
      assembly: { kind: floor, cavity: void }
  - id: wall
    type: fire-separation
    kind: wall
    time: 30 min
    exposed: [{ kind: gypsum-A, t: 12.5 mm, joints: filled }]
    cavity: { fill: rock-fibre, depth: 145 mm, density: 30 kg/m3 }
