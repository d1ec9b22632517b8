- id: ec5-joint-dowels-splice
  source: H. Stamatopoulos, NTNU course TKT4211 Timber Structures 1, Example C1
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: humid, duration: short-term, fastener: { kind: dowel, d: 12 mm, fu: 600 MPa }, layers: [ { material: C24, t: 36 mm, angle: 0 deg }, { material: C24, t: 48 mm, angle: 0 deg }, { material: C24, t: 36 mm, angle: 0 deg } ], layout: { rows: 2, perRow: 3, a1: 60 mm, a2: 36 mm, a3t: 84 mm, a4c: 36 mm }, forces: { lateral: 30 kN } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 38900, tolerance: 0.005 }
    - { element: X, check: spacing, field: utilisation, value: 1, tolerance: 0.001 }

- id: ec5-joint-dowels-70deg-splitting
  source: H. Stamatopoulos, NTNU course TKT4211 Timber Structures 1, Example C2
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: humid, duration: short-term, fastener: { kind: dowel, d: 12 mm, fu: 360 MPa }, layers: [ { material: C24, t: 80 mm, angle: 70 deg, h: 180 mm, he: 120 mm }, { material: C24, t: 80 mm, angle: 0 deg }, { material: C24, t: 80 mm, angle: 70 deg, h: 180 mm, he: 120 mm } ], layout: { rows: 2, perRow: 2, a1: 64 mm, a2: 50 mm }, forces: { lateral: 25 kN } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 27600, tolerance: 0.005 }
    - { element: X, check: splitting, field: capacity, value: 29423, tolerance: 0.002 }

- id: ec5-joint-bolt-39deg-no-washer
  source: H. Stamatopoulos, NTNU course TKT4211 Timber Structures 1, Example C3, slide 16
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: humid, duration: short-term, fastener: { kind: bolt, d: 12 mm, fu: 800 MPa }, layers: [ { material: C30, t: 75 mm, angle: 39 deg }, { material: { kind: glulam, density: 430 kg/m3 }, t: 115 mm, angle: 39 deg }, { material: C30, t: 75 mm, angle: 39 deg } ], forces: { lateral: 13108 N } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 12918, tolerance: 0.005 }

- id: ec5-joint-bolt-39deg-washer
  source: H. Stamatopoulos, NTNU course TKT4211 Timber Structures 1, Example C3, slide 18
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: humid, duration: short-term, fastener: { kind: bolt, d: 12 mm, fu: 800 MPa, washer: 48 mm }, layers: [ { material: C30, t: 75 mm, angle: 39 deg }, { material: { kind: glulam, density: 430 kg/m3 }, t: 115 mm, angle: 39 deg }, { material: C30, t: 75 mm, angle: 39 deg } ], forces: { lateral: 13108 N } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 16146, tolerance: 0.005 }

- id: ec5-joint-anchor-nail-plate
  source: Swedish Wood, Design of timber structures vol. 3 (2022), Example 4.2 (inputs and results as quoted in a public verification note)
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: humid, duration: medium-term, fastener: { kind: nail, d: 4 mm, shank: ringed, My: 9925 N*mm, Fax: 383 N }, closeFit: true, layers: [ { material: steel, t: 5 mm }, { material: { kind: glulam, density: 390 kg/m3 }, t: 35 mm, angle: 0 deg } ], forces: { lateral: 1 kN } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 1050, tolerance: 0.005 }

- id: ec5-joint-nails-lvl-ledger
  source: LVL Handbook Europe (2025), pp. 204-205
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: dry, duration: medium-term, fastener: { kind: nail, d: 3.1 mm, fu: 600 MPa }, layers: [ { material: { kind: lvl, density: 480 kg/m3 }, t: 51 mm, angle: 90 deg }, { material: { kind: lvl, density: 410 kg/m3 }, t: 39 mm, angle: 0 deg } ], layout: { rows: 1, perRow: 6, a1: 50 mm, staggered: true }, forces: { lateral: 3 kN } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 3138, tolerance: 0.01 }

- id: ec5-joint-screws-axial-lvl
  source: LVL Handbook Europe (2025), example 9.6, pp. 198-199
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: dry, duration: permanent, fastener: { kind: screw, d: 5 mm, thread: 45 mm, fax: 10 MPa, densityRef: 480 kg/m3, ftens: 7 kN, fu: 600 MPa }, layers: [ { material: steel, t: 2 mm }, { material: { kind: lvl, density: 480 kg/m3 }, t: 58 mm, angle: 0 deg } ], layout: { rows: 1, perRow: 2, a1: 50 mm }, forces: { axial: 1.7 kN } }
  expect:
    - { element: X, check: withdrawal, field: capacity, value: 1938, tolerance: 0.005 }

- id: ec5-joint-bolts-45deg-washers
  source: AnthonyPrst/ourocode 2.1.2, tests/test_EC5_Assemblage.py, Test_Boulon
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: humid, duration: medium-term, fastener: { kind: bolt, d: 12 mm, fu: 400 MPa, washer: 24 mm }, layers: [ { material: GL24h, t: 100 mm, angle: 45 deg }, { material: GL24h, t: 100 mm, angle: 0 deg }, { material: GL24h, t: 100 mm, angle: 45 deg } ], layout: { rows: 2, perRow: 2, a1: 100 mm, a2: 100 mm }, forces: { lateral: 30 kN } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 34235, tolerance: 0.002 }

- id: ec5-joint-dowels-central-plate
  source: AnthonyPrst/ourocode 2.1.2, tests/test_EC5_Assemblage.py, Test_Broche
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: humid, duration: medium-term, fastener: { kind: dowel, d: 16 mm, fu: 400 MPa }, layers: [ { material: GL24h, t: 100 mm, angle: 0 deg }, { material: steel, t: 6 mm }, { material: GL24h, t: 100 mm, angle: 0 deg } ], layout: { rows: 2, perRow: 2, a1: 100 mm, a2: 100 mm }, forces: { lateral: 60 kN } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 72967, tolerance: 0.002 }

- id: ec5-joint-ringed-nails-osb
  source: AnthonyPrst/ourocode 2.1.2, tests/test_EC5_Assemblage.py, Test_Pointe
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: humid, duration: medium-term, fastener: { kind: nail, d: 2.5 mm, fu: 600 MPa, shank: ringed, head: 5 mm, fax: 2.9645 MPa, fhead: 21.175 MPa }, layers: [ { material: { kind: osb, density: 550 kg/m3 }, t: 12 mm }, { material: GL24h, t: 40.5 mm, angle: 0 deg } ], layout: { rows: 1, perRow: 9, a1: 150 mm }, forces: { lateral: 2 kN } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 2826, tolerance: 0.002 }

- id: ec5-joint-screws-6mm-crossing
  source: AnthonyPrst/ourocode 2.1.2, tests/test_EC5_Assemblage.py, Test_Tirefond_inf_7
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: humid, duration: medium-term, fastener: { kind: screw, d: 6 mm, d1: 4.5 mm, fu: 600 MPa, thread: 74 mm, fax: 10 MPa, head: 10 mm, fhead: 15 MPa, densityRef: 380 kg/m3, ftens: 10 kN }, layers: [ { material: GL24h, t: 100 mm, angle: 0 deg }, { material: GL24h, t: 74 mm, angle: 90 deg } ], layout: { rows: 2, perRow: 2, a1: 60 mm, a2: 60 mm }, forces: { lateral: 3 kN, axial: 1 kN } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 4648, tolerance: 0.002 }
    - { element: X, check: withdrawal, field: capacity, value: 3248, tolerance: 0.002 }
    - { element: X, check: combined, field: utilisation, value: 0.5113, tolerance: 0.004 }

- id: ec5-joint-bolts-intermediate-plates
  source: AnthonyPrst/ourocode 2.1.2, run
  kind: peer
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: dry, duration: medium-term, fastener: { kind: bolt, d: 16 mm, fu: 400 MPa }, closeFit: true, layers: [ { material: steel, t: 12 mm }, { material: GL28h, t: 140 mm, angle: 0 deg }, { material: steel, t: 12 mm } ], layout: { rows: 2, perRow: 3, a1: 112 mm, a2: 64 mm }, forces: { lateral: 80 kN }, options: { ropeEffect: false } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 96964, tolerance: 0.002 }

- id: ec5-joint-bolts-thick-plates-block
  source: AnthonyPrst/ourocode 2.1.2, run
  kind: peer
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: dry, duration: short-term, fastener: { kind: bolt, d: 12 mm, fu: 800 MPa }, closeFit: true, layers: [ { material: steel, t: 12 mm }, { material: GL24h, t: 90 mm, angle: 0 deg }, { material: steel, t: 12 mm } ], layout: { rows: 2, perRow: 4, a1: 84 mm, a2: 48 mm, a3t: 100 mm }, forces: { lateral: 90 kN } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 123923, tolerance: 0.002 }
    - { element: X, check: block-shear, field: capacity, value: 93577, tolerance: 0.002 }

- id: ec5-joint-smooth-nails-rope
  source: AnthonyPrst/ourocode 2.1.2, run
  kind: peer
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: dry, duration: medium-term, fastener: { kind: nail, d: 3.1 mm, fu: 600 MPa, head: 7 mm }, layers: [ { material: C24, t: 38 mm, angle: 0 deg }, { material: C24, t: 42 mm, angle: 0 deg } ], layout: { rows: 2, perRow: 5, a1: 37.2 mm, a2: 20 mm }, forces: { lateral: 4 kN } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 4558, tolerance: 0.002 }

- id: ec5-joint-staples-osb
  source: AnthonyPrst/ourocode 2.1.2, run
  kind: peer
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: humid, duration: short-term, fastener: { kind: staple, d: 1.5 mm, crownAngle: 45 deg }, layers: [ { material: { kind: osb, density: 550 kg/m3 }, t: 12 mm }, { material: GL24h, t: 36.5 mm, angle: 0 deg } ], layout: { rows: 1, perRow: 9, a1: 75 mm }, forces: { lateral: 2 kN } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 3063, tolerance: 0.002 }

- id: ec5-joint-screws-head-pull-through
  source: AnthonyPrst/ourocode 2.1.2, run
  kind: peer
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: dry, duration: medium-term, fastener: { kind: screw, d: 10 mm, d1: 6.4 mm, fu: 600 MPa, thread: 100 mm, head: 18 mm, fhead: 10.5 MPa, ftens: 31.4 kN }, layers: [ { material: GL24h, t: 60 mm, angle: 0 deg }, { material: GL24h, t: 130 mm, angle: 0 deg } ], layout: { rows: 2, perRow: 2, a1: 70 mm, a2: 50 mm }, forces: { axial: 6 kN } }
  expect:
    - { element: X, check: withdrawal, field: capacity, value: 7868, tolerance: 0.002 }

- id: ec5-joint-bolt-single-m10
  source: knippershelbig/StructuralDesignKit_Holz (f6f1041), Test_Connection_Schneider_Tables.xlsx, the program's stored result in cell G4
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: dry, duration: medium-term, fastener: { kind: bolt, d: 10 mm, fu: 360 MPa }, layers: [ { material: C24, t: 51 mm, angle: 0 deg }, { material: C24, t: 42 mm, angle: 0 deg } ], forces: { lateral: 2 kN } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 2957, tolerance: 0.002 }

- id: ec5-joint-bolt-single-m20-45deg
  source: knippershelbig/StructuralDesignKit_Holz (f6f1041), Test_Connection_Schneider_Tables.xlsx, the program's stored result in cell Y28
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: dry, duration: medium-term, fastener: { kind: bolt, d: 20 mm, fu: 360 MPa }, layers: [ { material: C24, t: 108 mm, angle: 45 deg }, { material: C24, t: 90 mm, angle: 45 deg } ], forces: { lateral: 2 kN } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 8475, tolerance: 0.002 }

- id: ec5-joint-screw-axial-45deg
  source: Recomputed by independent arithmetic from EN 1995-1-1 8.3.2, 8.3.3 and 8.7.2
  kind: recomputed
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: dry, duration: medium-term, fastener: { kind: screw, d: 6 mm, d1: 4 mm, fu: 600 MPa, thread: 80 mm, axisAngle: 45 deg }, layers: [ { material: steel, t: 6 mm }, { material: C24, t: 90 mm, angle: 0 deg } ], layout: { rows: 1, perRow: 3, a1: 60 mm }, forces: { axial: 5 kN } }
  expect:
    - { element: X, check: withdrawal, field: capacity, value: 8042, tolerance: 0.002 }

- id: ec5-joint-nails-plate-plug-shear
  source: Recomputed by independent arithmetic from EN 1995-1-1 8.2.3, 8.3.1 and Annex A
  kind: recomputed
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: dry, duration: short-term, fastener: { kind: nail, d: 4 mm, fu: 600 MPa }, layers: [ { material: steel, t: 2 mm }, { material: GL24h, t: 58 mm, angle: 0 deg } ], layout: { rows: 6, perRow: 8, a1: 40 mm, a2: 14 mm, a3t: 55 mm }, forces: { lateral: 30 kN } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 33557, tolerance: 0.002 }
    - { element: X, check: block-shear, field: capacity, value: 57822, tolerance: 0.002 }
    - { element: X, check: spacing, field: utilisation, value: 1.091, tolerance: 0.002 }

- id: ec5-joint-smooth-nails-combined
  source: Recomputed by independent arithmetic from EN 1995-1-1 8.3.2, 8.3.3 and 8.7.2
  kind: recomputed
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: humid, duration: short-term, fastener: { kind: nail, d: 3.4 mm, fu: 600 MPa, head: 8 mm }, layers: [ { material: C24, t: 25 mm, angle: 30 deg }, { material: C24, t: 34 mm, angle: 30 deg } ], layout: { rows: 2, perRow: 4, a1: 34 mm, a2: 20 mm }, forces: { lateral: 2.5 kN, axial: 0.3 kN } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 4139, tolerance: 0.002 }
    - { element: X, check: withdrawal, field: capacity, value: 784, tolerance: 0.002 }
    - { element: X, check: combined, field: utilisation, value: 0.9865, tolerance: 0.002 }

- id: ec5-modes-single-shear
  source: LVL Handbook Europe (2025), p. 205
  kind: published
  topic: ec5-johansen-modes
  given: { planes: 1, d: 3.1 mm, My: 3410 N*mm, fh1: 28.0 MPa, fh2: 23.9 MPa, t1: 51 mm, t2: 39 mm }
  want: { a: 4430 N, b: 2890 N, c: 1550 N, d: 1580 N, e: 1130 N, f: 850 N }
  tolerance: 0.01

- id: ec5-modes-double-shear
  source: H. Stamatopoulos, NTNU course TKT4211 Timber Structures 1, Example C2
  kind: published
  topic: ec5-johansen-modes
  given: { planes: 2, d: 12 mm, My: 69070 N*mm, fh1: 17.2 MPa, fh2: 25.3 MPa, t1: 80 mm, t2: 80 mm }
  want: { g: 16512 N, h: 12144 N, j: 7075 N, k: 6699 N }
  tolerance: 0.002

- id: ec5-moment-group
  source: H. Stamatopoulos, NTNU course TKT4211 Timber Structures 1, Example C3
  kind: published
  topic: ec5-fastener-group
  given: { x: [ 90 mm, 0 mm, -90 mm, -90 mm, 0 mm, 90 mm ], z: [ 40 mm, 40 mm, 40 mm, -40 mm, -40 mm, -40 mm ], N: 40 kN, V: -1.5 kN, M: 3.72 kN*m }
  want: { Ip: 42000 mm2, forces: [ 8329 N, 3134 N, 8795 N, 13108 N, 10213 N, 12801 N ], largestRowForce: 30630 N }
  tolerance: 0.002

- id: ec5-seven-slotted-plates
  source: H. Stamatopoulos, NTNU course TKT4211 Timber Structures 1, Example C4
  kind: published
  topic: ec5-multiple-shear-planes
  given: { d: 12 mm, fu: 400 MPa, density: 400 kg/m3, densityMean: 440 kg/m3, ft0: 19.5 MPa, fv: 3.5 MPa, plates: 7, tOuter: 40 mm, tInner: 71 mm, rows: 5, perRow: 5, a1: 60 mm, a2: 36 mm, a3t: 84 mm }
  want: { outerPlane: 8294 N, innerPlane: 11865 N, perDowel: 158968 N, nef: 3.35, jointRk: 2664 kN, blockShearRk: 1423 kN, Av: 273240 mm2, KserPerPlane: 9630 N/mm, Ku: 2250 kN/mm }
  tolerance: 0.005

- id: ec5-toothed-plate
  source: H. Stamatopoulos, NTNU course TKT4211 Timber Structures 1, Example C5
  kind: published
  topic: ec5-toothed-plate
  given: { type: C1, dc: 50 mm, he: 6 mm, boltD: 10 mm, fu: 800 MPa, density: 380 kg/m3, t1: 50 mm, t2: 100 mm }
  want: { connectorRk: 6936 N, boltRk: 6734 N, totalRk: 13670 N }
  tolerance: 0.005

- id: ec5-split-ring
  source: Recomputed by independent arithmetic from EN 1995-1-1 8.9
  kind: recomputed
  topic: ec5-split-ring
  given: { dc: 95 mm, he: 15 mm, density: 385 kg/m3, t1: 60 mm, t2: 70 mm, a3t: 190 mm, perPlane: 2, angle: 30 deg }
  want: { F0: 33272 N, Falpha: 30282 N }
  tolerance: 0.002

- id: ec5-slip-nails
  source: AnthonyPrst/ourocode 2.1.2, tests/test_EC5_Assemblage.py, Test_Pointe
  kind: published
  topic: ec5-slip
  given: { kind: nail, predrilled: false, d: 2.5 mm, densityMean: [ 620 kg/m3, 420 kg/m3 ], count: 9, planes: 1, steel: false }
  want: { Kser: 7197.9 N/mm, Ku: 4798.6 N/mm }
  tolerance: 0.001

- id: ec5-slip-dowels-steel
  source: AnthonyPrst/ourocode 2.1.2, tests/test_EC5_Assemblage.py, Test_Broche
  kind: published
  topic: ec5-slip
  given: { kind: dowel, d: 16 mm, densityMean: [ 420 kg/m3 ], count: 4, planes: 2, steel: true }
  want: { Kser: 95804.5 N/mm, Ku: 63869.7 N/mm }
  tolerance: 0.001

- id: ec5-spacing-bolt-45deg
  source: AnthonyPrst/ourocode 2.1.2, tests/test_EC5_Assemblage.py, Test_Boulon
  kind: published
  topic: ec5-least-spacings
  given: { kind: bolt, d: 12 mm, angle: 45 deg }
  want: { a1: 56.49 mm, a2: 48 mm, a3t: 84 mm, a3c: 62.91 mm, a4t: 40.97 mm, a4c: 36 mm }
  tolerance: 0.001

- id: ec5-spacing-screw-90deg
  source: AnthonyPrst/ourocode 2.1.2, tests/test_EC5_Assemblage.py, Test_Tirefond_inf_7
  kind: recomputed
  topic: ec5-least-spacings
  given: { kind: screw, d: 6 mm, angle: 90 deg, density: 385 kg/m3, predrilled: false }
  want: { a1: 30 mm, a2: 30 mm, a3t: 60 mm, a3c: 60 mm, a4t: 60 mm, a4c: 30 mm }
  tolerance: 0.001

- id: ec5-joint-screw-8mm-undrilled-row
  source: Recomputed by independent arithmetic from EN 1995-1-1 8.3.1 and 8.7.1
  kind: recomputed
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: dry, duration: medium-term, fastener: { kind: screw, d: 8 mm, d1: 5.4 mm, My: 20000 N*mm }, layers: [ { material: C24, t: 70 mm, angle: 0 deg }, { material: C24, t: 100 mm, angle: 0 deg } ], layout: { rows: 1, perRow: 3, a1: 100 mm }, forces: { lateral: 3 kN } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 3989.5, tolerance: 0.003 }
    - { element: X, check: spacing, field: utilisation, value: 0.96, tolerance: 0.003 }

- id: joint-test-slips-1
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-7-1, clause 8.5; readings made up for the case
  kind: recomputed
  topic: joint-test-slips
  given: { Fest: 10000 N, v01: 0.18 mm, v04: 0.63 mm, v14: 0.68 mm, v11: 0.41 mm, v21: 0.39 mm, v24: 0.7 mm, v06: 1.32 mm, v08: 2.95 mm }
  want: { viMod: 0.6 mm, vs: 0.03 mm, ve: 0.38667 mm, ki: 6349.2 N/mm, ks: 6666.7 N/mm, v06Mod: 1.22 mm, v08Mod: 2.85 mm }
  tolerance: 0.001

- id: glued-rod-m20-160
  source: Larsen, CIB-W18 Essays (2011), essay 4.3, Table 1
  kind: published
  topic: glued-in-rod
  given: { d: 20 mm, hole: 22 mm, la: 160 mm, fy: 240 MPa, Aef: 245 mm^2, adhesive: epoxy, kThread: 0.9 }
  want: { riberholt: 37.1 kN, german: 40.2 kN }
  tolerance: 0.006

- id: glued-rod-m20-200
  source: Larsen, CIB-W18 Essays (2011), essay 4.3, Table 1
  kind: published
  topic: glued-in-rod
  given: { d: 20 mm, hole: 22 mm, la: 200 mm, fy: 240 MPa, Aef: 245 mm^2, adhesive: epoxy, kThread: 0.9 }
  want: { omega: 0.68, bondPrEN: 66.1 kN, prEN: 52.9 kN, riberholt: 41.5 kN, german: 50.3 kN }
  tolerance: 0.006

- id: glued-rod-m20-220
  source: Larsen, CIB-W18 Essays (2011), essay 4.3, Table 1
  kind: published
  topic: glued-in-rod
  given: { d: 20 mm, hole: 22 mm, la: 220 mm, fy: 240 MPa, Aef: 245 mm^2, adhesive: epoxy, kThread: 0.9 }
  want: { omega: 0.75, bondPrEN: 70.8 kN, prEN: 52.9 kN, riberholt: 43.5 kN, german: 55.3 kN }
  tolerance: 0.006

- id: glued-rod-m20-240
  source: Larsen, CIB-W18 Essays (2011), essay 4.3, Table 1
  kind: published
  topic: glued-in-rod
  given: { d: 20 mm, hole: 22 mm, la: 240 mm, fy: 240 MPa, Aef: 245 mm^2, adhesive: epoxy, kThread: 0.9 }
  want: { omega: 0.82, bondPrEN: 75.1 kN, prEN: 52.9 kN, riberholt: 45.4 kN, german: 58.8 kN }
  tolerance: 0.006

- id: glued-rod-m20-300
  source: Larsen, CIB-W18 Essays (2011), essay 4.3, Table 1
  kind: published
  topic: glued-in-rod
  given: { d: 20 mm, hole: 22 mm, la: 300 mm, fy: 240 MPa, Aef: 245 mm^2, adhesive: epoxy, kThread: 0.9 }
  want: { omega: 1.02, bondPrEN: 85.9 kN, prEN: 52.9 kN, riberholt: 50.8 kN, german: 58.8 kN }
  tolerance: 0.006

- id: glued-rod-m20-400
  source: Larsen, CIB-W18 Essays (2011), essay 4.3, Table 1
  kind: published
  topic: glued-in-rod
  given: { d: 20 mm, hole: 22 mm, la: 400 mm, fy: 240 MPa, Aef: 245 mm^2, adhesive: epoxy, kThread: 0.9 }
  want: { omega: 1.36, bondPrEN: 97.8 kN, prEN: 52.9 kN, riberholt: 52.9 kN, german: 58.8 kN }
  tolerance: 0.006

- id: glued-rod-group-koeberl
  source: Koeberl (2018), Tables 2-19 and 2-20, as quoted by a public implementation of OENORM B 1995-1-1:2023 Annex I (original not seen)
  kind: published
  topic: glued-in-rod-group
  given: { b: 80 mm, h: 80 mm, rods: 4, d: 8 mm, hole: 11 mm, la: 1000 mm, fy: 640 MPa, Aef: 36.6 mm^2, ft0: 19.2 MPa, kmod: 0.9, gammaTimber: 1.25, gammaBond: 1.3, gammaSteel: 1 }
  want: { design: 83.2 kN }
  tolerance: 0.002
