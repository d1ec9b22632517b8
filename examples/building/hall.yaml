# The posts and rafters of a small hall, analysed in SAP2000:
#   timber check examples/building/hall.yaml --forces examples/building/hall-forces.csv
version: 1
title: Village hall
code: ec5
forceTable:
  durations:
    ULS-G: permanent
    ULS-S: medium-term
    ULS-W*: short-term
  ignore:
    combinations: SLS*
    members: TIE? # steel
  negligible: { T: 0.05 kN*m }
elements:
  - id: posts
    type: member
    members: C1..C4
    material: GL24h
    section: 140x280 mm
    service: dry
    length: { y: 4 m, z: 4 m, lateral: 3.6 m }
  - id: rafters
    type: member
    members: R*
    material: GL24h
    section: 140x440 mm
    service: dry
    length: { y: 5.2 m, z: 1.3 m }
    lateralRestraint: 1.3 m # purlins, stayed to the bottom edge
    restraintEdge: both
