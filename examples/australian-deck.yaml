# An outdoor deck of a house, in unseasoned hardwood, to AS 1720.1.
version: 1
title: Deck in blackbutt
code: as1720
options: { category: 1, species: blackbutt, seasoned: false } # the species sets bearing, joints and weight
elements:
  - id: joist
    type: beam
    material: F17
    section: 47x147 mm # sold as 150 x 50
    service: wet
    spans: [2.4 m]
    spacing: 450 mm
    loadSharing: true
    lateralRestraint: continuous
    bearing: { length: 45 mm }
    loads:
      - { case: dead, area: 0.3 kPa }
      - { case: floor, area: 2 kPa }
  - id: post
    type: member
    material: F17
    section: 97x97 mm
    service: wet
    duration: 5 months
    length: { y: 2.4 m, z: 2.4 m }
    forces: { N: -22 kN }
  - id: brace-to-post
    type: joint
    service: wet
    duration: 5 seconds
    fastener: { kind: bolt, d: 12 mm }
    layers:
      - { material: F17, t: 47 mm, angle: 0 deg }
      - { material: F17, t: 97 mm, angle: 45 deg, he: 50 mm }
    forces: { lateral: 5 kN }
