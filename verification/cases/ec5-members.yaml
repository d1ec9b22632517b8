- id: ec5-column-c18-pk-5-7-1
  source: Porteous and Kermani, Structural Timber Design to Eurocode 5 (2007), example 5.7.1, as quoted in a public test suite
  kind: published
  job:
    version: 1
    code: ec5:uk
    elements:
      - { id: X, type: member, material: C18, section: { b: 150 mm, h: 200 mm }, service: humid, duration: medium-term, forces: { N: -115.5 kN }, length: { y: 3750 mm, z: 3750 mm } }
  expect:
    - { element: X, check: compression, field: utilisation, value: 0.93, tolerance: 0.01 }

- id: ec5-tie-c18-pk-5-7-2
  source: Porteous and Kermani, Structural Timber Design to Eurocode 5 (2007), example 5.7.2, as quoted in a public test suite
  kind: published
  job:
    version: 1
    code: ec5:uk
    elements:
      - { id: X, type: member, material: { kind: solid, ft0: 11 MPa }, section: { b: 47 mm, h: 125 mm }, service: humid, duration: medium-term, forces: { N: 7.875 kN }, netArea: 5290 mm2 }
  expect:
    - { element: X, check: tension, field: capacity, value: 37140, tolerance: 0.01 }

- id: ec5-column-biaxial-pk-5-7-3
  source: Porteous and Kermani, Structural Timber Design to Eurocode 5 (2007), example 5.7.3, as quoted in a public test suite
  kind: published
  job:
    version: 1
    code: ec5:uk
    elements:
      - { id: X, type: member, material: C24, section: { b: 100 mm, h: 200 mm }, service: humid, duration: medium-term, forces: { N: -39.75 kN, My: 0.994 kN*m, Mz: 0.398 kN*m }, length: { y: 3750 mm, z: 3750 mm } }
  expect:
    - { element: X, check: combined, field: utilisation, value: 0.96, tolerance: 0.01 }

- id: ec5-stud-wind-pk-5-7-7
  source: Porteous and Kermani, Structural Timber Design to Eurocode 5 (2007), example 5.7.7, as quoted in a public test suite
  kind: published
  job:
    version: 1
    code: ec5:uk
    elements:
      - { id: X, type: member, material: C18, section: { b: 38 mm, h: 125 mm }, service: humid, duration: instantaneous, forces: { N: -2.775 kN, My: 1.187 kN*m }, length: { y: 3750 mm, z: 1875 mm, lateral: 1937.5 mm }, loadSharing: true }
  expect:
    - { element: X, check: combined, field: utilisation, value: 0.85, tolerance: 0.01 }

- id: ec5-lvl-lateral-pk-4-8-3
  source: Porteous and Kermani, Structural Timber Design to Eurocode 5 (2007), example 4.8.3, as quoted in a public test suite
  kind: published
  job:
    version: 1
    code: ec5:uk
    elements:
      - { id: X, type: member, material: LVL-S, section: { b: 75 mm, h: 300 mm }, service: dry, duration: medium-term, forces: { My: 23.59 kN*m, V: 9.45 kN }, length: { lateral: 2028 mm } }
  expect:
    - { element: X, check: bending, field: capacity, value: 29810000, tolerance: 0.01 }
    - { element: X, check: shear, field: capacity, value: 40950, tolerance: 0.01 }

- id: ec5-glulam-column-lb-5a
  source: Limtreboka, beregningseksempler (Norwegian glulam handbook, worked examples), example 5.4
  kind: published
  job:
    version: 1
    code: ec5:no
    elements:
      - { id: X, type: member, material: GL30c, section: { b: 190 mm, h: 675 mm }, service: dry, duration: short-term, forces: { N: -718 kN }, length: { y: 5685 mm, z: 5685 mm } }
  expect:
    - { element: X, check: compression, field: utilisation, value: 0.78, tolerance: 0.01 }

- id: ec5-glulam-post-wind-lb-5c
  source: Limtreboka, beregningseksempler (Norwegian glulam handbook, worked examples), example 5.5
  kind: published
  job:
    version: 1
    code: ec5:no
    elements:
      - { id: X, type: member, material: GL30c, section: { b: 190 mm, h: 405 mm }, service: dry, duration: instantaneous, forces: { N: -235 kN, My: 16.6 kN*m }, length: { y: 5685 mm }, factors: { kh: 1 } }
  expect:
    - { element: X, check: combined, field: utilisation, value: 0.26, tolerance: 0.03 }

- id: ec5-notch-lb-16
  source: Limtreboka, beregningseksempler (Norwegian glulam handbook, worked examples), example 16.3
  kind: published
  job:
    version: 1
    code: ec5:no
    elements:
      - { id: X, type: member, material: GL30c, section: { b: 140 mm, h: 585 mm }, service: dry, duration: medium-term, forces: { V: 75.8 kN }, notch: { depth: 150 mm, x: 133 mm, slope: 0 } }
  expect:
    - { element: X, check: shear, field: utilisation, value: 2.1, tolerance: 0.02 }

- id: ec5-glulam-de-handbuch
  source: holzbau handbuch R2 T1 F2, Bemessung von BS-Holz-Bauteilen nach EN 1995-1-1, Beispiel 1, as quoted in OpenAEC-Foundation/open-fem2d-studio (reference R20)
  kind: published
  job:
    version: 1
    code: ec5:de
    elements:
      - { id: X, type: member, material: GL28c, section: { b: 160 mm, h: 680 mm }, service: humid, duration: short-term, forces: { My: 224 kN*m, V: 78.4 kN }, length: { lateral: 4670 mm }, bearing: { force: 112 kN, length: 240 mm, end: 0 mm } }
  expect:
    - { element: X, check: bending, field: utilisation, value: 0.94, tolerance: 0.01 }
    - { element: X, check: shear, field: utilisation, value: 0.63, tolerance: 0.012 }
    - { element: X, check: bearing, field: utilisation, value: 0.86, tolerance: 0.01 }

- id: ec5-column-wet-colling-1
  source: F. Colling, Hochschule Augsburg, Holzbau exam summer 2011 with solution (column 1), as quoted in OpenAEC-Foundation/open-fem2d-studio (reference R22)
  kind: published
  job:
    version: 1
    code: ec5:de
    elements:
      - { id: X, type: member, material: C24, section: { b: 120 mm, h: 120 mm }, service: wet, duration: short-term, forces: { N: -20.3 kN }, length: { y: 2800 mm, z: 2800 mm } }
  expect:
    - { element: X, check: compression, field: capacity, value: 71100, tolerance: 0.015 }

- id: ec5-bearing-interior-stubeco
  source: Stubeco D10-2, Eurocode en houten bekistingconstructies, part 2 (2018), ch. 4, as quoted in OpenAEC-Foundation/open-fem2d-studio (reference R21)
  kind: published
  job:
    version: 1
    code: ec5:nl
    elements:
      - { id: X, type: member, material: C24, section: { b: 59 mm, h: 200 mm }, service: humid, duration: short-term, bearing: { force: 14.3 kN, length: 80 mm, end: 500 mm } }
  expect:
    - { element: X, check: bearing, field: capacity, value: 21480, tolerance: 0.01 }

- id: ec5-lateral-benoit-2-3-2
  source: Benoit, Legrand and Tastet, Calcul des structures en bois (2008), example 2.3.2, as quoted in xcfem/xc verif/tests/materials/ec5
  kind: published
  job:
    version: 1
    code: ec5:fr
    elements:
      - { id: X, type: member, material: C24, section: { b: 50 mm, h: 200 mm }, service: dry, duration: medium-term, forces: { My: 2.5 kN*m }, length: { lateral: 4900 mm } }
  expect:
    - { element: X, check: bending, field: capacity, value: 2964000, tolerance: 0.01 }

- id: ec5-size-factor-kozelouh
  source: B. Kozelouh, Priklady vypoctu podle Eurokodu 5 (I.), example 1, as quoted in DanBeranek/desssign tests
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: member, material: C24, section: { b: 100 mm, h: 140 mm }, service: humid, duration: short-term, forces: { My: 4 kN*m } }
  expect:
    - { element: X, check: bending, field: capacity, value: 5514000, tolerance: 0.01 }

- id: ec5-column-nl-1-and-6
  source: OpenAEC-Foundation/Open-Calculations-Studio, scripts/check-kolom.mjs, reference calculation 1 and 6
  kind: published
  job:
    version: 1
    code: ec5:nl
    elements:
      - { id: A, type: member, material: C24, section: { b: 75 mm, h: 175 mm }, service: dry, duration: permanent, forces: { N: -10 kN }, length: { y: 3200 mm, z: 3200 mm, lateral: 3200 mm } }
      - { id: B, type: member, material: C24, section: { b: 75 mm, h: 175 mm }, service: wet, duration: permanent, forces: { N: -10 kN }, length: { y: 3200 mm, z: 3200 mm, lateral: 3200 mm } }
  expect:
    - { element: A, check: compression, field: utilisation, value: 0.53, tolerance: 0.012 }
    - { element: B, check: compression, field: utilisation, value: 0.64, tolerance: 0.012 }

- id: ec5-column-nl-4-overloaded
  source: OpenAEC-Foundation/Open-Calculations-Studio, scripts/check-kolom.mjs, reference calculation 4
  kind: published
  job:
    version: 1
    code: ec5:nl
    elements:
      - { id: X, type: member, material: C24, section: { b: 44 mm, h: 144 mm }, service: dry, duration: permanent, forces: { N: -15 kN, My: 6.658 kN*m, V: 3.825 kN }, length: { y: 1500 mm, z: 2000 mm, lateral: 3168 mm } }
  expect:
    - { element: X, check: combined, field: utilisation, value: 24.87, tolerance: 0.01 }
    - { element: X, check: shear, field: utilisation, value: 0.4905, tolerance: 0.01 }

- id: ec5-tension-rfem
  source: knippershelbig/StructuralDesignKit_Holz f6f1041, Test_CrossSections.xlsx, sheet TensionParallelToGrain (ratios from RFEM Timber Pro)
  kind: published
  job:
    version: 1
    code: ec5:de
    elements:
      - { id: A, type: member, material: GL24h, section: { b: 100 mm, h: 100 mm }, service: dry, duration: permanent, forces: { N: 100 kN } }
      - { id: B, type: member, material: C24, section: { b: 100 mm, h: 100 mm }, service: dry, duration: permanent, forces: { N: 100 kN } }
      - { id: C, type: member, material: D30, section: { b: 80 mm, h: 120 mm }, service: dry, duration: medium-term, forces: { N: 100 kN } }
  expect:
    - { element: A, check: tension, field: utilisation, value: 1.03, tolerance: 0.01 }
    - { element: B, check: tension, field: utilisation, value: 1.38, tolerance: 0.01 }
    - { element: C, check: tension, field: utilisation, value: 0.9, tolerance: 0.01 }

- id: ec5-biaxial-rfem
  source: knippershelbig/StructuralDesignKit_Holz f6f1041, Test_CrossSections.xlsx, sheet Bending_6.1.6 (ratios from RFEM Timber Pro)
  kind: published
  job:
    version: 1
    code: ec5:de
    elements:
      - { id: A, type: member, material: D30, section: { b: 100 mm, h: 160 mm }, service: dry, duration: medium-term, forces: { My: 5 kN*m, Mz: 2 kN*m } }
      - { id: B, type: member, material: GL24h, section: { b: 100 mm, h: 200 mm }, service: dry, duration: permanent, forces: { My: 5 kN*m, Mz: 2 kN*m } }
      - { id: C, type: member, material: C24, section: { b: 100 mm, h: 100 mm }, service: dry, duration: permanent, forces: { My: 5 kN*m, Mz: 2 kN*m } }
  expect:
    - { element: A, check: bending, field: utilisation, value: 0.9, tolerance: 0.01 }
    - { element: B, check: bending, field: utilisation, value: 0.99, tolerance: 0.01 }
    - { element: C, check: bending, field: utilisation, value: 3.2, tolerance: 0.01 }

- id: ec5-bearing-glulam-ourocode
  source: AnthonyPrst/ourocode 2.1.2, tests/test_EC5_Element_droit.py
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: member, material: GL24h, section: { b: 100 mm, h: 300 mm }, service: humid, duration: medium-term, bearing: { force: 30 kN, length: 50 mm, end: 0 mm } }
  expect:
    - { element: X, check: bearing, field: utilisation, value: 1.3393, tolerance: 0.002 }

- id: ec5-beam-column-ourocode
  source: AnthonyPrst/ourocode 2.1.2, Compression and Flexion
  kind: peer
  job:
    version: 1
    code: ec5:fr
    elements:
      - { id: X, type: member, material: C24, section: { b: 75 mm, h: 225 mm }, service: humid, duration: short-term, forces: { N: -18 kN, My: 5.5 kN*m }, length: { y: 4200 mm, z: 2100 mm, lateral: 4200 mm } }
  expect:
    - { element: X, check: combined, field: utilisation, value: 0.64187, tolerance: 0.002 }
    - { element: X, check: bending, field: utilisation, value: 0.56056, tolerance: 0.002 }

- id: ec5-stocky-ourocode
  source: AnthonyPrst/ourocode 2.1.2, Compression and Flexion
  kind: peer
  job:
    version: 1
    code: ec5:fr
    elements:
      - { id: X, type: member, material: C18, section: { b: 150 mm, h: 150 mm }, service: wet, duration: long-term, forces: { N: -90 kN, My: 2 kN*m }, length: { y: 500 mm, z: 500 mm } }
  expect:
    - { element: X, check: combined, field: utilisation, value: 0.74278, tolerance: 0.002 }
    - { element: X, check: compression, field: utilisation, value: 0.52525, tolerance: 0.002 }

- id: ec5-shear-fr-ourocode
  source: AnthonyPrst/ourocode 2.1.2, Cisaillement
  kind: peer
  job:
    version: 1
    code: ec5:fr
    elements:
      - { id: A, type: member, material: C24, section: { b: 63 mm, h: 150 mm }, service: dry, duration: medium-term, forces: { V: 6 kN } }
      - { id: B, type: member, material: GL24h, section: { b: 115 mm, h: 360 mm }, service: dry, duration: medium-term, forces: { V: 40 kN } }
      - { id: C, type: member, material: C24, section: { b: 75 mm, h: 225 mm }, service: humid, duration: medium-term, forces: { V: 9 kN } }
  expect:
    - { element: A, check: shear, field: utilisation, value: 0.3869, tolerance: 0.002 }
    - { element: B, check: shear, field: utilisation, value: 0.647, tolerance: 0.002 }
    - { element: C, check: shear, field: utilisation, value: 0.48507, tolerance: 0.002 }

- id: ec5-beam-column-hardwood-sdk
  source: knippershelbig/StructuralDesignKit_Holz f6f1041, BendingAndBuckling
  kind: peer
  job:
    version: 1
    code: ec5:de
    elements:
      - { id: X, type: member, material: D40, section: { b: 140 mm, h: 180 mm }, service: wet, duration: medium-term, forces: { N: -110 kN, My: 4 kN*m }, length: { y: 3600 mm, z: 3600 mm } }
  expect:
    - { element: X, check: combined, field: utilisation, value: 0.9532, tolerance: 0.002 }

- id: ec5-lateral-glulam-de-sdk
  source: knippershelbig/StructuralDesignKit_Holz f6f1041, LateralTorsionalBuckling
  kind: peer
  job:
    version: 1
    code: ec5:de
    elements:
      - { id: X, type: member, material: GL24h, section: { b: 120 mm, h: 800 mm }, service: dry, duration: short-term, forces: { My: 110 kN*m }, length: { lateral: 9000 mm } }
  expect:
    - { element: X, check: bending, field: utilisation, value: 0.8025, tolerance: 0.003 }

- id: ec5-beam-joist-pk-4-8-2
  source: Porteous and Kermani, Structural Timber Design to Eurocode 5 (2007), example 4.8.2, as quoted in a public test suite
  kind: published
  job:
    version: 1
    code: ec5:uk
    elements:
      - { id: A, type: beam, material: C24, section: { b: 63 mm, h: 225 mm }, service: humid, spans: [ 3.185 m ], lateralRestraint: continuous, selfWeight: false, loads: [ { case: dead, uniform: 1.058 kN/m }, { case: dead, point: 1 kN, at: 1.5925 m }, { case: floor, uniform: 2.5 kN/m } ], options: { deflectionLimits: { netFin: 150 } } }
      - { id: B, type: beam, material: C24, section: { b: 63 mm, h: 225 mm }, service: humid, spans: [ 3.185 m ], lateralRestraint: continuous, selfWeight: false, loads: [ { case: dead, uniform: 1.058 kN/m }, { case: dead, point: 1 kN, at: 1.5925 m }, { case: floor, uniform: 2.5 kN/m } ], options: { deflectionLimits: { inst: 300 } } }
  expect:
    - { element: A, check: bending, field: demand, value: 7640000, tolerance: 0.005 }
    - { element: A, check: bending, field: utilisation, value: 0.974, tolerance: 0.005 }
    - { element: A, check: shear, field: demand, value: 8920, tolerance: 0.005 }
    - { element: A, check: deflection, field: demand, value: 12.99, tolerance: 0.005 }
    - { element: B, check: deflection, field: demand, value: 8.92, tolerance: 0.005 }

- id: ec5-beam-uplift-pk-4-8-1
  source: Porteous and Kermani, Structural Timber Design to Eurocode 5 (2007), example 4.8.1, as quoted in a public test suite
  kind: published
  job:
    version: 1
    code: ec5:uk
    elements:
      - { id: X, type: beam, material: C24, section: { b: 63 mm, h: 200 mm }, service: dry, spans: [ 3 m ], lateralRestraint: continuous, restraintEdge: both, selfWeight: false, loads: [ { case: dead, uniform: 0.6 kN/m }, { case: floor, uniform: 1.2 kN/m }, { case: wind, uniform: -0.6 kN/m } ] }
  expect:
    - { element: X, check: bending, field: demand, value: 2936250, tolerance: 0.005 }

- id: ec5-beam-joist-swedish-wood
  source: Swedish Wood, Design of timber structures vol. 3 (2022), example 3.1 and 7.1, as quoted in OpenAEC-Foundation/open-fem2d-studio (reference R19)
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: A, type: beam, material: C24, section: { b: 45 mm, h: 220 mm }, service: dry, spans: [ 4.5 m ], lateralRestraint: continuous, shearDeformation: false, selfWeight: false, loads: [ { case: dead, area: 0.5 kPa }, { case: floor, area: 2.0 kPa } ], spacing: 600 mm, options: { deflectionLimits: { inst: 300 } } }
      - { id: B, type: beam, material: C24, section: { b: 45 mm, h: 220 mm }, service: dry, spans: [ 4.5 m ], lateralRestraint: continuous, shearDeformation: false, selfWeight: false, loads: [ { case: dead, area: 0.5 kPa }, { case: floor, area: 2.0 kPa } ], spacing: 600 mm, options: { deflectionLimits: { fin: 150 } } }
  expect:
    - { element: A, check: shear, field: capacity, value: 10900, tolerance: 0.005 }
    - { element: A, check: deflection, field: demand, value: 18.2, tolerance: 0.005 }
    - { element: B, check: deflection, field: demand, value: 22.8, tolerance: 0.015 }

- id: ec5-beam-glulam-lb-1
  source: Limtreboka, beregningseksempler (Norwegian glulam handbook, worked examples), example 1
  kind: published
  job:
    version: 1
    code: ec5:no
    elements:
      - { id: X, type: beam, material: GL30c, section: { b: 140 mm, h: 585 mm }, service: dry, spans: [ 7.5 m ], lateralRestraint: continuous, shearDeformation: false, selfWeight: false, loads: [ { case: dead, uniform: 4.35 kN/m }, { case: floor, uniform: 10 kN/m } ], bearing: { length: 225 mm, end: 0 mm }, options: { deflectionLimits: { fin: 300 } } }
  expect:
    - { element: X, check: bending, field: demand, value: 142000000, tolerance: 0.005 }
    - { element: X, check: shear, field: demand, value: 75800, tolerance: 0.005 }
    - { element: X, check: shear, field: utilisation, value: 0.71, tolerance: 0.01 }
    - { element: X, check: bearing, field: utilisation, value: 0.71, tolerance: 0.02 }
    - { element: X, check: deflection, field: demand, value: 26, tolerance: 0.025 }

- id: ec5-beam-glulam-lateral-lb-1
  source: Limtreboka, beregningseksempler (Norwegian glulam handbook, worked examples), example 1 (side note on lateral buckling)
  kind: published
  job:
    version: 1
    code: ec5:no
    elements:
      - { id: X, type: beam, material: GL30c, section: { b: 140 mm, h: 585 mm }, service: dry, spans: [ 7.5 m ], lateralRestraint: 7.5 m, selfWeight: false, loads: [ { case: dead, uniform: 4.35 kN/m }, { case: floor, uniform: 10 kN/m } ], options: { criticalStress: simple } }
  expect:
    - { element: X, check: bending, field: capacity, value: 147600000, tolerance: 0.015 }

- id: ec5-beam-two-span-snow-lb-3
  source: Limtreboka, beregningseksempler (Norwegian glulam handbook, worked examples), example 3
  kind: published
  job:
    version: 1
    code: ec5:no
    elements:
      - { id: X, type: beam, material: GL30c, section: { b: 190 mm, h: 1215 mm }, service: dry, spans: [ 15 m, 15 m ], lateralRestraint: continuous, shearDeformation: false, restraintEdge: both, selfWeight: false, loads: [ { case: dead, uniform: 5.2 kN/m }, { case: snow, uniform: 21.6 kN/m }, { case: wind, uniform: 2.3 kN/m } ] }
  expect:
    - { element: X, check: bending, field: demand, value: 1085400000, tolerance: 0.005 }
    - { element: X, check: bending, field: capacity, value: 1097500000, tolerance: 0.005 }

- id: ec5-beam-roof-se
  source: Swedish course exercise 26b (shear capacity of a GL30c roof beam), public solution
  kind: published
  job:
    version: 1
    code: ec5:se
    elements:
      - { id: X, type: beam, material: GL30c, section: { b: 140 mm, h: 720 mm }, service: dry, spans: [ 12 m ], lateralRestraint: continuous, selfWeight: false, loads: [ { case: dead, area: 0.5 kPa }, { case: dead, uniform: 0.494 kN/m }, { case: snow, area: 1.2 kPa } ], spacing: 5 m }
  expect:
    - { element: X, check: shear, field: demand, value: 75540, tolerance: 0.005 }
    - { element: X, check: shear, field: capacity, value: 129000, tolerance: 0.005 }

- id: ec5-beam-joist-nl-1
  source: OpenAEC-Foundation/Open-Calculations-Studio, scripts/check-balklaag.mjs, reference calculation 1
  kind: published
  job:
    version: 1
    code: ec5:nl
    elements:
      - { id: X, type: beam, material: C24, section: { b: 71 mm, h: 221 mm }, service: dry, spans: [ 5.05 m ], lateralRestraint: continuous, shearDeformation: false, selfWeight: false, loads: [ { case: dead, area: 1.0 kPa }, { case: dead, uniform: 0.086 kN/m }, { case: floor, area: 1.75 kPa } ], spacing: 600 mm, options: { deflectionLimits: { netFin: 250 } } }
  expect:
    - { element: X, check: bending, field: utilisation, value: 0.9, tolerance: 0.01 }
    - { element: X, check: deflection, field: demand, value: 28.17, tolerance: 0.005 }
    - { element: X, check: deflection, field: utilisation, value: 1.39, tolerance: 0.01 }

- id: ec5-beam-joist-uk-jsb
  source: jsb2505/timber_beam a52e58e, TimberDesign
  kind: peer
  job:
    version: 1
    code: ec5:uk
    elements:
      - { id: X, type: beam, material: C16, section: { b: 47 mm, h: 195 mm }, service: dry, spans: [ 3.6 m ], lateralRestraint: continuous, selfWeight: false, loads: [ { case: dead, uniform: 0.3 kN/m }, { case: floor, uniform: 0.6 kN/m } ], loadSharing: true, options: { deflectionLimits: { netFin: 250 } } }
  expect:
    - { element: X, check: bending, field: utilisation, value: 0.65532, tolerance: 0.002 }
    - { element: X, check: shear, field: utilisation, value: 0.2649, tolerance: 0.002 }
    - { element: X, check: deflection, field: demand, value: 11.687, tolerance: 0.003 }

- id: ec5-beam-hardwood-wet-uk-jsb
  source: jsb2505/timber_beam a52e58e, TimberDesign
  kind: peer
  job:
    version: 1
    code: ec5:uk
    elements:
      - { id: X, type: beam, material: D30, section: { b: 150 mm, h: 250 mm }, service: wet, spans: [ 4.0 m ], lateralRestraint: continuous, selfWeight: false, loads: [ { case: dead, uniform: 2.0 kN/m }, { case: floor, uniform: 2.5 kN/m } ], loadSharing: false, options: { deflectionLimits: { netFin: 250 } } }
  expect:
    - { element: X, check: bending, field: utilisation, value: 0.5504, tolerance: 0.002 }
    - { element: X, check: shear, field: utilisation, value: 0.39495, tolerance: 0.002 }
    - { element: X, check: deflection, field: demand, value: 16.443, tolerance: 0.003 }

- id: ec5-beam-permanent-governs
  source: Recomputed by independent arithmetic from EN 1990 6.4.3.2 and EN 1995-1-1 6.1 to 7.2
  kind: recomputed
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: beam, material: GL24h, section: { b: 160 mm, h: 480 mm }, service: dry, spans: [ 4 m ], lateralRestraint: continuous, selfWeight: false, loads: [ { case: dead, uniform: 22 kN/m }, { case: floor, uniform: 2 kN/m } ] }
  expect:
    - { element: X, check: bending, field: demand, value: 59400000, tolerance: 0.003 }
    - { element: X, check: bending, field: utilisation, value: 0.82071, tolerance: 0.003 }
    - { element: X, check: shear, field: utilisation, value: 1.0307, tolerance: 0.003 }

- id: ec5-beam-pattern-two-span
  source: Recomputed by independent arithmetic from EN 1990 6.4.3.2 and EN 1995-1-1 6.1 to 7.2
  kind: recomputed
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: beam, material: C24, section: { b: 75 mm, h: 225 mm }, service: dry, spans: [ 4.5 m, 3.5 m ], lateralRestraint: continuous, shearDeformation: false, restraintEdge: both, selfWeight: false, loads: [ { case: dead, uniform: 0.6 kN/m }, { case: floor, uniform: 1.8 kN/m } ], bearing: { length: 100 mm, end: 0 mm }, options: { deflectionLimits: { fin: 250 } } }
  expect:
    - { element: X, check: bending, field: demand, value: 7349100, tolerance: 0.003 }
    - { element: X, check: shear, field: demand, value: 9530, tolerance: 0.003 }
    - { element: X, check: bearing, field: demand, value: 17773, tolerance: 0.003 }
    - { element: X, check: bearing, field: utilisation, value: 0.6418, tolerance: 0.003 }
    - { element: X, check: deflection, field: demand, value: 12.998, tolerance: 0.003 }

- id: ec5-beam-wind-de
  source: Recomputed by independent arithmetic from EN 1990 6.4.3.2 and EN 1995-1-1 6.1 to 7.2
  kind: recomputed
  job:
    version: 1
    code: ec5:de
    elements:
      - { id: X, type: beam, material: C24, section: { b: 80 mm, h: 200 mm }, service: humid, spans: [ 4 m ], lateralRestraint: continuous, selfWeight: false, loads: [ { case: dead, uniform: 0.5 kN/m }, { case: snow, uniform: 0.6 kN/m }, { case: wind, uniform: 1.2 kN/m } ], options: { deflectionLimits: { fin: 200 } } }
  expect:
    - { element: X, check: bending, field: demand, value: 5850000, tolerance: 0.003 }
    - { element: X, check: bending, field: capacity, value: 9846200, tolerance: 0.003 }
    - { element: X, check: shear, field: utilisation, value: 0.35648, tolerance: 0.003 }
    - { element: X, check: deflection, field: demand, value: 14.158, tolerance: 0.003 }

- id: ec5-beam-uplift-unrestrained
  source: Recomputed by independent arithmetic from EN 1990 6.4.3.2 and EN 1995-1-1 6.1 to 7.2
  kind: recomputed
  job:
    version: 1
    code: ec5:uk
    elements:
      - { id: X, type: beam, material: C24, section: { b: 47 mm, h: 220 mm }, service: humid, spans: [ 4.5 m ], lateralRestraint: 4.5 m, selfWeight: false, loads: [ { case: dead, uniform: 0.25 kN/m }, { case: roof, uniform: 0.36 kN/m }, { case: wind, uniform: -1.1 kN/m } ] }
  expect:
    - { element: X, check: bending, field: demand, value: 3543800, tolerance: 0.003 }
    - { element: X, check: bending, field: utilisation, value: 0.8566, tolerance: 0.003 }

- id: ec5-bearing-lvl-handbook-p125
  source: LVL Handbook Europe (2025), p. 125
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: member, material: { kind: lvl, fc90: 6 MPa }, section: { b: 51 mm, h: 300 mm }, service: dry, duration: medium-term, bearing: { force: 10 kN, length: 50 mm, end: 0 mm } }
  expect:
    - { element: X, check: bearing, field: capacity, value: 13267, tolerance: 0.005 }

- id: ec5-beam-self-weight-glulam
  source: Recomputed by independent arithmetic from EN 1990 6.4.3.2 and EN 1995-1-1 6.1
  kind: recomputed
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: beam, material: GL24h, section: { b: 190 mm, h: 630 mm }, service: dry, spans: [ 10 m ], lateralRestraint: continuous, loads: [ { case: dead, uniform: 1.5 kN/m }, { case: floor, uniform: 3 kN/m } ] }
  expect:
    - { element: X, check: bending, field: demand, value: 89885000, tolerance: 0.003 }
    - { element: X, check: bending, field: capacity, value: 193050000, tolerance: 0.003 }
    - { element: X, check: shear, field: demand, value: 35954, tolerance: 0.003 }
    - { element: X, check: deflection, field: demand, value: 20.542, tolerance: 0.003 }

- id: ec5-lateral-buckling-with-mz-purlin
  source: Recomputed by independent arithmetic from EN 1995-1-1 6.3.3 and its German annex
  kind: recomputed
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: member, material: C24, section: { b: 50 mm, h: 200 mm }, service: dry, duration: short-term, length: { y: 4000 mm, z: 1500 mm, lateral: 6000 mm }, forces: { N: -5 kN, My: 2.4 kN*m, Mz: 0.5 kN*m } }
  expect:
    - { element: X, check: bending, field: utilisation, value: 1.0379, tolerance: 0.003 }
    - { element: X, check: combined, field: utilisation, value: 1.1587, tolerance: 0.003 }
