- id: nds-table-12a-half-inch
  source: NDS 2018 Table 12A, G = 0.50 (cells as quoted in ThatcherEngineering/StruKit, tests/test_dowel.py)
  note: 'The tables for bolts and lag screws print values to 10 lbf, which sets the tolerances.'
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: PAR, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 0.5 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 0 deg }, { material: DF-L No.2, t: 1.5 in, angle: 0 deg } ], forces: { lateral: 50 lbf } }
      - { id: SPERP, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 0.5 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 90 deg }, { material: DF-L No.2, t: 1.5 in, angle: 0 deg } ], forces: { lateral: 50 lbf } }
      - { id: MPERP, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 0.5 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 0 deg }, { material: DF-L No.2, t: 1.5 in, angle: 90 deg } ], forces: { lateral: 50 lbf } }
      - { id: PERP, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 0.5 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 90 deg }, { material: DF-L No.2, t: 1.5 in, angle: 90 deg } ], forces: { lateral: 50 lbf } }
  expect:
    - { element: PAR, check: lateral, field: capacity, value: 2135.15, tolerance: 0.013 }
    - { element: SPERP, check: lateral, field: capacity, value: 1334.47, tolerance: 0.021 }
    - { element: MPERP, check: lateral, field: capacity, value: 1334.47, tolerance: 0.021 }
    - { element: PERP, check: lateral, field: capacity, value: 978.609, tolerance: 0.028 }

- id: nds-table-12a-three-quarter
  source: NDS 2018 Table 12A, G = 0.50 (cells as quoted in ThatcherEngineering/StruKit, tests/test_dowel.py)
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: PAR, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 0.75 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 0 deg }, { material: DF-L No.2, t: 2.5 in, angle: 0 deg } ], forces: { lateral: 50 lbf } }
      - { id: SPERP, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 0.75 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 90 deg }, { material: DF-L No.2, t: 2.5 in, angle: 0 deg } ], forces: { lateral: 50 lbf } }
      - { id: MPERP, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 0.75 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 0 deg }, { material: DF-L No.2, t: 2.5 in, angle: 90 deg } ], forces: { lateral: 50 lbf } }
      - { id: PERP, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 0.75 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 90 deg }, { material: DF-L No.2, t: 2.5 in, angle: 90 deg } ], forces: { lateral: 50 lbf } }
  expect:
    - { element: PAR, check: lateral, field: capacity, value: 4537.19, tolerance: 0.008 }
    - { element: SPERP, check: lateral, field: capacity, value: 2624.45, tolerance: 0.011 }
    - { element: MPERP, check: lateral, field: capacity, value: 2224.11, tolerance: 0.012 }
    - { element: PERP, check: lateral, field: capacity, value: 1690.32, tolerance: 0.016 }

- id: nds-table-12b-steel-side
  source: NDS 2018 Table 12B (cells as quoted in rohreng/anderson-rohr-calcs, wood-connections.js)
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: PAR, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 0.5 in }, layers: [ { material: steel, t: 0.25 in }, { material: DF-L No.2, t: 1.5 in, angle: 0 deg } ], forces: { lateral: 50 lbf } }
      - { id: PERP, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 0.5 in }, layers: [ { material: steel, t: 0.25 in }, { material: DF-L No.2, t: 1.5 in, angle: 90 deg } ], forces: { lateral: 50 lbf } }
  expect:
    - { element: PAR, check: lateral, field: capacity, value: 2579.97, tolerance: 0.011 }
    - { element: PERP, check: lateral, field: capacity, value: 1378.95, tolerance: 0.02 }

- id: nds-table-12f-double-shear
  source: NDS 2018 Table 12F, G = 0.50 (cells as quoted in ThatcherEngineering/StruKit, tests/test_dowel.py)
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: PAR, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 0.75 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 0 deg }, { material: DF-L No.2, t: 2.5 in, angle: 0 deg }, { material: DF-L No.2, t: 1.5 in, angle: 0 deg } ], forces: { lateral: 50 lbf } }
      - { id: SPERP, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 0.75 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 90 deg }, { material: DF-L No.2, t: 2.5 in, angle: 0 deg }, { material: DF-L No.2, t: 1.5 in, angle: 90 deg } ], forces: { lateral: 50 lbf } }
      - { id: MPERP, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 0.75 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 0 deg }, { material: DF-L No.2, t: 2.5 in, angle: 90 deg }, { material: DF-L No.2, t: 1.5 in, angle: 0 deg } ], forces: { lateral: 50 lbf } }
  expect:
    - { element: PAR, check: lateral, field: capacity, value: 10675.7, tolerance: 0.008 }
    - { element: SPERP, check: lateral, field: capacity, value: 5204.42, tolerance: 0.008 }
    - { element: MPERP, check: lateral, field: capacity, value: 4359.26, tolerance: 0.008 }

- id: nds-table-12g-steel-sides
  source: NDS 2018 Table 12G (cells as quoted in rohreng/anderson-rohr-calcs, wood-connections.js)
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: PAR, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 0.75 in }, layers: [ { material: steel, t: 0.25 in }, { material: DF-L No.2, t: 3.5 in, angle: 0 deg }, { material: steel, t: 0.25 in } ], forces: { lateral: 50 lbf } }
      - { id: PERP, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 0.75 in }, layers: [ { material: steel, t: 0.25 in }, { material: DF-L No.2, t: 3.5 in, angle: 90 deg }, { material: steel, t: 0.25 in } ], forces: { lateral: 50 lbf } }
  expect:
    - { element: PAR, check: lateral, field: capacity, value: 14857.1, tolerance: 0.008 }
    - { element: PERP, check: lateral, field: capacity, value: 6094.06, tolerance: 0.008 }

- id: nds-table-12j-lag-screws
  source: NDS 2018 Table 12J (cells as quoted in rohreng/anderson-rohr-calcs, wood-connections.js)
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: A, type: joint, service: dry, duration: 10 years, fastener: { kind: lag-screw, d: 0.25 in }, layers: [ { material: DF-L No.2, t: 0.5 in, angle: 0 deg }, { material: DF-L No.2, t: 2.15625 in, angle: 0 deg } ], forces: { lateral: 50 lbf } }
      - { id: B, type: joint, service: dry, duration: 10 years, fastener: { kind: lag-screw, d: 0.25 in }, layers: [ { material: DF-L No.2, t: 0.5 in, angle: 90 deg }, { material: DF-L No.2, t: 2.15625 in, angle: 90 deg } ], forces: { lateral: 50 lbf } }
      - { id: C, type: joint, service: dry, duration: 10 years, fastener: { kind: lag-screw, d: 0.5 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 0 deg }, { material: DF-L No.2, t: 4.3125 in, angle: 0 deg } ], forces: { lateral: 50 lbf } }
      - { id: D, type: joint, service: dry, duration: 10 years, fastener: { kind: lag-screw, d: 0.5 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 0 deg }, { material: DF-L No.2, t: 4.3125 in, angle: 90 deg } ], forces: { lateral: 50 lbf } }
  expect:
    - { element: A, check: lateral, field: capacity, value: 533.787, tolerance: 0.052 }
    - { element: B, check: lateral, field: capacity, value: 355.858, tolerance: 0.077 }
    - { element: C, check: lateral, field: capacity, value: 1734.81, tolerance: 0.016 }
    - { element: D, check: lateral, field: capacity, value: 1201.02, tolerance: 0.023 }

- id: nds-table-12l-wood-screws
  source: NDS 2018 Table 12L (cells as quoted in rohreng/anderson-rohr-calcs, wood-connections.js)
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: A, type: joint, service: dry, duration: 10 years, fastener: { kind: screw, d: 0.19 in }, layers: [ { material: DF-L No.2, t: 0.5 in, angle: 0 deg }, { material: DF-L No.2, t: 1.9 in, angle: 0 deg } ], forces: { lateral: 50 lbf } }
      - { id: B, type: joint, service: dry, duration: 10 years, fastener: { kind: screw, d: 0.19 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 0 deg }, { material: DF-L No.2, t: 1.9 in, angle: 0 deg } ], forces: { lateral: 50 lbf } }
      - { id: C, type: joint, service: dry, duration: 10 years, fastener: { kind: screw, d: 0.242 in }, layers: [ { material: DF-L No.2, t: 0.5 in, angle: 0 deg }, { material: DF-L No.2, t: 2.42 in, angle: 0 deg } ], forces: { lateral: 50 lbf } }
  expect:
    - { element: A, check: lateral, field: capacity, value: 400.34, tolerance: 0.008 }
    - { element: B, check: lateral, field: capacity, value: 520.442, tolerance: 0.008 }
    - { element: C, check: lateral, field: capacity, value: 533.787, tolerance: 0.008 }

- id: nds-table-12n-12p-nails
  source: NDS 2018 Table 12N and 12P (cells as quoted in rohreng/anderson-rohr-calcs, wood-connections.js)
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: A, type: joint, service: dry, duration: 10 years, fastener: { kind: nail, d: 0.162 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 0 deg }, { material: DF-L No.2, t: 2 in, angle: 0 deg } ], forces: { lateral: 50 lbf } }
      - { id: B, type: joint, service: dry, duration: 10 years, fastener: { kind: nail, d: 0.148 in }, layers: [ { material: DF-L No.2, t: 0.75 in, angle: 0 deg }, { material: DF-L No.2, t: 2.25 in, angle: 0 deg } ], forces: { lateral: 50 lbf } }
      - { id: C, type: joint, service: dry, duration: 10 years, fastener: { kind: nail, d: 0.162 in }, layers: [ { material: steel, t: 0.06 in }, { material: DF-L No.2, t: 3.44 in, angle: 0 deg } ], forces: { lateral: 50 lbf } }
  expect:
    - { element: A, check: lateral, field: capacity, value: 627.199, tolerance: 0.008 }
    - { element: B, check: lateral, field: capacity, value: 467.063, tolerance: 0.008 }
    - { element: C, check: lateral, field: capacity, value: 613.855, tolerance: 0.008 }

- id: nds-breyer-12-5-mixed-species
  source: Breyer et al., Design of Wood Structures, Example 12.5, as worked in willysw/wsweng, .scratch/s1.ipynb
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: joint, service: dry, duration: 10 years, fastener: { kind: nail, d: 0.148 in }, layers: [ { material: { kind: solid, specificGravity: 0.5 }, t: 0.5 in, angle: 0 deg }, { material: Hem-Fir No.2, t: 2.5 in, angle: 0 deg } ], forces: { lateral: 50 lbf } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 373.651, tolerance: 0.01 }

- id: nds-bolt-45-degrees
  source: willysw/wsweng e2c2d5d, WoodDowel
  note: 'The other program leaves the bearing strengths unrounded.'
  kind: peer
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 0.75 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 45 deg }, { material: DF-L No.2, t: 3.5 in, angle: 45 deg }, { material: DF-L No.2, t: 1.5 in, angle: 45 deg } ], forces: { lateral: 50 lbf } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 7265.95, tolerance: 0.01 }

- id: nds-bolt-central-plate
  source: willysw/wsweng e2c2d5d, WoodDowel
  kind: peer
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 0.75 in }, layers: [ { material: DF-L No.2, t: 2.5 in, angle: 0 deg }, { material: steel, t: 0.25 in }, { material: DF-L No.2, t: 2.5 in, angle: 0 deg } ], forces: { lateral: 50 lbf } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 16420.2, tolerance: 0.005 }

- id: nds-awc-e2-1a-nail-withdrawal
  source: AWC, 2015/2018 Structural Wood Design Examples, E2.1a, as worked in xcfem/xc, verif/tests/materials/awc_nds/withdrawal_design_value_test_01.py
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: joint, service: dry, duration: 10 years, fastener: { kind: nail, d: 0.131 in }, layers: [ { material: steel, t: 0.105 in }, { material: SPF No.1/No.2, t: 2.395 in, angle: 0 deg } ], forces: { axial: 20 lbf } }
  expect:
    - { element: X, check: withdrawal, field: capacity, value: 220.174, tolerance: 0.005 }

- id: nds-awc-e2-3-lag-withdrawal
  source: AWC, 2015/2018 Structural Wood Design Examples, E2.3, as worked in xcfem/xc, verif/tests/materials/awc_nds/withdrawal_design_value_test_02.py
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: joint, service: dry, duration: 10 years, fastener: { kind: lag-screw, d: 0.5 in }, layers: [ { material: SP No.2, t: 1.5 in, angle: 0 deg }, { material: SP No.2, t: 2.5 in, angle: 0 deg } ], forces: { axial: 20 lbf } }
  expect:
    - { element: X, check: withdrawal, field: capacity, value: 4247.94, tolerance: 0.005 }

- id: nds-table-12-2f-pull-through
  source: NDS 2018 Table 12.2F (cells as quoted in rohreng/anderson-rohr-calcs, wood-connections.js)
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: joint, service: dry, duration: 10 years, fastener: { kind: nail, d: 0.131 in, head: 0.234 in }, layers: [ { material: DF-L No.2, t: 0.3125 in, angle: 0 deg }, { material: DF-L No.2, t: 2.1875 in, angle: 0 deg } ], forces: { axial: 20 lbf } }
  expect:
    - { element: X, check: withdrawal, field: capacity, value: 177.929, tolerance: 0.015 }

- id: nds-row-of-four-bolts
  source: NDS 2018 Table 12F (2810 lbf) with Table 11.3.6A (C_g = 0.96) (cells as quoted in ThatcherEngineering/StruKit, tests/test_dowel.py)
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 1 in }, layers: [ { material: { kind: hardwood, specificGravity: 0.67, E: 1400000 psi }, t: 1.5 in, angle: 0 deg, h: 4 in }, { material: { kind: hardwood, specificGravity: 0.67, E: 1400000 psi }, t: 1.5 in, angle: 0 deg, h: 8 in }, { material: { kind: hardwood, specificGravity: 0.67, E: 1400000 psi }, t: 1.5 in, angle: 0 deg, h: 4 in } ], layout: { rows: 1, perRow: 4, a1: 4 in }, forces: { lateral: 50 lbf } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 47998.1, tolerance: 0.008 }

- id: nds-appendix-e-group-tear-out
  source: NDS 2018 Appendix E.6 (as quoted in ThatcherEngineering/StruKit, tests/test_dowel.py)
  note: 'The middle row, staggered in the publication, has three bolts here; only the outer rows count in group tear-out.'
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 1 in }, layers: [ { material: steel, t: 0.25 in, h: 8 in }, { material: Comb 2 DF, t: 3.125 in, angle: 0 deg, h: 12 in }, { material: steel, t: 0.25 in, h: 8 in } ], layout: { rows: 3, perRow: 3, a1: 4 in, a2: 2.5 in, a3t: 7 in }, forces: { lateral: 15 kip } }
  expect:
    - { element: X, check: block-shear, field: capacity, value: 81816.1, tolerance: 0.005 }

- id: nds-splice-short-end-wet
  source: Recomputed by independent arithmetic from NDS 11.3, 12.5.1 and Appendix E
  kind: recomputed
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: joint, service: wet, duration: 2 months, fastener: { kind: bolt, d: 0.75 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 0 deg, h: 5.5 in }, { material: DF-L No.2, t: 3.5 in, angle: 0 deg, h: 5.5 in }, { material: DF-L No.2, t: 1.5 in, angle: 0 deg, h: 5.5 in } ], layout: { rows: 2, perRow: 3, a1: 3 in, a2: 2.5 in, a3t: 4 in }, forces: { lateral: 8000 lbf } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 39083.4, tolerance: 0.005 }
    - { element: X, check: block-shear, field: capacity, value: 43473.3, tolerance: 0.005 }
    - { element: X, check: spacing, field: utilisation, value: 0.75, tolerance: 0.002 }

- id: nds-shear-at-connection
  source: ThatcherEngineering/StruKit, tests/test_dowel.py
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: NEAR, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 0.75 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 90 deg, h: 9.25 in, he: 7 in }, { material: steel, t: 0.25 in }, { material: DF-L No.2, t: 1.5 in, angle: 90 deg, h: 9.25 in, he: 7 in } ], layout: { rows: 1, perRow: 2, a1: 3 in, a3c: 12 in }, forces: { lateral: 1000 lbf } }
      - { id: FAR, type: joint, service: dry, duration: 10 years, fastener: { kind: bolt, d: 0.75 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 90 deg, h: 9.25 in, he: 7 in }, { material: steel, t: 0.25 in }, { material: DF-L No.2, t: 1.5 in, angle: 90 deg, h: 9.25 in, he: 7 in } ], layout: { rows: 1, perRow: 2, a1: 3 in, a3c: 60 in }, forces: { lateral: 1000 lbf } }
  expect:
    - { element: NEAR, check: splitting, field: capacity, value: 6418.78, tolerance: 0.002 }
    - { element: FAR, check: splitting, field: capacity, value: 11209.5, tolerance: 0.002 }

- id: nds-lag-combined
  source: Recomputed by independent arithmetic from NDS 12.2.1, 12.3.1 and 12.4.1
  kind: recomputed
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: joint, service: dry, duration: 10 minutes, fastener: { kind: lag-screw, d: 0.5 in }, layers: [ { material: steel, t: 0.25 in }, { material: DF-L No.2, t: 4.75 in, angle: 0 deg } ], forces: { lateral: 500 lbf, axial: 800 lbf } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 3681.01, tolerance: 0.005 }
    - { element: X, check: withdrawal, field: capacity, value: 7237.86, tolerance: 0.005 }
    - { element: X, check: combined, field: utilisation, value: 0.73716, tolerance: 0.005 }

- id: nds-nail-factors
  source: Recomputed by independent arithmetic from NDS 11.3, 12.2.3 and 12.3.1
  kind: recomputed
  job:
    version: 1
    code: nds
    elements:
      - { id: IMPACT, type: joint, service: dry, duration: impact, fastener: { kind: nail, d: 0.162 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 0 deg }, { material: DF-L No.2, t: 2 in, angle: 0 deg } ], forces: { lateral: 50 lbf } }
      - { id: END, type: joint, service: dry, duration: 10 years, fastener: { kind: nail, d: 0.162 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 0 deg }, { material: DF-L No.2, t: 2 in, angle: 0 deg } ], endGrain: true, forces: { lateral: 50 lbf } }
      - { id: WET, type: joint, service: wet, duration: 10 years, fastener: { kind: nail, d: 0.162 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 0 deg }, { material: DF-L No.2, t: 2 in, angle: 0 deg } ], forces: { axial: 20 lbf } }
  expect:
    - { element: IMPACT, check: lateral, field: capacity, value: 1002.77, tolerance: 0.005 }
    - { element: END, check: lateral, field: capacity, value: 419.909, tolerance: 0.005 }
    - { element: WET, check: withdrawal, field: capacity, value: 87.8973, tolerance: 0.005 }

- id: nds-lrfd-bolt
  source: Recomputed by independent arithmetic from NDS 12.3.1 and Appendix N
  kind: recomputed
  job:
    version: 1
    code: nds:lrfd
    elements:
      - { id: X, type: joint, service: dry, fastener: { kind: bolt, d: 0.75 in }, layers: [ { material: DF-L No.2, t: 1.5 in, angle: 0 deg }, { material: DF-L No.2, t: 2.5 in, angle: 0 deg }, { material: DF-L No.2, t: 1.5 in, angle: 0 deg } ], forces: { lateral: 50 lbf }, options: { lambda: 0.8 } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 18460.9, tolerance: 0.005 }

- id: nds-group-action-1
  source: NDS 2018 Table 11.3.6A (cells as quoted in rohreng/anderson-rohr-calcs, wood-connections.js)
  kind: published
  topic: nds-group-action
  given: { n: 8, D: 1 in, s: 4 in, Em: 1400000 psi, Am: 10 in2, Es: 1400000 psi, As: 5 in2, steel: false }
  want: { Cg: 0.55 }
  tolerance: 0.01

- id: nds-group-action-2
  source: NDS 2018 Table 11.3.6A (cells as quoted in rohreng/anderson-rohr-calcs, wood-connections.js)
  kind: published
  topic: nds-group-action
  given: { n: 12, D: 1 in, s: 4 in, Em: 1400000 psi, Am: 64 in2, Es: 1400000 psi, As: 64 in2, steel: false }
  want: { Cg: 0.88 }
  tolerance: 0.01

- id: nds-group-action-3
  source: NDS 2018 Table 11.3.6C (cells as quoted in rohreng/anderson-rohr-calcs, wood-connections.js)
  kind: published
  topic: nds-group-action
  given: { n: 6, D: 1 in, s: 4 in, Em: 1400000 psi, Am: 5 in2, Es: 30000000 psi, As: 0.416667 in2, steel: true }
  want: { Cg: 0.62 }
  tolerance: 0.01

- id: nds-dowel-bearing-across
  source: NDS 2018 Table 12.3.3 (cells as quoted in ThatcherEngineering/StruKit, tests/test_dowel.py)
  kind: published
  topic: nds-dowel-bearing
  given: { G: 0.5, D: 0.75 in, angle: 90 deg }
  want: { Fe: 2600 psi }
  tolerance: 0.001
