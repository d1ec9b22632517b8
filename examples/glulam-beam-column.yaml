# A glulam post in a gable wall: roof load from above, wind on the wall, rails at mid-height.
# Each code has its own grade, duration and design forces.
version: 1
title: Gable post
code: ec5
codes: [ec5, nds, as1720, cib]
elements:
  - id: C1
    type: member
    material: { ec5: GL24h, nds: 24F-V8 DF, as1720: GL12, cib: SCL30 }
    section: 140x315 mm
    service: dry
    duration: { ec5: short-term, nds: 10 minutes, as1720: 5 seconds, cib: very short-term }
    span: 5 m
    length: { y: 5 m, z: 2.5 m }
    lateralRestraint: 2.5 m
    forces:
      ec5: { N: -120 kN, My: 18 kN*m, V: 14.4 kN }
      nds: { N: -85 kN, My: 12 kN*m, V: 9.6 kN } # allowable stress design: not factored
      as1720: { N: -110 kN, My: 18 kN*m, V: 14.4 kN }
      cib: { N: -120 kN, My: 18 kN*m, V: 14.4 kN }
