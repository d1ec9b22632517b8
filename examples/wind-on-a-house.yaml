# Wind on a house: the floor spans between two walls, each of which takes its reaction of 8 kN.
version: 1
title: Floor and racking wall
code: ec5
elements:
  - id: D1
    type: diaphragm
    span: 10 m # 2 to 6 times the depth
    depth: 4 m
    sheathing: { t: 18 mm, fastenerCapacity: 500 N, fastenerSpacing: 150 mm }
    chordCapacity: 12 kN # of the weakest splice
    forces: { uniform: 1.6 kN/m } # design wind load
  - id: W1
    type: wall
    method: A # tied down at its ends
    height: 2.4 m
    panels: [1.2 m, 1.2 m, 0.9 m] # those without openings
    studSpacing: 555 mm # clear
    sheathing: # one entry for each face; the design capacity of one nail
      - { t: 9 mm, fastenerCapacity: 400 N, fastenerSpacing: 150 mm }
    forces: { racking: 8 kN }
