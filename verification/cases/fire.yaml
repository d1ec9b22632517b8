- id: fire-lvl-beam-r30
  source: LVL Handbook Europe (2025), pp. 164 and 213
  note: The handbook takes k_h from the residual depth and uses no crack factor, so both are overridden here.
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: member, material: { kind: lvl, fm: 44 MPa, fv: 4.2 MPa, density: 480 kg/m3 }, section: { b: 133 mm, h: 400 mm }, service: dry, duration: medium-term, forces: { My: 29.2 kN*m, V: 29.2 kN }, fire: { time: 30 min, sides: 4 }, factors: { kh: 0.98, kcr: 1 } }
  expect:
    - { element: X, check: bending, field: utilisation, value: 0.4051, tolerance: 0.005 }
    - { element: X, check: shear, field: capacity, value: 81583, tolerance: 0.005 }

- id: fire-c24-r30-four-sides
  source: Worked example 'R30 beam, C24 14/24' in public engineering notes on DIN EN 1995-1-2 (author not identified)
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: member, material: C24, section: { b: 140 mm, h: 240 mm }, service: dry, duration: medium-term, forces: { My: 4.69 kN*m }, fire: { time: 30 min, sides: 4 } }
  expect:
    - { element: X, check: bending, field: capacity, value: 12357000, tolerance: 0.002 }

- id: fire-c24-r30-reduced-properties
  source: Worked example 'R30 beam, C24 14/24' in public engineering notes on DIN EN 1995-1-2 (author not identified)
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: member, material: C24, section: { b: 140 mm, h: 240 mm }, service: dry, duration: medium-term, forces: { My: 4.69 kN*m }, fire: { time: 30 min, sides: 4, method: reduced-properties } }
  expect:
    - { element: X, check: bending, field: capacity, value: 14238000, tolerance: 0.004 }

- id: fire-glulam-r60
  source: AnthonyPrst/ourocode 2.1.2, run
  kind: peer
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: member, material: GL24h, section: { b: 200 mm, h: 600 mm }, service: dry, duration: medium-term, forces: { My: 100 kN*m }, fire: { time: 60 min, sides: 3 } }
  expect:
    - { element: X, check: bending, field: capacity, value: 142449589, tolerance: 0.002 }

- id: fire-c24-r15
  source: AnthonyPrst/ourocode 2.1.2, run
  kind: peer
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: member, material: C24, section: { b: 75 mm, h: 200 mm }, service: dry, duration: medium-term, forces: { My: 5 kN*m }, fire: { time: 15 min, sides: 3 } }
  expect:
    - { element: X, check: bending, field: capacity, value: 6763006, tolerance: 0.002 }

- id: fire-glulam-gypsum-a
  source: AnthonyPrst/ourocode 2.1.2, run
  kind: peer
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: member, material: GL28h, section: { b: 140 mm, h: 360 mm }, service: dry, duration: medium-term, forces: { My: 25 kN*m }, fire: { time: 60 min, sides: 3, protection: { kind: gypsum-A, t: 15 mm } } }
  expect:
    - { element: X, check: bending, field: capacity, value: 32118344, tolerance: 0.002 }

- id: fire-glulam-column-r60
  source: AnthonyPrst/ourocode 2.1.2, run
  kind: peer
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: member, material: GL24h, section: { b: 240 mm, h: 280 mm }, service: dry, duration: medium-term, forces: { N: -250 kN }, fire: { time: 60 min, sides: 4 }, length: { y: 3.5 m, z: 3.5 m } }
  expect:
    - { element: X, check: compression, field: capacity, value: 347427, tolerance: 0.003 }

- id: fire-c24-tie-r30
  source: AnthonyPrst/ourocode 2.1.2, run
  kind: peer
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: member, material: C24, section: { b: 140 mm, h: 200 mm }, service: dry, duration: medium-term, forces: { N: 100 kN }, fire: { time: 30 min, sides: 4 } }
  expect:
    - { element: X, check: tension, field: capacity, value: 195098, tolerance: 0.002 }

- id: fire-nds-glulam-column
  source: AWC ASD/LRFD Manual for Engineered Wood Construction (2005), M16, p. 157
  kind: recomputed
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: member, material: { kind: glulam, fc0: 2200 psi, E05: 880000 psi }, section: { b: 8.5 in, h: 9.625 in }, service: dry, duration: 10 years, forces: { N: -22000 lbf }, fire: { time: 60 min, sides: 4 }, length: { y: 168 in, z: 168 in } }
  expect:
    - { element: X, check: compression, field: capacity, value: 159691, tolerance: 0.005 }

- id: fire-nds-glulam-beam
  source: Section and char depth from Civil + Structural Engineer, August 2019, p. 36; capacity recomputed by independent arithmetic from NDS 16.2
  kind: recomputed
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: member, material: { kind: glulam, fm: 2400 psi }, section: { b: 6.75 in, h: 13.5 in }, service: dry, duration: 10 years, forces: { My: 18800 lbf*ft }, fire: { time: 60 min, sides: 3 }, factors: { CV: 0.976 } }
  expect:
    - { element: X, check: bending, field: capacity, value: 54207234, tolerance: 0.002 }

- id: fire-as1720-hardwood-beam
  source: Recomputed by independent arithmetic from AS 1720.4-2006 and AS 1720.1 3.2.1
  kind: recomputed
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: { kind: hardwood, fm: 42 MPa, densityMean: 900 kg/m3 }, section: { b: 150 mm, h: 300 mm }, service: dry, duration: 5 months, forces: { My: 12 kN*m }, fire: { time: 60 min, sides: 3 }, factors: { phi: 0.85 } }
  expect:
    - { element: X, check: bending, field: capacity, value: 30024125, tolerance: 0.002 }

- id: fire-dowel-joint
  source: Recomputed by independent arithmetic from EN 1995-1-2 6.2.2
  kind: recomputed
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: joint, service: dry, duration: medium-term, fastener: { kind: dowel, d: 12 mm, fu: 360 MPa }, layers: [ { material: C24, t: 60 mm, angle: 0 deg }, { material: C24, t: 100 mm, angle: 0 deg }, { material: C24, t: 60 mm, angle: 0 deg } ], layout: { rows: 2, perRow: 2, a1: 84 mm, a2: 48 mm }, forces: { lateral: 10 kN }, fire: { time: 30 min } }
  expect:
    - { element: X, check: lateral, field: capacity, value: 16480, tolerance: 0.002 }

- id: fire-phases-gypsum-f
  source: AnthonyPrst/ourocode 2.1.2, tests/test_EC5_Feu.py
  kind: published
  topic: ec5-fire-char-depth
  given: { betan: 0.7 mm/min, time: 30 min, protection: { kind: gypsum-F, t: 12 mm, joints: open, failure: 15 min } }
  want: { dEf: 30.415 mm }
  tolerance: 0.001

- id: fire-phases-gypsum-a
  source: AnthonyPrst/ourocode 2.1.2, tests/test_EC5_Feu.py
  kind: published
  topic: ec5-fire-char-depth
  given: { betan: 0.7 mm/min, time: 30 min, protection: { kind: gypsum-A, t: 12 mm, joints: filled } }
  want: { dEf: 21.56 mm }
  tolerance: 0.001

- id: fire-lvl-15min
  source: LVL Handbook Europe (2025), p. 163
  kind: published
  topic: ec5-fire-char-depth
  given: { betan: 0.7 mm/min, time: 15 min }
  want: { dEf: 15.75 mm }
  tolerance: 0.001

- id: fire-lvl-panel
  source: LVL Handbook Europe (2025), Table 6.2
  note: The table prints 48 mm for 48.5 mm.
  kind: published
  topic: ec5-fire-slab
  given: { beta0: 0.65 mm/min, thickness: 75 mm, times: [ 15 min, 30 min, 60 min ] }
  want: { effectiveThickness: [ 60 mm, 48 mm, 29 mm ] }
  tolerance: 0.011

- id: fire-eta
  source: Steel Buildings in Europe, Multi-Storey part 6, worked example, p. 6-54
  kind: published
  topic: fire-load-ratio
  given: { G: 3.5 kPa, Q: 3.0 kPa, psiFi: 0.3, gammaG: 1.35, gammaQ: 1.5 }
  want: { etaFi: 0.477 }
  tolerance: 0.002

- id: fire-nds-char
  source: NDS 2018 Table 16.2.1A, as quoted in a public test suite
  kind: published
  topic: nds-fire-char-depth
  given: { times: [ 60 min, 90 min, 120 min ] }
  want: { aEff: [ 1.8 in, 2.5 in, 3.2 in ] }
  tolerance: 0.015

- id: fire-nds-char-clt
  source: NDS 2018 Table 16.2.1B, as quoted in a public test suite
  kind: published
  topic: nds-fire-char-depth
  given: { times: [ 60 min, 90 min, 120 min ], lamination: 1.375 in }
  want: { aEff: [ 1.9 in, 2.8 in, 3.8 in ] }
  tolerance: 0.02

- id: fire-heat-transfer-rate
  source: EN 1995-1-2 Table 3.1 (beta0), the rate to which Annex B was fitted
  note: The tolerance is that of the thermal model against the tests, not that of the solver.
  kind: published
  topic: fire-heat-transfer-1d
  given: { density: 450 kg/m3, moisture: 0.12, thickness: 150 mm, times: [ 30 min, 60 min, 90 min ] }
  want: { charDepth: [ 19.5 mm, 39.0 mm, 58.5 mm ] }
  tolerance: 0.1

- id: fire-heat-transfer-converged
  source: Recomputed by an independent, converged finite-difference solution of EN 1995-1-2 Annex B
  kind: recomputed
  topic: fire-heat-transfer-1d
  given: { density: 450 kg/m3, moisture: 0.12, thickness: 150 mm, times: [ 30 min, 60 min, 90 min ] }
  want: { charDepth: [ 21.3 mm, 39.9 mm, 57.0 mm ] }
  tolerance: 0.02

- id: fire-parametric
  source: Recomputed by independent arithmetic from EN 1995-1-2 Annex A, whose constants are unverified
  kind: recomputed
  topic: ec5-fire-parametric
  given: { openingFactor: 0.06, thermalAbsorptivity: 1160, qtd: 150 MJ/m2, betan: 0.7 mm/min, times: [ 15 min, 45 min, 100 min ] }
  want: { betaPar: 0.8531 mm/min, t0: 22.5 min, charDepth: [ 12.8 mm, 33.59 mm, 38.39 mm ] }
  tolerance: 0.002

- id: fire-stud-annex-c
  source: Recomputed by independent arithmetic from EN 1995-1-2 Annex C, whose constants are unverified
  kind: recomputed
  topic: ec5-fire-insulated-stud
  given: { b: 45 mm, h: 145 mm, cladding: { kind: gypsum-A, t: 12.5 mm }, insulation: rock-fibre, beta0: 0.65 mm/min, time: 30 min }
  want: { dCharN: 20.03 mm, kmodCompression: 0.4947 }
  tolerance: 0.002

- id: fire-wall-annex-e
  source: Recomputed by independent arithmetic from EN 1995-1-2 Annex E, whose constants are unverified
  kind: recomputed
  topic: ec5-fire-separating
  given: { gypsumEachSide: 12.5 mm, layersEachSide: 2, cavity: void }
  want: { tIns: 62.75 min }
  tolerance: 0.002
