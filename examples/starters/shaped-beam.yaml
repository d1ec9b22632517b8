version: 1
title: A double tapered beam
code: ec5
elements:
  - id: R1
    type: shaped-beam
    shape: double-tapered # or single-tapered, curved, pitched-cambered
    material: { ec5: GL28c, nds: 24F-V8 DF, cib: SCL38 }
    section: 190x800 mm # at the supports
    apexDepth: 1400 mm # or the slope of the top edge
    # A curved or pitched cambered beam takes these in place of apexDepth:
    # slope: 10 deg
    # radius: 20 m # of the soffit
    # lamination: 33 mm
    service: dry
    span: 18 m
    spacing: 5 m # turns area loads into line loads
    lateralRestraint: 2.4 m # between the purlins that hold the top edge
    bearing: { length: 300 mm }
    loads: # unfactored, on plan; self-weight is added
      - { case: dead, area: 0.6 kPa }
      - { case: snow, area: 1.2 kPa }
