version: 1
title: A floor diaphragm
code: ec5
elements:
  - id: D1
    type: diaphragm
    span: 10 m # 2 to 6 times the depth
    depth: 4 m
    sheathing: { t: 18 mm, fastenerCapacity: 500 N, fastenerSpacing: 150 mm }
    chordCapacity: 12 kN # of the weakest splice
    forces: { uniform: 1.6 kN/m } # design wind load
