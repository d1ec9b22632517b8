# A header over a patio door, carrying one floor, a wall and the roof.
version: 1
title: Patio door header
code: nds
elements:
  - id: H1
    type: beam
    material: DF-L No.1
    section: 2x12
    plies: 3
    service: dry
    spans: [7 ft 3 in]
    lateralRestraint: continuous
    bearing: { length: 3 in } # two jack studs
    loads:
      - { case: dead, area: 15 psf, width: 14 ft } # roof
      - { case: dead, uniform: 90 plf } # wall above
      - { case: dead, area: 10 psf, width: 7 ft } # floor
      - { case: floor, area: 40 psf, width: 7 ft }
      - { case: roof, area: 20 psf, width: 14 ft }
      - { case: snow, area: 30 psf, width: 14 ft }
      - { case: dead, point: 400 lb, at: 3 ft } # girder truss
      - { case: snow, point: 800 lb, at: 3 ft }
