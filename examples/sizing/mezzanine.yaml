# timber size examples/sizing/mezzanine.yaml
# The joists are sized first, and their own weight goes down to the bearer and the post.
version: 1
title: Mezzanine
code: ec5
elements:
  - id: post
    type: column
    material: GL24h
    sizing: { minBreadth: 115 mm }
    service: dry
    height: 2.6 m
    loads:
      - { reaction: bearer, support: B, eccentricity: 20 mm }

  - id: bearer
    type: beam
    material: GL24h
    sizing: { maxDepth: 360 mm } # headroom
    service: dry
    spans: [3.6 m, 3.6 m]
    lateralRestraint: 450 mm
    bearing: { length: [120 mm, 200 mm, 120 mm] }
    fire: { time: 30 min, sides: 3 }
    loads:
      - { reaction: joist, support: B }

  - id: joist
    type: beam
    material: C24
    sizing: { stock: [47x150 mm, 47x175 mm, 47x200 mm, 47x225 mm, 75x150 mm, 75x175 mm] } # what the yard has
    service: dry
    spans: [3.3 m, 3.3 m]
    spacing: 450 mm
    loadSharing: true
    lateralRestraint: continuous
    bearing: { length: [50 mm, 115 mm, 50 mm] }
    loads:
      - { case: dead, area: 0.6 kPa }
      - { case: floor, area: 2 kPa }
