# Glued-in rods by each of the three proposals.
version: 1
title: Glued-in rods
code: ec5
elements:
  - id: column-base # along the grain, with a lateral force
    type: glued-rods
    material: GL24h
    section: 200x200 mm
    service: dry
    duration: short-term
    method: prEN
    rod: { d: M16, grade: 4.6, hole: 18 mm, length: 320 mm }
    count: 4
    layout: { spacing: 100 mm, edge: 50 mm }
    forces: { axial: 100 kN, lateral: 3 kN }
  - id: hanger # across the grain, so the beam may split
    type: glued-rods
    material: GL24h
    section: 140x450 mm
    service: dry
    duration: medium-term
    method: german
    rod: { d: M12, grade: 4.6, hole: 14 mm, length: 360 mm }
    angle: 90 deg
    layout: { edge: 70 mm }
    forces: { axial: 18 kN }
  - id: tie
    type: glued-rods
    material: GL24h
    section: 120x120 mm
    service: humid
    duration: short-term
    method: riberholt
    rod: { d: M12, grade: 4.6, hole: 14 mm, length: 240 mm, adhesive: polyurethane }
    layout: { edge: 60 mm }
    forces: { axial: 16 kN }
