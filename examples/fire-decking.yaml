# Exposed wood for one hour under NDS chapter 16: a plank of a deck, and a post behind type X board.
version: 1
title: Deck and post, one hour
code: nds
elements:
  - id: plank
    type: member
    material: { fm: 1350 psi, fv: 170 psi }
    section: 5.5x3.5 in # laid flat
    service: dry
    forces: { My: 250 lbf*ft } # unfactored, on one plank
    lateralRestraint: continuous
    fire: { time: 1 h, decking: butted }
  - id: post
    type: column
    material: DF-L No.1
    section: 6x6
    service: dry
    height: 9 ft
    loads:
      - { case: dead, axial: 4 kip }
      - { case: floor, axial: 6 kip }
    fire:
      time: 1 h
      sides: 4
      protection: { kind: gypsum-X, t: 5/8 in }
