# A straight member whose design forces you already know.
# Every size, force and stress is written with its unit, in SI or US units.
version: 1
title: Post
code: ec5 # timber codes lists the others
elements:
  - id: C1
    type: member
    material: GL24h # timber materials ec5 lists the grades
    section: 140x360 mm # breadth x depth
    service: dry # dry, humid or wet
    duration: medium-term # of the shortest load, in the code's own terms
    length: # effective lengths; one left out means braced that way
      y: 4 m # for buckling across the depth
      z: 2 m # for buckling across the breadth
    lateralRestraint: 2 m # between restraints of the compression edge, or continuous
    forces: # factored
      N: -120 kN # below zero is compression
      My: 18 kN*m # bends the depth
      V: 22 kN
    bearing: { force: 22 kN, length: 100 mm, end: 0 mm } # optional
