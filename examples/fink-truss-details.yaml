# A splice of the tie near a zero of its moment, and the bracing, of the truss in fink-truss.yaml.
version: 1
title: Details of the Fink truss
code: ec5
elements:
  - id: splice
    type: nail-plate
    service: dry
    duration: medium-term
    # These figures are of no real plate: take yours from its maker's declaration.
    plate:
      {
        fa00: 2.8 MPa,
        fa9090: 1.6 MPa,
        k1: -0.013,
        k2: 0,
        alpha0: 30 deg,
        ft0: 150 N/mm,
        fc0: 70 N/mm,
        fv0: 60 N/mm,
        ft90: 80 N/mm,
        fc90: 55 N/mm,
        fv90: 40 N/mm,
        gamma0: 0 deg,
        kv: 0.8,
      }
    anchorages: # one for each member; design forces on both plates together
      - { area: 7000 mm2, height: 76 mm, F: 8 kN, M: 0.12 kN*m, alpha: 0 deg, beta: 0 deg }
    lines: # where the plate crosses a gap between members
      - { length: 76 mm, gamma: 90 deg, F: 8 kN, M: 0.12 kN*m, alpha: 0 deg }
  - id: rafter-bracing
    type: bracing
    timber: solid # glulam or lvl
    forces: { compression: 12 kN } # mean design force in one rafter
    supports: { spacing: 400 mm, bays: 11, stiffness: 400 N/mm, capacity: 450 N } # nailed battens
    system: { span: 4.6 m, members: 8, load: 0.4 kN/m, capacity: 2 kN/m, EI: 2000 kN*m2 }
