version: 1
title: Bracing of rafters
code: ec5
elements:
  - id: rafter-bracing
    type: bracing
    timber: solid # glulam or lvl
    forces: { compression: 12 kN } # mean design force in one rafter
    supports: { spacing: 400 mm, bays: 11, stiffness: 400 N/mm, capacity: 450 N } # nailed battens
    system: { span: 4.6 m, members: 8, load: 0.4 kN/m, capacity: 2 kN/m, EI: 2000 kN*m2 }
