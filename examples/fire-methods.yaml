# One beam by the three methods of EN 1995-1-2. The advanced one solves the heat transfer and draws the isotherms.
version: 1
title: Three methods for 60 minutes
code: ec5
elements:
  - &beam
    id: reduced-section
    type: member
    material: GL24h
    section: 200x600 mm
    service: dry
    duration: medium-term
    lateralRestraint: continuous
    forces: { My: 165 kN*m, V: 90 kN } # of the cold design; loadRatio of them acts in the fire
    fire: { time: 60 min, sides: 3, loadRatio: 0.6 }
  - <<: *beam
    id: reduced-properties
    fire: { time: 60 min, sides: 3, loadRatio: 0.6, method: reduced-properties }
  - <<: *beam
    id: advanced
    fire: { time: 60 min, sides: 3, loadRatio: 0.6, method: advanced }
