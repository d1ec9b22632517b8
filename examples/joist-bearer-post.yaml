# Loads go down case by case: change a joist's load and the bearer and the post follow.
version: 1
title: Mezzanine
code: ec5
elements:
  - id: joist
    type: beam
    material: C24
    section: 45x195 mm
    service: dry
    spans: [3.3 m, 3.3 m]
    spacing: 450 mm
    loadSharing: true
    lateralRestraint: continuous
    bearing: { length: [50 mm, 115 mm, 50 mm] }
    loads:
      - { case: dead, area: 0.6 kPa }
      - { case: floor, area: 2 kPa }

  - id: bearer
    type: beam
    material: GL24h
    section: 115x360 mm
    service: dry
    spans: [3.6 m, 3.6 m]
    lateralRestraint: 450 mm
    bearing: { length: [120 mm, 200 mm, 120 mm] }
    loads:
      - { reaction: joist, support: B } # a line load, over the joists' spacing

  - id: post
    type: column
    material: GL24h
    section: 115x200 mm
    service: dry
    height: 2.6 m
    loads:
      - { reaction: bearer, support: B, eccentricity: 20 mm }
