# Cladding puts off the charring: on every face, or face by face.
version: 1
title: Clad members in fire
code: ec5
elements:
  - id: C1
    title: Column in two layers of fire-rated board
    type: column
    material: GL24h
    section: 180x180 mm
    service: dry
    height: 3 m
    loads:
      - { case: dead, axial: 90 kN }
      - { case: floor, axial: 110 kN }
    fire:
      time: 90 min
      sides: 4
      # failure is the maker's tested time; the screws must hold that long too
      protection: { kind: gypsum-F, t: 15 mm, inner: 15 mm, failure: 80 min, fixingLength: 55 mm }
  - id: B1
    title: Edge beam with one side bare
    type: member
    material: GL28h
    section: 140x360 mm
    service: dry
    forces: { My: 25 kN*m, V: 20 kN } # those that act in the fire
    lateralRestraint: continuous
    fire:
      time: 60 min
      faces:
        left: bare
        bottom: { kind: gypsum-A, t: 15 mm }
        right: { kind: rock-fibre, t: 60 mm, density: 40 kg/m3, failure: 60 min }
