version: 1
title: Torsion, a birdsmouth, a reinforced bearing and a log
code: ec5
elements:
  - id: edge-beam # loaded 60 mm off its axis
    type: member
    material: { ec5: GL24h, cib: SCL30 }
    section: 140x360 mm
    service: dry
    duration: medium-term
    lateralRestraint: continuous
    forces: { My: 25 kN*m, V: 22 kN, T: 1.3 kN*m }

  - id: birdsmouth # the level seat of a rafter that slopes at 35 degrees
    type: member
    material: { ec5: C24, cib: SC24 }
    section: 45x195 mm
    service: humid
    duration: medium-term
    bearing: { force: 9 kN, length: 70 mm, angle: 55 deg }

  - id: truss-heel # the plates' capacity comes from their maker's tests on a timber support
    type: member
    material: C24
    section: 45x145 mm
    service: humid
    duration: medium-term
    bearing:
      force: 16 kN
      length: 95 mm
      plates: { length: 95 mm, capacity: 45 N/mm, tolerance: 5 mm, edgeDistance: 5 mm }

  - id: log-purlin
    type: round-member
    material: { ec5: C24, cib: SC24 }
    diameter: 240 mm
    service: humid
    duration: medium-term
    forces: { My: 11 kN*m, Mz: 3 kN*m, V: 14 kN, T: 0.5 kN*m }
