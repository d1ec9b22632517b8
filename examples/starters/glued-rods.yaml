# Four rods glued into the end of a glulam tie. Check it with: timber check FILE
version: 1
title: Glued-in rods
code: ec5
elements:
  - id: R1
    type: glued-rods
    material: GL24h
    section: 160x160 mm
    service: dry # dry or humid
    duration: medium-term
    method: german # or prEN, riberholt
    rod: { d: M12, grade: 4.6, hole: 14 mm, length: 260 mm } # length is the glued length
    count: 4
    angle: 0 deg # between rods and grain
    layout: { spacing: 80 mm, edge: 40 mm }
    forces: { axial: 70 kN } # design force on all the rods; lateral may be given too
