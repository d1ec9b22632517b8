# Four outlines of glulam roof beam. In none is the worst section simply the one with the greatest moment.
version: 1
title: Shaped roof beams
code: ec5
elements:
  - id: lean-to
    type: shaped-beam
    shape: single-tapered
    material: { ec5: GL28h, nds: 24F-V8 DF, cib: SCL38 }
    section: 140x400 mm
    apexDepth: 800 mm
    service: humid
    span: 10 m
    lateralRestraint: continuous
    bearing: { length: 150 mm }
    loads:
      - { case: dead, uniform: 1.6 kN/m }
      - { case: snow, uniform: 3.2 kN/m }
      - { case: wind, uniform: -2.5 kN/m } # uplift puts the sawn edge in tension and frees the compressed one

  - id: saddle
    type: shaped-beam
    shape: double-tapered
    material: { ec5: GL30c, nds: 24F-V8 DF, cib: SCL38 }
    section: 190x950 mm
    slope: 3.6 deg
    service: dry
    span: 20 m
    lateralRestraint: 2.4 m
    bearing: { length: 360 mm }
    loads:
      - { case: dead, uniform: 3.6 kN/m }
      - { case: snow, uniform: 7.2 kN/m }

  - id: bow
    type: shaped-beam
    shape: curved
    material: { ec5: GL28h, nds: 24F-V8 SP, cib: SCL38 }
    section: 165x990 mm
    slope: 9 deg
    radius: 18 m
    lamination: 33 mm
    service: dry
    span: 15 m
    lateralRestraint: 1.8 m
    bearing: { length: 200 mm }
    loads:
      - { case: dead, uniform: 2 kN/m }
      - { case: snow, uniform: 3.5 kN/m }

  - id: ridge
    type: shaped-beam
    shape: pitched-cambered
    material: { ec5: GL28h, nds: 24F-V8 DF, cib: SCL38 }
    section: 215x700 mm
    slope: 12 deg
    soffitSlope: 9 deg
    radius: 15 m
    lamination: 33 mm
    service: dry
    span: 14 m
    lateralRestraint: 1.8 m
    bearing: { length: 200 mm }
    loads:
      - { case: dead, uniform: 2 kN/m }
      - { case: snow, uniform: 3.5 kN/m }
