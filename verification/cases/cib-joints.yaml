- id: cib-bolts-double-shear
  source: Recomputed by independent arithmetic from the CIB code 1983 (UNIDO survey), 8.5, with its two misprints corrected
  kind: recomputed
  job:
    version: 1
    code: cib
    elements:
      - { id: X, type: joint, service: dry, duration: normal, fastener: { kind: bolt, d: 12 mm, fu: 400 MPa }, layers: [ { material: SC24, t: 45 mm, angle: 0 deg }, { material: SC24, t: 70 mm, angle: 0 deg }, { material: SC24, t: 45 mm, angle: 0 deg } ], forces: { lateral: 25 kN }, layout: { rows: 2, perRow: 3, a1: 84 mm, a2: 48 mm } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 31420, tolerance: 0.002 }

- id: cib1983-bolt-single-shear-across-grain
  source: Recomputed by independent arithmetic from the CIB code 1983 (UNIDO survey), 8.5, with its two misprints corrected
  kind: recomputed
  job:
    version: 1
    code: cib:1983
    elements:
      - { id: X, type: joint, service: dry, duration: short-term, fastener: { kind: bolt, d: 16 mm, fu: 400 MPa }, layers: [ { material: SC24, t: 38 mm, angle: 0 deg }, { material: SC24, t: 50 mm, angle: 90 deg } ], forces: { lateral: 3 kN }, options: { densityClass: D400 } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 4394.1, tolerance: 0.002 }

- id: cib1983-dowels-steel-middle-plate
  source: Recomputed by independent arithmetic from the CIB code 1983 (UNIDO survey), 8.5, with its two misprints corrected
  kind: recomputed
  job:
    version: 1
    code: cib:1983
    elements:
      - { id: X, type: joint, service: humid, duration: medium-term, fastener: { kind: dowel, d: 12 mm, fu: 400 MPa, fyb: 300 MPa }, layers: [ { material: SC30, t: 80 mm, angle: 0 deg }, { material: steel, t: 8 mm }, { material: SC30, t: 80 mm, angle: 0 deg } ], forces: { lateral: 60 kN }, options: { densityClass: D400 }, layout: { rows: 1, perRow: 7, a1: 84 mm } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 80186, tolerance: 0.002 }

- id: cib1983-nails-long-row
  source: Recomputed by independent arithmetic from the CIB code 1983 (UNIDO survey), 8.5, with its two misprints corrected
  kind: recomputed
  job:
    version: 1
    code: cib:1983
    elements:
      - { id: X, type: joint, service: dry, duration: medium-term, fastener: { kind: nail, d: 4 mm, fu: 600 MPa }, layers: [ { material: SC24, t: 38 mm, angle: 0 deg }, { material: SC24, t: 52 mm, angle: 0 deg } ], forces: { lateral: 12 kN }, options: { kNail: 125, betaNail: 1.7 }, layout: { rows: 2, perRow: 13, a1: 40 mm, a2: 20 mm } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 15834, tolerance: 0.002 }

- id: cib-lag-screw-45-degrees
  source: Recomputed by independent arithmetic from the CIB code 1983 (UNIDO survey), 8.5, with its two misprints corrected
  kind: recomputed
  job:
    version: 1
    code: cib
    elements:
      - { id: X, type: joint, service: wet, duration: short-term, fastener: { kind: lag-screw, d: 10 mm, fu: 400 MPa }, layers: [ { material: SC24, t: 20 mm, angle: 45 deg }, { material: SC24, t: 90 mm, angle: 0 deg } ], forces: { lateral: 1 kN } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 1585.1, tolerance: 0.002 }

- id: cib-slip-modulus
  source: Recomputed by independent arithmetic from the CIB code, third draft, Table 7.2 as amended
  kind: recomputed
  topic: cib-slip-modulus
  given: { E0: 10000 MPa, fastener: round nail, d_mm: [ 3, 4.99, 5.01 ] }
  want: { K_N_per_mm: [ 600, 998, 1000 ] }
  tolerance: 0.001
