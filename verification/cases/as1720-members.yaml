- id: as1720-hb108-3-3a-tension
  source: Boughton and Crews, Timber Design Handbook SA HB 108-2013, Example 3.3(a), p. 188 (answers as quoted in Folded-Structures-Lab/timber-as 0.3.0, examples/)
  kind: published
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: MGP10, section: { b: 35 mm, h: 190 mm }, service: dry, duration: 50+ years, forces: { N: 10 kN }, netArea: 5110 mm2, options: { category: 2 } }
  expect:
    - { element: X, check: tension, field: capacity, value: 14500, tolerance: 0.01 }

- id: as1720-hb108-4-1a-column
  source: Boughton and Crews, Timber Design Handbook SA HB 108-2013, Example 4.1(a), p. 235 (answers as quoted in Folded-Structures-Lab/timber-as 0.3.0, examples/)
  kind: published
  note: "The book rounds k12 to 0.042; unrounded, the capacity is 3505 N."
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: MGP10, section: { b: 35 mm, h: 190 mm }, service: dry, duration: 5 seconds, length: { y: 2800 mm, z: 2800 mm }, forces: { N: -3 kN }, options: { category: 2, r: 1 } }
  expect:
    - { element: X, check: compression, field: capacity, value: 3540, tolerance: 0.015 }

- id: as1720-hb108-4-3a-stud
  source: Boughton and Crews, Timber Design Handbook SA HB 108-2013, Example 4.3(a), p. 255 (answers as quoted in Folded-Structures-Lab/timber-as 0.3.0, examples/)
  kind: published
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: F7, section: { b: 47 mm, h: 147 mm }, service: dry, duration: 50+ years, length: { y: 2970 mm, z: 1650 mm }, forces: { N: -5 kN }, options: { category: 1, seasoned: false, partialSeasoning: true } }
  expect:
    - { element: X, check: compression, field: capacity, value: 7050, tolerance: 0.01 }

- id: as1720-hb108-5-1-bearer
  source: Boughton and Crews, Timber Design Handbook SA HB 108-2013, Example 5.1, p. 333 (answers as quoted in Folded-Structures-Lab/timber-as 0.3.0, examples/)
  kind: published
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: F11, section: { b: 47 mm, h: 247 mm }, service: dry, duration: 5 days, length: { lateral: 450 mm }, forces: { My: 8 kN*m }, options: { category: 2, seasoned: false, hardwood: true } }
  expect:
    - { element: X, check: bending, field: capacity, value: 9750000, tolerance: 0.01 }

- id: as1720-hb108-5-6a-glulam
  source: Boughton and Crews, Timber Design Handbook SA HB 108-2013, Example 5.6(a), p. 401 (answers as quoted in Folded-Structures-Lab/timber-as 0.3.0, examples/)
  kind: published
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: GL12, section: { b: 82 mm, h: 391 mm }, service: dry, duration: 5 days, length: { lateral: 450 mm }, forces: { My: 30 kN*m, V: 30 kN }, options: { category: 2 } }
  expect:
    - { element: X, check: bending, field: capacity, value: 41700000, tolerance: 0.01 }
    - { element: X, check: shear, field: capacity, value: 71600, tolerance: 0.01 }

- id: as1720-nfs-column-f17
  source: New Future Solutions AS 1720.1 column calculator, F17 example (as recorded in Elandu/OpenCalcs-AS1720, validation/published_examples.json)
  kind: published
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: F17, section: { b: 90 mm, h: 90 mm }, service: dry, duration: 5 months, length: { y: 2400 mm, z: 2400 mm }, forces: { N: -40 kN }, options: { category: 2 } }
  expect:
    - { element: X, check: compression, field: capacity, value: 45160, tolerance: 0.002 }
    - { element: X, check: compression, field: utilisation, value: 0.886, tolerance: 0.002 }

- id: as1720-nfs-bearing-sd2
  source: New Future Solutions AS 1720.1 bearing calculator, F17 example (as recorded in Elandu/OpenCalcs-AS1720, validation/published_examples.json)
  kind: published
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: F17, section: { b: 90 mm, h: 240 mm }, service: dry, duration: 5 months, bearing: { force: 25 kN, length: 75 mm, end: 75 mm }, options: { category: 2, emc: 18, strengthGroup: SD2 } }
  expect:
    - { element: X, check: bearing, field: capacity, value: 110480, tolerance: 0.002 }
    - { element: X, check: bearing, field: utilisation, value: 0.226, tolerance: 0.005 }

- id: as1720-opencalcs-ltb-f17
  source: Elandu/OpenCalcs-AS1720, validation/published_examples.json
  kind: published
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: F17, section: { b: 90 mm, h: 240 mm }, service: dry, duration: 5 months, length: { lateral: 4000 mm }, forces: { My: 12.6 kN*m }, options: { category: 2 } }
  expect:
    - { element: X, check: bending, field: capacity, value: 20560000, tolerance: 0.002 }
    - { element: X, check: bending, field: utilisation, value: 0.61285, tolerance: 0.002 }

- id: as1720-opencalcs-tension-f17
  source: Elandu/OpenCalcs-AS1720 0.1.0, validation/benchmarks.json and docs/verification.md
  kind: published
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: F17, section: { b: 90 mm, h: 240 mm }, service: dry, duration: 5 days, forces: { N: 150 kN }, options: { category: 2, hardwood: true } }
  expect:
    - { element: X, check: tension, field: capacity, value: 398890, tolerance: 0.002 }

- id: as1720-opencalcs-beam-column
  source: Elandu/OpenCalcs-AS1720 0.1.0, validation/benchmarks.json and docs/verification.md
  kind: published
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: F17, section: { b: 90 mm, h: 240 mm }, service: dry, duration: 5 months, length: { y: 2100 mm, z: 2100 mm, lateral: 400 mm }, forces: { N: -100 kN, My: 8 kN*m }, options: { category: 2, emc: 18, hardwood: true } }
  expect:
    - { element: X, check: combined, field: utilisation, value: 0.82562, tolerance: 0.002 }

- id: as1720-opencalcs-beam-tie
  source: Elandu/OpenCalcs-AS1720 0.1.0, validation/benchmarks.json and docs/verification.md
  kind: published
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: F17, section: { b: 90 mm, h: 240 mm }, service: dry, duration: 5 months, length: { lateral: 400 mm }, forces: { N: 150 kN, My: 8 kN*m }, options: { category: 2, emc: 18, hardwood: true } }
  expect:
    - { element: X, check: combined, field: utilisation, value: 0.84182, tolerance: 0.002 }

- id: as1720-revelate-flatwise-f17
  source: Revelate123/structures, tests/Timber/timber_bending_test.py at 5cd014f
  kind: published
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: F17, section: { b: 240 mm, h: 45 mm }, service: dry, duration: 5 seconds, length: { lateral: 2000 mm }, forces: { My: 2 kN*m }, options: { category: 1 } }
  expect:
    - { element: X, check: bending, field: capacity, value: 3230000, tolerance: 0.01 }

- id: as1720-revelate-lvl
  source: Revelate123/structures, tests/Timber/timber_bending_test.py at 5cd014f
  kind: published
  note: "The strength holds the maker's own depth factor; the source rounds rho_b and k12 to two places."
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: { kind: lvl, fm: 34.21 MPa, E: 13200 MPa }, section: { b: 90 mm, h: 360 mm }, service: dry, duration: 5 seconds, length: { lateral: 6000 mm }, forces: { My: 40 kN*m }, restraintEdge: tension, options: { category: 2 } }
  expect:
    - { element: X, check: bending, field: capacity, value: 52830000, tolerance: 0.01 }

- id: as1720-timberas-tension-edge-discrete
  source: Folded-Structures-Lab/timber-as 0.3.0 (55c2c0f)
  kind: peer
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: MGP12, section: { b: 45 mm, h: 240 mm }, service: dry, duration: 5 seconds, length: { lateral: 2400 mm }, forces: { My: 5 kN*m }, restraintEdge: tension, options: { category: 1, r: 0.8 } }
  expect:
    - { element: X, check: bending, field: capacity, value: 8154600, tolerance: 0.003 }

- id: as1720-timberas-tension-edge-close
  source: Folded-Structures-Lab/timber-as 0.3.0 (55c2c0f)
  kind: peer
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: F17, section: { b: 45 mm, h: 290 mm }, service: dry, duration: 5 seconds, length: { lateral: 300 mm }, forces: { My: 5 kN*m }, restraintEdge: tension, options: { category: 2, r: 1 } }
  expect:
    - { element: X, check: bending, field: capacity, value: 19003000, tolerance: 0.003 }

- id: as1720-timberas-fly-braces
  source: Folded-Structures-Lab/timber-as 0.3.0 (55c2c0f)
  kind: peer
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: GL17, section: { b: 65 mm, h: 600 mm }, service: dry, duration: 5 seconds, forces: { My: 50 kN*m }, restraintEdge: tension, options: { category: 2, r: 1, torsionalSpacing: 3000 mm } }
  expect:
    - { element: X, check: bending, field: capacity, value: 115270000, tolerance: 0.003 }

- id: as1720-timberas-k9-pairs
  source: Folded-Structures-Lab/timber-as 0.3.0 (55c2c0f)
  kind: peer
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: MGP10, section: { b: 35 mm, h: 140 mm }, service: dry, duration: 5 months, forces: { My: 2 kN*m, V: 5 kN }, loadSharing: true, plies: 2, spacing: 600 mm, span: 3000 mm, options: { category: 1, nmem: 3 } }
  expect:
    - { element: X, check: bending, field: capacity, value: 3425800, tolerance: 0.003 }
    - { element: X, check: shear, field: capacity, value: 12230, tolerance: 0.003 }

- id: as1720-timberas-size-tropical
  source: Folded-Structures-Lab/timber-as 0.3.0 (55c2c0f)
  kind: peer
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: F14, section: { b: 65 mm, h: 350 mm }, service: dry, duration: 5 hours, length: { lateral: 2500 mm }, forces: { My: 10 kN*m, V: 10 kN, N: 50 kN }, options: { category: 3, r: 0.25, tropical: true } }
  expect:
    - { element: X, check: bending, field: capacity, value: 15244000, tolerance: 0.003 }
    - { element: X, check: shear, field: capacity, value: 26216, tolerance: 0.003 }
    - { element: X, check: tension, field: capacity, value: 196540, tolerance: 0.003 }

- id: as1720-timberas-glulam-column
  source: Folded-Structures-Lab/timber-as 0.3.0 (55c2c0f)
  kind: peer
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: GL13, section: { b: 135 mm, h: 230 mm }, service: dry, duration: 5 months, length: { y: 3600 mm, z: 1800 mm }, forces: { N: -200 kN } }
  expect:
    - { element: X, check: compression, field: capacity, value: 397960, tolerance: 0.003 }

- id: as1720-constratum-biaxial-wet
  source: Constratum/engineering-standards (4cebb41), as_standards/AS_NZS_1720_1_2022.py
  kind: peer
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: F7, section: { b: 90 mm, h: 190 mm }, service: wet, duration: 5 days, length: { y: 3000 mm, z: 1500 mm, lateral: 1500 mm }, forces: { N: -25 kN, My: 2 kN*m, Mz: 0.5 kN*m }, options: { category: 1 } }
  expect:
    - { element: X, check: compression, field: capacity, value: 96540, tolerance: 0.003 }
    - { element: X, check: combined, field: utilisation, value: 0.62538, tolerance: 0.003 }

- id: as1720-mgp-between-depths
  source: Recomputed by independent arithmetic from AS 1720.1 Tables H3.1 and 2.6
  kind: recomputed
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: MGP15, section: { b: 45 mm, h: 215 mm }, service: humid, duration: 5 months, forces: { My: 5 kN*m, V: 5 kN }, bearing: { force: 10 kN, length: 100 mm, end: 200 mm }, options: { category: 2 } }
  expect:
    - { element: X, check: bending, field: capacity, value: 6913300, tolerance: 0.003 }
    - { element: X, check: shear, field: capacity, value: 15099, tolerance: 0.003 }
    - { element: X, check: bearing, field: capacity, value: 29261, tolerance: 0.003 }

- id: as1720-beam-joist-mgp10
  source: "Actions and deflection: magtude9-oss/timber-beam-designer (91271a3), given the Australian E and creep factor; capacities: Folded-Structures-Lab/timber-as 0.3.0 (55c2c0f)"
  kind: peer
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: beam, material: MGP10, section: { b: 45 mm, h: 190 mm }, service: dry, spans: [ 3.6 m ], spacing: 450 mm, loadSharing: true, lateralRestraint: continuous, selfWeight: false, loads: [ { case: dead, area: 0.4 kPa }, { case: floor, area: 1.5 kPa } ], options: { nmem: 10, category: 1 } }
  expect:
    - { element: X, check: bending, field: demand, value: 1990200, tolerance: 0.005 }
    - { element: X, check: bending, field: capacity, value: 3891000, tolerance: 0.005 }
    - { element: X, check: shear, field: demand, value: 2211, tolerance: 0.005 }
    - { element: X, check: shear, field: capacity, value: 10260, tolerance: 0.005 }
    - { element: X, check: deflection, field: demand, value: 7.6524, tolerance: 0.005 }
    - { element: X, check: deflection, field: capacity, value: 12, tolerance: 0.005 }

- id: as1720-beam-glulam-gl17
  source: "Actions and deflection: magtude9-oss/timber-beam-designer (91271a3), given the Australian E and creep factor; capacities: Folded-Structures-Lab/timber-as 0.3.0 (55c2c0f)"
  kind: peer
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: beam, material: GL17, section: { b: 65 mm, h: 395 mm }, service: dry, spans: [ 6 m ], loadSharing: false, lateralRestraint: 3 m, selfWeight: false, loads: [ { case: dead, uniform: 1.8 kN/m }, { case: floor, uniform: 4.5 kN/m } ], options: { category: 2 } }
  expect:
    - { element: X, check: bending, field: demand, value: 40095000, tolerance: 0.005 }
    - { element: X, check: bending, field: capacity, value: 26434000, tolerance: 0.005 }
    - { element: X, check: shear, field: demand, value: 26730, tolerance: 0.005 }
    - { element: X, check: shear, field: capacity, value: 48885, tolerance: 0.005 }
    - { element: X, check: deflection, field: demand, value: 21.794, tolerance: 0.005 }
    - { element: X, check: deflection, field: capacity, value: 20, tolerance: 0.005 }

- id: as1720-beam-green-bearer
  source: "Actions and deflection: magtude9-oss/timber-beam-designer (91271a3), given the Australian E and creep factor; capacities: Folded-Structures-Lab/timber-as 0.3.0 (55c2c0f)"
  kind: peer
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: beam, material: F14, section: { b: 72 mm, h: 197 mm }, service: dry, spans: [ 2.4 m ], loadSharing: false, lateralRestraint: continuous, selfWeight: false, loads: [ { case: dead, uniform: 1 kN/m }, { case: floor, uniform: 4 kN/m } ], options: { category: 1, seasoned: false, hardwood: true } }
  expect:
    - { element: X, check: bending, field: demand, value: 5184000, tolerance: 0.005 }
    - { element: X, check: bending, field: capacity, value: 12071000, tolerance: 0.005 }
    - { element: X, check: shear, field: demand, value: 8640, tolerance: 0.005 }
    - { element: X, check: shear, field: capacity, value: 22467, tolerance: 0.005 }
    - { element: X, check: deflection, field: demand, value: 6.1213, tolerance: 0.005 }
    - { element: X, check: deflection, field: capacity, value: 8, tolerance: 0.005 }

- id: as1720-beam-dead-governs
  source: Recomputed by independent arithmetic from AS/NZS 1170.0 Section 4 and AS 1720.1 Section 3; capacity confirmed with Folded-Structures-Lab/timber-as 0.3.0 (55c2c0f)
  kind: recomputed
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: beam, material: F17, section: { b: 45 mm, h: 240 mm }, service: dry, spans: [ 3 m ], loadSharing: false, lateralRestraint: continuous, selfWeight: false, loads: [ { case: dead, uniform: 3 kN/m }, { case: roof, uniform: 0.8 kN/m } ], options: { category: 1 } }
  expect:
    - { element: X, check: bending, field: demand, value: 4556300, tolerance: 0.005 }
    - { element: X, check: bending, field: capacity, value: 9825000, tolerance: 0.005 }
    - { element: X, check: deflection, field: demand, value: 8.7193, tolerance: 0.005 }

- id: as1720-beam-storage
  source: Recomputed by independent arithmetic from AS/NZS 1170.0 Section 4 and AS 1720.1 Section 3; capacity confirmed with Folded-Structures-Lab/timber-as 0.3.0 (55c2c0f)
  kind: recomputed
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: beam, material: GL13, section: { b: 85 mm, h: 330 mm }, service: dry, spans: [ 4.5 m ], loadSharing: false, lateralRestraint: continuous, selfWeight: false, loads: [ { case: dead, uniform: 3 kN/m }, { case: storage, uniform: 4 kN/m } ], options: { category: 2 } }
  expect:
    - { element: X, check: bending, field: demand, value: 18225000, tolerance: 0.005 }
    - { element: X, check: bending, field: capacity, value: 24666000, tolerance: 0.005 }
    - { element: X, check: deflection, field: demand, value: 17.033, tolerance: 0.005 }

- id: as1720-beam-rafter-uplift
  source: Recomputed by independent arithmetic from AS/NZS 1170.0 Section 4 and AS 1720.1 Section 3
  kind: recomputed
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: beam, material: MGP10, section: { b: 35 mm, h: 190 mm }, service: dry, spans: [ 3.6 m ], spacing: 900 mm, loadSharing: true, lateralRestraint: continuous, selfWeight: false, loads: [ { case: dead, area: 0.2 kPa }, { case: roof, area: 0.25 kPa }, { case: wind, area: -1.6 kPa } ], options: { nmem: 10, category: 1 } }
  expect:
    - { element: X, check: bending, field: demand, value: 2070400, tolerance: 0.005 }
    - { element: X, check: bending, field: capacity, value: 3532700, tolerance: 0.005 }
    - { element: X, check: deflection, field: demand, value: 3.9355, tolerance: 0.005 }

- id: as1720-beam-two-spans
  source: Recomputed by independent arithmetic from AS/NZS 1170.0 Section 4 and AS 1720.1 Section 3
  kind: recomputed
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: beam, material: F17, section: { b: 45 mm, h: 290 mm }, service: dry, spans: [ 3.3 m, 3.3 m ], loadSharing: false, lateralRestraint: continuous, selfWeight: false, loads: [ { case: dead, uniform: 1.5 kN/m }, { case: floor, uniform: 4 kN/m } ], options: { category: 1 } }
  expect:
    - { element: X, check: bending, field: demand, value: 10618000, tolerance: 0.005 }
    - { element: X, check: bending, field: capacity, value: 15895000, tolerance: 0.005 }
    - { element: X, check: shear, field: demand, value: 16088, tolerance: 0.005 }

- id: as1720-notch
  source: Recomputed by independent arithmetic from AS 1720.1 Appendix E9, a rule that is unverified
  kind: recomputed
  topic: as1720-notch
  given: { material: MGP10, category: 1, duration: 5 months, b: 45 mm, d: 190 mm, notchDepth: 40 mm, slope: 0, M: 0.15 kN*m, V: 2 kN }
  want: { g40: 0.8488, utilisation: 1.0389 }
  tolerance: 0.003

- id: as1720-beam-self-weight-mgp
  source: Recomputed by independent arithmetic from AS/NZS 1170.0 Section 4 and AS 1720.1 Section 3
  kind: recomputed
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: beam, material: MGP10, section: { b: 45 mm, h: 240 mm }, plies: 2, service: dry, spans: [ 4.8 m ], lateralRestraint: continuous, loads: [ { case: dead, uniform: 0.4 kN/m }, { case: floor, uniform: 0.7 kN/m } ] }
  expect:
    - { element: X, check: bending, field: demand, value: 4772600, tolerance: 0.003 }
    - { element: X, check: bending, field: capacity, value: 8273700, tolerance: 0.003 }
    - { element: X, check: shear, field: demand, value: 3977.1, tolerance: 0.003 }
    - { element: X, check: deflection, field: demand, value: 10.479, tolerance: 0.003 }

- id: as1720-beam-pattern-deflection-floor
  source: Recomputed by independent arithmetic from AS/NZS 1170.0 Section 4 and AS 1720.1 Section 3
  kind: recomputed
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: beam, material: MGP10, section: { b: 45 mm, h: 190 mm }, selfWeight: false, service: dry, spans: [ 3.6 m, 3.6 m ], lateralRestraint: continuous, loads: [ { case: dead, uniform: 0.2 kN/m }, { case: floor, uniform: 1.2 kN/m } ] }
  expect:
    - { element: X, check: deflection, field: demand, value: 7.1332, tolerance: 0.005 }
    - { element: X, check: deflection, field: capacity, value: 12, tolerance: 0.005 }
