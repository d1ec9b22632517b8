version: 1
title: A round post
code: ec5
elements:
  - id: P1
    type: round-member
    material: { ec5: C24, cib: SC24 }
    diameter: 200 mm # of a tapering pole, the least
    service: humid
    duration: medium-term
    length: { y: 3.5 m, z: 3.5 m } # effective lengths; one left out means braced that way
    forces: { N: -90 kN, My: 3 kN*m, V: 4 kN } # design forces; N above zero is tension
