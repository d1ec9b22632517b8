- id: as1720-nail-ewpaa-splice
  source: EWPAA Structural Plywood and LVL Design Manual, chapter 13, p. 198
  kind: published
  note: "Written to the 1997 edition. A timber layer and k16 stand in for the plywood gusset; the value is the manual's product for one side's 42 nails."
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: joint, service: dry, duration: 50+ years, fastener: { kind: nail, d: 2.8 mm }, layers: [ { material: JD4, t: 30 mm, angle: 0 deg }, { material: JD4, t: 35 mm, angle: 0 deg } ], layout: { rows: 6, perRow: 7, a1: 56 mm, a2: 28 mm }, forces: { lateral: 12.5 kN }, factors: { k16: 1.1, k17: 0.9 }, options: { category: 2 } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 12609, tolerance: 0.005 }

- id: as1720-nail-mgp10
  source: Mufeeza07/vivid-calcs (48b44b1), utils/calculations/calculateNail.ts
  kind: peer
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: joint, service: dry, duration: 5 months, fastener: { kind: nail, d: 3.15 mm }, layers: [ { material: MGP10, t: 35 mm, angle: 0 deg }, { material: MGP12, t: 40 mm, angle: 90 deg } ], layout: { rows: 2, perRow: 3, a1: 65 mm, a2: 35 mm }, forces: { lateral: 2 kN }, options: { category: 1 } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 2392, tolerance: 0.003 }

- id: as1720-nail-steel-ten-deep
  source: Mufeeza07/vivid-calcs (48b44b1), utils/calculations/calculateNail.ts
  kind: peer
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: joint, service: dry, duration: 5 seconds, fastener: { kind: nail, d: 3.75 mm }, layers: [ { material: steel, t: 3 mm }, { material: JD3, t: 45 mm, angle: 0 deg } ], layout: { rows: 3, perRow: 10, a1: 75 mm, a2: 40 mm }, forces: { lateral: 30 kN }, closeFit: true, options: { category: 2 } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 45801, tolerance: 0.003 }
    - { element: X, check: spacing, field: utilisation, value: 1, tolerance: 0.003 }

- id: as1720-nail-short-green
  source: Recomputed by independent arithmetic from AS 1720.1 4.2
  kind: recomputed
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: joint, service: dry, duration: 5 days, fastener: { kind: nail, d: 3.05 mm }, layers: [ { material: J3, t: 38 mm, angle: 0 deg }, { material: J3, t: 24 mm, angle: 0 deg } ], layout: { rows: 2, perRow: 7, a1: 65 mm, a2: 35 mm }, forces: { lateral: 3 kN }, options: { category: 1 } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 4765, tolerance: 0.003 }

- id: as1720-nail-withdrawal
  source: Recomputed by independent arithmetic from AS 1720.1 4.2; Table 4.2 as held by Revelate123/structures
  kind: recomputed
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: joint, service: dry, duration: 50+ years, fastener: { kind: nail, d: 3.15 mm }, layers: [ { material: JD4, t: 35 mm, angle: 0 deg }, { material: JD4, t: 40 mm, angle: 0 deg } ], layout: { rows: 1, perRow: 2, a1: 65 mm, a2: 35 mm }, forces: { axial: 0.5 kN }, options: { category: 1 } }
  expect:
    - { element: X, check: withdrawal, field: capacity, value: 680, tolerance: 0.003 }

- id: as1720-screw-14g
  source: Mufeeza07/vivid-calcs (48b44b1), utils/calculations/calculateScrew.ts
  kind: peer
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: joint, service: dry, duration: 5 hours, fastener: { kind: screw, d: 6.3 mm }, layers: [ { material: JD4, t: 70 mm, angle: 0 deg }, { material: JD4, t: 45 mm, angle: 0 deg } ], layout: { rows: 2, perRow: 2, a1: 65 mm, a2: 30 mm }, forces: { lateral: 5 kN }, options: { category: 2 } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 8613, tolerance: 0.003 }

- id: as1720-screw-withdrawal
  source: Mufeeza07/vivid-calcs (48b44b1), utils/calculations/calculateScrew.ts
  kind: peer
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: joint, service: dry, duration: 5 seconds, fastener: { kind: screw, d: 6.3 mm }, layers: [ { material: MGP10, t: 35 mm, angle: 0 deg }, { material: MGP10, t: 40 mm, angle: 0 deg } ], forces: { axial: 1.5 kN }, options: { category: 1 } }
  expect:
    - { element: X, check: withdrawal, field: capacity, value: 2312, tolerance: 0.003 }

- id: as1720-bolt-calctree
  source: CalcTree, Timber Bolt Joint Designer to AS 1720.1, default example (August 2024)
  kind: published
  note: "The joint group and the duration are inferred from the printed capacity of one bolt and of the joint."
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: joint, service: dry, duration: 5 days, fastener: { kind: bolt, d: 12 mm }, layers: [ { material: JD3, t: 45 mm, angle: 90 deg }, { material: JD3, t: 45 mm, angle: 0 deg } ], layout: { rows: 3, perRow: 2, a1: 60 mm, a2: 60 mm }, forces: { lateral: 20 kN }, options: { category: 2 } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 33930, tolerance: 0.005 }
    - { element: X, check: lateral, field: utilisation, value: 0.59, tolerance: 0.01 }

- id: as1720-bolt-two-member
  source: Mufeeza07/vivid-calcs (48b44b1), utils/calculations/calculateBolt.ts
  kind: peer
  note: "The table rounds 7455 N to 7500."
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: joint, service: dry, duration: 5 months, fastener: { kind: bolt, d: 12 mm }, layers: [ { material: JD4, t: 35 mm, angle: 0 deg }, { material: JD4, t: 70 mm, angle: 0 deg } ], forces: { lateral: 3 kN }, options: { category: 1 } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 4398, tolerance: 0.01 }

- id: as1720-bolt-three-member
  source: Mufeeza07/vivid-calcs (48b44b1), utils/calculations/calculateBolt.ts
  kind: peer
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: joint, service: dry, duration: 5 months, fastener: { kind: bolt, d: 16 mm }, layers: [ { material: JD4, t: 35 mm, angle: 0 deg }, { material: JD4, t: 45 mm, angle: 0 deg }, { material: JD4, t: 35 mm, angle: 0 deg } ], layout: { rows: 2, perRow: 3, a1: 80 mm, a2: 64 mm }, forces: { lateral: 60 kN }, options: { category: 2 } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 84787, tolerance: 0.01 }

- id: as1720-bolt-hankinson
  source: Recomputed by independent arithmetic from AS 1720.1 4.4 and 4.5, with the printed values of Tables 4.9 and 4.10
  kind: recomputed
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: joint, service: dry, duration: 5 days, fastener: { kind: bolt, d: 12 mm }, layers: [ { material: JD3, t: 35 mm, angle: 0 deg }, { material: JD3, t: 70 mm, angle: 40 deg }, { material: JD3, t: 35 mm, angle: 0 deg } ], layout: { rows: 2, perRow: 1, a1: 60 mm, a2: 60 mm }, forces: { lateral: 20 kN }, options: { category: 1 } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 25155, tolerance: 0.01 }

- id: as1720-bolt-steel-sides
  source: Recomputed by independent arithmetic from AS 1720.1 4.4 and 4.5, with the printed values of Tables 4.9 and 4.10
  kind: recomputed
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: joint, service: dry, duration: 5 seconds, fastener: { kind: bolt, d: 12 mm }, layers: [ { material: steel, t: 6 mm }, { material: JD2, t: 70 mm, angle: 0 deg }, { material: steel, t: 6 mm } ], layout: { rows: 2, perRow: 2, a1: 84 mm, a2: 48 mm }, forces: { lateral: 100 kN }, closeFit: true, options: { category: 2 } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 122570, tolerance: 0.01 }

- id: as1720-bolt-green-five-deep
  source: Recomputed by independent arithmetic from AS 1720.1 4.4 and 4.5, with the printed values of Tables 4.9 and 4.10
  kind: recomputed
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: joint, service: dry, duration: 50+ years, fastener: { kind: bolt, d: 16 mm }, layers: [ { material: J2, t: 38 mm, angle: 0 deg }, { material: J2, t: 75 mm, angle: 0 deg }, { material: J2, t: 38 mm, angle: 0 deg } ], layout: { rows: 1, perRow: 5, a1: 80 mm, a2: 64 mm }, forces: { lateral: 60 kN }, options: { category: 2 } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 85340, tolerance: 0.01 }

- id: as1720-coach-screw-withdrawal
  source: Constratum/engineering-standards (4cebb41), as_standards/AS_NZS_1720_1_2022.py
  kind: peer
  note: "The peer fixes phi at 0.9."
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: joint, service: dry, duration: 5 seconds, fastener: { kind: lag-screw, d: 12 mm }, layers: [ { material: steel, t: 6 mm }, { material: JD4, t: 90 mm, angle: 0 deg } ], layout: { rows: 1, perRow: 2, a1: 60 mm, a2: 48 mm }, forces: { axial: 10 kN }, factors: { phi: 0.9 }, options: { category: 1 } }
  expect:
    - { element: X, check: withdrawal, field: capacity, value: 16848, tolerance: 0.003 }

- id: as1720-coach-screw-lateral
  source: Recomputed by independent arithmetic from AS 1720.1 4.4 and 4.5, with the printed values of Tables 4.9 and 4.10
  kind: recomputed
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: joint, service: dry, duration: 5 months, fastener: { kind: lag-screw, d: 10 mm }, layers: [ { material: JD4, t: 45 mm, angle: 0 deg }, { material: JD4, t: 120 mm, angle: 0 deg } ], layout: { rows: 1, perRow: 2, a1: 50 mm, a2: 40 mm }, forces: { lateral: 5 kN }, options: { category: 1 } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 8328, tolerance: 0.01 }

- id: as1720-bolt-table-cells
  source: AS 1720.1 Tables 4.9(B, C) and 4.10(B, C) as held by Revelate123/structures (5cd014f)
  kind: published
  topic: as1720-single-bolt
  given: { rows: [ { group: J1, beff: 100 mm, d: 24 mm }, { group: J4, beff: 38 mm, d: 20 mm }, { group: J6, beff: 200 mm, d: 30 mm }, { group: JD1, beff: 90 mm, d: 16 mm }, { group: JD5, beff: 120 mm, d: 36 mm } ] }
  want: { Qkl: [ 52700 N, 10600 N, 38900 N, 29100 N, 60500 N ], Qkp: [ 25870 N, 2700 N, 7200 N, 18880 N, 19440 N ] }
  tolerance: 0.005
