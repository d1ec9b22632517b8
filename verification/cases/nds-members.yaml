- id: nds-awc-e1-4-post-4x4
  source: AWC, 2015/2018 Structural Wood Design Examples, E1.4 (as quoted in lambdaclass/stabileo, verification tests)
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: member, material: SP No.2, section: 4x4, service: dry, duration: 10 years, forces: { N: -1000 lbf }, length: { y: 10 ft, z: 10 ft } }
  expect:
    - { element: X, check: compression, field: capacity, value: 18326.7, tolerance: 0.005 }

- id: nds-awc-e1-5a-stud-and-plate
  source: AWC, 2015/2018 Structural Wood Design Examples, E1.5a (as quoted in rohreng/anderson-rohr-calcs, docs/stacked-wood-qaqc-2026-09)
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: member, material: SPF No.1/No.2, section: 2x6, service: dry, duration: 2 months, forces: { N: -1000 lbf }, length: { y: 91.5 in } }
      - { id: PLATE, type: member, material: SPF No.1/No.2, section: { b: 5.5 in, h: 1.5 in }, service: dry, duration: 2 months, bearing: { force: 1000 lbf, length: 1.5 in, end: 12 in } }
      - { id: END, type: member, material: SPF No.1/No.2, section: { b: 5.5 in, h: 1.5 in }, service: dry, duration: 2 months, bearing: { force: 1000 lbf, length: 1.5 in, end: 0 in } }
  expect:
    - { element: X, check: compression, field: capacity, value: 37623.1, tolerance: 0.005 }
    - { element: PLATE, check: bearing, field: capacity, value: 19496.6, tolerance: 0.005 }
    - { element: END, check: bearing, field: capacity, value: 15595.5, tolerance: 0.005 }

- id: nds-awc-e1-6-chord-wind
  source: AWC, 2015/2018 Structural Wood Design Examples, E1.6, as worked in xcfem/xc, verif/tests/materials/awc_nds/test_bending_and_axial_tension.py
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: member, material: Hem-Fir No.2, section: 2x8, service: dry, duration: 10 minutes, forces: { N: 3180 lbf, My: 576 lbf*ft }, length: { lateral: 256.47 in } }
  expect:
    - { element: X, check: tension, field: capacity, value: 48761.4, tolerance: 0.005 }
    - { element: X, check: bending, field: capacity, value: 979990, tolerance: 0.005 }
    - { element: X, check: combined, field: utilisation, value: 0.6124, tolerance: 0.005 }

- id: nds-awc-e1-7-beam-column
  source: AWC, 2015/2018 Structural Wood Design Examples, E1.7 (as quoted in rohreng/anderson-rohr-calcs, docs/stacked-wood-qaqc-2026-09)
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: member, material: SP No.1, section: 2x6, service: dry, duration: 10 minutes, forces: { N: -1400 lbf, My: 12150 lbf*in }, length: { y: 9 ft } }
  expect:
    - { element: X, check: compression, field: capacity, value: 39376.8, tolerance: 0.005 }
    - { element: X, check: bending, field: capacity, value: 1845610, tolerance: 0.005 }
    - { element: X, check: combined, field: utilisation, value: 0.89, tolerance: 0.01 }

- id: nds-awc-e1-8-biaxial
  source: AWC, 2015/2018 Structural Wood Design Examples, E1.8 (as quoted in xcfem/xc, verif/tests/materials/awc_nds/ and in Dlubal Knowledge Base 001714)
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: member, material: SP No.2, section: 2x4, service: dry, duration: 10 minutes, forces: { N: -900 lbf, My: 1080 lbf*in, Mz: 1350 lbf*in }, length: { y: 3 ft, z: 3 ft, lateral: 59.82 in } }
  expect:
    - { element: X, check: compression, field: capacity, value: 15716.7, tolerance: 0.005 }
    - { element: X, check: combined, field: utilisation, value: 0.98, tolerance: 0.01 }

- id: nds-enercalc-stud-wind
  source: ENERCALC, SEL Verification Example Series, Wood Column Module (2026) (as quoted in lambdaclass/stabileo, verification tests)
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: member, material: DF-L No.2, section: 2x6, service: dry, duration: 10 minutes, forces: { N: -266.67 lbf, My: 432 lbf*ft, V: 144 lbf }, loadSharing: true, length: { y: 12 ft, lateral: 264.96 in } }
  expect:
    - { element: X, check: compression, field: capacity, value: 23746.1, tolerance: 0.005 }
    - { element: X, check: bending, field: capacity, value: 878090, tolerance: 0.005 }
    - { element: X, check: shear, field: capacity, value: 7045.98, tolerance: 0.005 }
    - { element: X, check: combined, field: utilisation, value: 0.702, tolerance: 0.005 }

- id: nds-wdf-2004-glulam-own-values
  source: Showalter, Structural Wood Design Using ASD and LRFD, Wood Design Focus, Winter 2004, Problem 10 (as quoted in lambdaclass/stabileo, verification tests)
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: member, material: { kind: glulam, fm: 2000 psi, fv: 300 psi, E05: 730000 psi }, section: { b: 5 in, h: 9.625 in }, service: dry, duration: 2 months, forces: { My: 136533 lbf*in, V: 2667 lbf }, length: { lateral: 498.3 in }, options: { southernPine: true, zeroMomentLength: 24 ft } }
  expect:
    - { element: X, check: bending, field: capacity, value: 19172030, tolerance: 0.005 }
    - { element: X, check: bending, field: utilisation, value: 0.804823, tolerance: 0.005 }
    - { element: X, check: shear, field: utilisation, value: 0.24087, tolerance: 0.005 }

- id: nds-glulam-sp-volume-factor
  source: AWC presentation example, as quoted in Kodestruct/Kodestruct.Design, GlulamFlexural.cs
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: member, material: 24F-1.8E, section: { b: 5 in, h: 30.25 in }, service: dry, duration: 2 months, forces: { My: 1000 lbf*ft }, length: { lateral: 148 in }, options: { southernPine: true, zeroMomentLength: 32 ft } }
  expect:
    - { element: X, check: bending, field: capacity, value: 222643200, tolerance: 0.005 }

- id: nds-boise-24f-v4-5.5x18
  source: Boise Glulam Specifier Guide, 24F-V4 design values (as quoted in ThatcherEngineering/StruKit, tests/test_glulam.py)
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: member, material: 24F-V4 DF, section: { b: 5.5 in, h: 18 in }, service: dry, duration: 10 years, forces: { My: 1000 lbf*ft, V: 500 lbf }, options: { zeroMomentLength: 21 ft } }
  expect:
    - { element: X, check: bending, field: capacity, value: 76790820, tolerance: 0.002 }
    - { element: X, check: shear, field: capacity, value: 77799.4, tolerance: 0.002 }

- id: nds-lp-lvl-3-ply-18
  source: LP Wood-E Design 2014.1 report, 3-ply 1-3/4 x 18 LVL 2900Fb-2.0E, City of Tigard (OR) public record 696492
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: member, material: { kind: lvl, fm: 2900 psi, fv: 285 psi, depthExponent: 0.143 }, section: { b: 1.75 in, h: 18 in }, service: dry, duration: 10 years, forces: { My: 54342 lbf*ft, V: 9256 lbf }, plies: 3 }
  expect:
    - { element: X, check: bending, field: capacity, value: 87663120, tolerance: 0.002 }
    - { element: X, check: shear, field: capacity, value: 79867.8, tolerance: 0.002 }

- id: nds-purdue-wet-2x8
  source: Purdue University CE 479 (2006), Wood Design Example
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: member, material: DF-L No.1, section: 2x8, service: wet, duration: 2 months, forces: { My: 1000 lbf*ft, V: 500 lbf } }
      - { id: T, type: member, material: DF-L No.1, section: 2x8, service: wet, duration: 2 months, forces: { N: 1000 lbf } }
  expect:
    - { element: X, check: bending, field: capacity, value: 1741540, tolerance: 0.005 }
    - { element: X, check: shear, field: capacity, value: 6482.17, tolerance: 0.005 }
    - { element: T, check: tension, field: capacity, value: 45085, tolerance: 0.005 }

- id: nds-built-up-3-2x6
  source: Aghayere and Vigil, Structural Wood Design (2007), Example 5.7, as worked in xcfem/xc, verif/tests/materials/awc_nds/test_built-up_column.py
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: member, material: DF-L No.1, section: 2x6, service: dry, duration: 10 years, forces: { N: -1000 lbf }, length: { y: 12 ft, z: 12 ft }, plies: 3, plyFastening: nailed }
  expect:
    - { element: X, check: compression, field: capacity, value: 30504.7, tolerance: 0.005 }

- id: nds-notch-tension-face
  source: clay-good/roughlogic.com, specification v1197, worked example
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: member, material: DF-L No.2, section: 4x12, service: dry, duration: 10 years, forces: { V: 2000 lbf }, notch: { depth: 2 in } }
  expect:
    - { element: X, check: shear, field: capacity, value: 11681, tolerance: 0.002 }

- id: nds-lrfd-stud
  source: AF&PA, Structural Wood Design Solved Example Problems (2005), Problem 1, LRFD (as quoted in Kodestruct/Kodestruct.Design, Kodestruct.Wood.Tests)
  kind: published
  job:
    version: 1
    code: nds:lrfd
    elements:
      - { id: X, type: member, material: { kind: solid, fc0: 1600 psi, E05: 580000 psi }, section: 2x6, service: dry, forces: { N: -1000 lbf }, length: { y: 12 ft }, options: { lambda: 0.8 } }
  expect:
    - { element: X, check: compression, field: capacity, value: 34700.1, tolerance: 0.005 }

- id: nds-lrfd-sp-dense-unbraced
  source: StructuralTools/StructuralTools 1a38a68 (NDS 2024, LRFD), tests/awc/test_awc_sections.py
  kind: published
  job:
    version: 1
    code: nds:lrfd
    elements:
      - { id: X, type: member, material: SP No.1 Dense, section: 2x8, service: dry, forces: { My: 1000 lbf*ft, V: 500 lbf }, loadSharing: true, length: { lateral: 72 in }, options: { lambda: 0.8 } }
  expect:
    - { element: X, check: bending, field: capacity, value: 3791550, tolerance: 0.002 }
    - { element: X, check: shear, field: capacity, value: 9752.28, tolerance: 0.002 }

- id: nds-lrfd-hot-incised
  source: StructuralTools/StructuralTools 1a38a68 (NDS 2024, LRFD)
  kind: peer
  job:
    version: 1
    code: nds:lrfd
    elements:
      - { id: X, type: member, material: DF-L SS, section: 2x8, service: dry, forces: { My: 1000 lbf*ft, V: 500 lbf }, length: { lateral: 96 in }, temperature: 125 degF, options: { lambda: 0.8, incised: true } }
  expect:
    - { element: X, check: bending, field: capacity, value: 2785330, tolerance: 0.002 }
    - { element: X, check: shear, field: capacity, value: 6419.81, tolerance: 0.002 }

- id: nds-lrfd-sp-4x10
  source: StructuralTools/StructuralTools 1a38a68 (NDS 2024, LRFD)
  kind: peer
  job:
    version: 1
    code: nds:lrfd
    elements:
      - { id: X, type: member, material: SP No.2, section: 4x10, service: dry, forces: { My: 1000 lbf*ft, V: 500 lbf }, options: { lambda: 0.8 } }
  expect:
    - { element: X, check: bending, field: capacity, value: 8571280, tolerance: 0.002 }
    - { element: X, check: shear, field: capacity, value: 29032.7, tolerance: 0.002 }

- id: nds-lrfd-timber-6x16-wet
  source: Recomputed by independent arithmetic from NDS 3.3.3, 3.4.2 and Appendix N
  note: 'The open program StructuralTools is 6 % lower in bending, because it reads a 6x16 as Posts and Timbers and uses the nominal depth.'
  kind: recomputed
  job:
    version: 1
    code: nds:lrfd
    elements:
      - { id: X, type: member, material: DF-L SS, section: 6x16, service: wet, forces: { My: 1000 lbf*ft, V: 500 lbf }, length: { lateral: 40 ft }, options: { lambda: 0.7 } }
  expect:
    - { element: X, check: bending, field: capacity, value: 55406980, tolerance: 0.002 }
    - { element: X, check: shear, field: capacity, value: 64981.6, tolerance: 0.002 }

- id: nds-glulam-column-wet
  source: Recomputed by independent arithmetic from NDS 3.7.1, 3.9.2 and 5.3
  kind: recomputed
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: member, material: Comb 2 DF, section: { b: 6.75 in, h: 7.5 in }, service: wet, duration: 2 months, forces: { N: -20 kip, My: 3000 lbf*ft }, length: { y: 15 ft, z: 10 ft, lateral: 20 ft }, options: { zeroMomentLength: 15 ft } }
  expect:
    - { element: X, check: compression, field: capacity, value: 202760, tolerance: 0.005 }
    - { element: X, check: bending, field: capacity, value: 11138830, tolerance: 0.005 }
    - { element: X, check: combined, field: utilisation, value: 0.7921, tolerance: 0.005 }

- id: nds-lrfd-bearing-no-lambda
  source: Recomputed by independent arithmetic from NDS 3.10 and Appendix N
  kind: recomputed
  job:
    version: 1
    code: nds:lrfd
    elements:
      - { id: X, type: member, material: DF-L No.2, section: 4x10, service: dry, bearing: { force: 8000 lbf, length: 3.5 in, end: 6 in }, options: { lambda: 0.6 } }
  expect:
    - { element: X, check: bearing, field: capacity, value: 56671.6, tolerance: 0.002 }

- id: nds-metric-section
  source: Recomputed by independent arithmetic from NDS 3.3, 3.4.2 and Supplement Table 4A
  kind: recomputed
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: member, material: DF-L No.2, section: { b: 45 mm, h: 220 mm }, service: dry, duration: 10 years, forces: { My: 1500 lbf*ft, V: 500 lbf }, loadSharing: true }
  expect:
    - { element: X, check: bending, field: capacity, value: 2849430, tolerance: 0.002 }
    - { element: X, check: shear, field: capacity, value: 8190.97, tolerance: 0.002 }

- id: nds-awc-e1-2a-hoist-beam
  source: AWC, 2015/2018 Structural Wood Design Examples, E1.2a (as quoted in rohreng/anderson-rohr-calcs, docs/stacked-wood-qaqc-2026-09)
  note: 'The publication subtracts the weight of the beam to arrive at the hoist load, so the job has no self-weight.'
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: beam, material: DF-L SS, section: 4x16, service: dry, spans: [ 20 ft ], selfWeight: false, loads: [ { case: floor, point: 2831 lbf, at: 10 ft } ] }
  expect:
    - { element: X, check: bending, field: capacity, value: 20132540, tolerance: 0.005 }
    - { element: X, check: shear, field: utilisation, value: 0.222222, tolerance: 0.012 }

- id: nds-enercalc-rafter-braced-8ft
  source: ENERCALC Wood Beam report "2x12 Roof Rafter @ 16 O.C." (NDS 2012), scribd.com document 406570072
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: beam, material: { kind: solid, fm: 875 psi, fv: 170 psi, E: 1300000 psi, E05: 470000 psi }, section: 2x12, service: dry, spans: [ 12 ft ], lateralRestraint: 8 ft, spacing: 1.33 ft, loadSharing: true, options: { deadFactor: 1 }, selfWeight: false, loads: [ { case: dead, area: 25 psf }, { case: dead, uniform: 3.656 plf }, { case: roof, area: 20 psf } ] }
  expect:
    - { element: X, check: bending, field: demand, value: 1549870, tolerance: 0.005 }
    - { element: X, check: bending, field: capacity, value: 2041310, tolerance: 0.006 }
    - { element: X, check: shear, field: demand, value: 1435.22, tolerance: 0.008 }
    - { element: X, check: shear, field: capacity, value: 10634, tolerance: 0.005 }
    - { element: X, check: deflection, field: demand, value: 3.27152, tolerance: 0.01 }
    - { element: X, check: deflection, field: capacity, value: 20.32, tolerance: 0.001 }

- id: nds-strucalc-3-ply-header
  source: StruCalc report "Header A", as quoted in ThatcherEngineering/StruKit, tests/test_wood.py
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: beam, material: DF-L No.2, section: 2x8, service: dry, spans: [ 4 ft ], lateralRestraint: continuous, bearing: { length: 3 in }, options: { deadFactor: 1, reduceShear: false }, plies: 3, selfWeight: false, loads: [ { case: dead, uniform: 732.44 plf }, { case: floor, uniform: 895 plf } ] }
  expect:
    - { element: X, check: bending, field: demand, value: 4413100, tolerance: 0.005 }
    - { element: X, check: bending, field: capacity, value: 4810400, tolerance: 0.005 }
    - { element: X, check: shear, field: utilisation, value: 0.831111, tolerance: 0.005 }
    - { element: X, check: bearing, field: utilisation, value: 0.38576, tolerance: 0.005 }
    - { element: X, check: deflection, field: demand, value: 1.0414, tolerance: 0.015 }

- id: nds-header-four-load-cases
  source: VF Wood Depth Refresher and Solutions, pp. 26-30 (as quoted in rohreng/anderson-rohr-calcs, docs/stacked-wood-qaqc-2026-09)
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: beam, material: DF-L No.1, section: 6x12, service: dry, spans: [ 8 ft ], lateralRestraint: continuous, bearing: { length: 3 in }, selfWeight: false, loads: [ { case: dead, uniform: 888 plf }, { case: floor, uniform: 1240 plf }, { case: roof, uniform: 350 plf }, { case: snow, uniform: 613 plf } ] }
  expect:
    - { element: X, check: bending, field: demand, value: 23076020, tolerance: 0.005 }
    - { element: X, check: bearing, field: demand, value: 40532.2, tolerance: 0.005 }
    - { element: X, check: bearing, field: utilisation, value: 0.883333, tolerance: 0.005 }

- id: nds-irc-df-2x10-16
  source: IRC 2021 Table R502.3.1(2) (from public transcriptions), 40 psf live, 10 psf dead
  note: 'The table prints spans to the inch, so the governing check is at 1 within that rounding.'
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: beam, material: DF-L No.2, section: 2x10, service: dry, spans: [ 15 ft 7 in ], lateralRestraint: continuous, spacing: 16 in, loadSharing: true, selfWeight: false, loads: [ { case: dead, area: 10 psf }, { case: floor, area: 40 psf } ] }
  expect:
    - { element: X, check: bending, field: utilisation, value: 1, tolerance: 0.01 }

- id: nds-irc-hf-2x6-12
  source: IRC 2021 Table R502.3.1(2) (from public transcriptions), 40 psf live, 20 psf dead
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: beam, material: Hem-Fir No.2, section: 2x6, service: dry, spans: [ 10 ft ], lateralRestraint: continuous, spacing: 12 in, loadSharing: true, selfWeight: false, loads: [ { case: dead, area: 20 psf }, { case: floor, area: 40 psf } ] }
  expect:
    - { element: X, check: deflection, field: utilisation, value: 1, tolerance: 0.013 }
    - { element: X, check: deflection, field: capacity, value: 8.46667, tolerance: 0.001 }

- id: nds-deck-sp-2x8-16
  source: IRC 2018 Table R507.6 / AWC DCA 6 Table 2, deck joists (from public transcriptions)
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: beam, material: SP No.2, section: 2x8, service: wet, spans: [ 11 ft 10 in ], lateralRestraint: continuous, spacing: 16 in, loadSharing: true, selfWeight: false, loads: [ { case: dead, area: 10 psf }, { case: floor, area: 40 psf } ] }
  expect:
    - { element: X, check: bending, field: utilisation, value: 1, tolerance: 0.01 }

- id: nds-hud-5-1-joist
  source: HUD, Residential Structural Design Guide, 2nd ed., Example 5.1, as worked in xcfem/xc, verif/tests/materials/awc_nds/rsdg_exemple_5_1.py
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: beam, material: Hem-Fir No.1, section: 2x8, service: dry, spans: [ 13.8 ft ], lateralRestraint: continuous, spacing: 16 in, loadSharing: true, selfWeight: false, loads: [ { case: dead, area: 10 psf }, { case: floor, area: 30 psf } ] }
  expect:
    - { element: X, check: bending, field: capacity, value: 1996810, tolerance: 0.005 }
    - { element: X, check: deflection, field: utilisation, value: 1, tolerance: 0.01 }

- id: nds-glulam-two-spans-hogging
  source: ThatcherEngineering/StruKit, tests/test_glulam.py
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: beam, material: 24F-V4 DF, section: { b: 5.5 in, h: 18 in }, service: dry, spans: [ 20 ft, 20 ft ], lateralRestraint: continuous, bearing: { length: 6 in }, restraintEdge: both, selfWeight: false, loads: [ { case: dead, uniform: 300 plf }, { case: floor, uniform: 500 plf } ] }
  expect:
    - { element: X, check: bending, field: demand, value: 54234010, tolerance: 0.005 }
    - { element: X, check: bending, field: capacity, value: 59488950, tolerance: 0.005 }
    - { element: X, check: bearing, field: demand, value: 88964.4, tolerance: 0.005 }
    - { element: X, check: bearing, field: utilisation, value: 0.932462, tolerance: 0.005 }

- id: nds-asce7-22-snow
  source: ThatcherEngineering/StruKit, tests/test_wood.py
  kind: published
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: beam, material: Hem-Fir No.2, section: 2x10, service: dry, spans: [ 12 ft ], lateralRestraint: continuous, loadSharing: true, options: { asce7: 22 }, plies: 2, selfWeight: false, loads: [ { case: dead, uniform: 100 plf }, { case: snow, uniform: 200 plf } ] }
  expect:
    - { element: X, check: bending, field: demand, value: 5857130, tolerance: 0.005 }
    - { element: X, check: bending, field: capacity, value: 5976790, tolerance: 0.005 }

- id: nds-dead-load-governs
  source: Recomputed by independent arithmetic from NDS 2.3.2 and ASCE 7-16 2.4.1
  kind: recomputed
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: beam, material: DF-L No.1, section: 4x12, service: dry, spans: [ 14 ft ], lateralRestraint: continuous, selfWeight: false, loads: [ { case: dead, uniform: 250 plf }, { case: roof, uniform: 60 plf } ] }
  expect:
    - { element: X, check: bending, field: demand, value: 8304380, tolerance: 0.005 }
    - { element: X, check: bending, field: capacity, value: 8258040, tolerance: 0.005 }
    - { element: X, check: shear, field: demand, value: 6741.84, tolerance: 0.005 }
    - { element: X, check: shear, field: capacity, value: 18916.1, tolerance: 0.005 }
    - { element: X, check: deflection, field: demand, value: 5.75315, tolerance: 0.005 }
    - { element: X, check: deflection, field: capacity, value: 23.7067, tolerance: 0.001 }

- id: nds-wind-uplift
  source: Recomputed by independent arithmetic from NDS 3.3.3 and ASCE 7-16 2.4.1
  kind: recomputed
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: beam, material: SPF No.1/No.2, section: 2x8, service: dry, spans: [ 12 ft ], lateralRestraint: continuous, spacing: 24 in, loadSharing: true, selfWeight: false, loads: [ { case: dead, area: 8 psf }, { case: roof, area: 20 psf }, { case: wind, area: -50 psf } ] }
  expect:
    - { element: X, check: bending, field: demand, value: 1230000, tolerance: 0.005 }
    - { element: X, check: bending, field: capacity, value: 1067840, tolerance: 0.005 }

- id: nds-lrfd-floor-beam
  source: Recomputed by independent arithmetic from NDS 3.4.3.1, Appendix N and ASCE 7-16 2.3.1
  kind: recomputed
  job:
    version: 1
    code: nds:lrfd
    elements:
      - { id: X, type: beam, material: DF-L No.1, section: 6x14, service: dry, spans: [ 16 ft ], lateralRestraint: continuous, bearing: { length: 4 in }, selfWeight: false, loads: [ { case: dead, uniform: 150 plf }, { case: floor, uniform: 320 plf }, { case: floor, point: 1500 lbf, at: 9 in } ] }
  expect:
    - { element: X, check: bending, field: demand, value: 31255860, tolerance: 0.005 }
    - { element: X, check: bending, field: capacity, value: 43440210, tolerance: 0.005 }
    - { element: X, check: shear, field: demand, value: 25925.5, tolerance: 0.005 }
    - { element: X, check: shear, field: capacity, value: 64682.1, tolerance: 0.005 }
    - { element: X, check: deflection, field: demand, value: 7.07987, tolerance: 0.005 }
    - { element: X, check: deflection, field: capacity, value: 13.5467, tolerance: 0.001 }
    - { element: X, check: bearing, field: utilisation, value: 0.378564, tolerance: 0.005 }

- id: nds-hankinson-bearing
  source: Recomputed by independent arithmetic from NDS 3.10.3
  kind: recomputed
  topic: nds-hankinson
  given: { FcStar: 1350 psi, FcPerpAdjusted: 625 psi, angle: 30 deg }
  want: { Ftheta: 1046.5 psi }
  tolerance: 0.001

- id: nds-beam-self-weight-timber
  source: Recomputed by independent arithmetic from NDS Supplement 3.1.3 and IBC Table 1604.3
  kind: recomputed
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: beam, material: DF-L SS, section: 8x16, service: dry, spans: [ 20 ft ], lateralRestraint: continuous, loads: [ { case: dead, uniform: 150 plf }, { case: floor, uniform: 200 plf } ] }
  expect:
    - { element: X, check: bending, field: demand, value: 25599000, tolerance: 0.003 }
    - { element: X, check: bending, field: capacity, value: 52767000, tolerance: 0.003 }
    - { element: X, check: shear, field: demand, value: 14627, tolerance: 0.003 }
    - { element: X, check: deflection, field: demand, value: 9.2723, tolerance: 0.003 }
