version: 1
title: A racking wall
code: ec5
elements:
  - id: W1
    type: wall
    method: A # tied down at its ends
    height: 2.4 m
    panels: [1.2 m, 1.2 m, 0.9 m] # those without openings
    studSpacing: 555 mm # clear
    sheathing: # one entry for each face; the design capacity of one nail
      - { t: 9 mm, fastenerCapacity: 400 N, fastenerSpacing: 150 mm }
    forces: { racking: 8 kN }
