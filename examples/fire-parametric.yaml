# A beam that must outlast a compartment fire until it has burnt out (EN 1995-1-2 Annex A).
version: 1
title: Beam in a parametric fire
code: ec5
elements:
  - id: B1
    type: beam
    material: GL24h
    section: 200x560 mm
    service: dry
    spans: [6 m]
    spacing: 3 m
    lateralRestraint: continuous
    loads:
      - { case: dead, area: 1.5 kPa }
      - { case: floor, area: 2.5 kPa }
    fire:
      time: 120 min # past 5 t_0 = 112.5 min, when the beam is weakest
      sides: 3
      parametric: { openingFactor: 0.06, thermalAbsorptivity: 1160, fireLoad: 150 MJ/m2 }
