- id: cib-burgess-rafter-41x97
  source: Burgess, CIB-W18/15-14-3
  kind: published
  note: "Burgess works in permissible stresses and leaves fc0/fm out of the bow, hence the overrides and this eta."
  job:
    version: 1
    code: cib
    elements:
      - { id: X, type: member, material: { kind: solid, fm: 13.75 MPa, fc0: 13.0625 MPa, E05: 4913.3 MPa }, section: { b: 41 mm, h: 97 mm }, service: dry, duration: normal, length: { z: 1059 mm }, options: { eta: 0.0052632 }, factors: { kmod: 1, gammaM: 1 }, forces: { N: -11.53 kN, My: 0.1943 kN*m } }
  expect:
    - { element: X, check: compression, field: capacity, value: 18250, tolerance: 0.003 }
    - { element: X, check: combined, field: utilisation, value: 0.8515, tolerance: 0.003 }

- id: cib-tie-sc24
  source: Recomputed by independent arithmetic from the CIB code, third draft, 5.1.1.1, 5.1.1.6b
  kind: recomputed
  job:
    version: 1
    code: cib
    elements:
      - { id: X, type: member, material: SC24, section: { b: 45 mm, h: 145 mm }, service: dry, duration: normal, forces: { N: 20 kN, My: 0.6 kN*m } }
  expect:
    - { element: X, check: tension, field: capacity, value: 44743, tolerance: 0.002 }
    - { element: X, check: bending, field: capacity, value: 1621900, tolerance: 0.002 }
    - { element: X, check: combined, field: utilisation, value: 0.81693, tolerance: 0.002 }

- id: cib-bending-shear-depth-factor
  source: Recomputed by independent arithmetic from the CIB code, third draft, 5.1.1.3, 5.1.1.4
  kind: recomputed
  job:
    version: 1
    code: cib
    elements:
      - { id: X, type: member, material: SC19, section: { b: 75 mm, h: 250 mm }, service: wet, duration: short-term, forces: { My: 5 kN*m, V: 10 kN } }
  expect:
    - { element: X, check: bending, field: capacity, value: 6205800, tolerance: 0.002 }
    - { element: X, check: shear, field: capacity, value: 16071, tolerance: 0.002 }

- id: cib-lateral-buckling-middle-range
  source: Recomputed by independent arithmetic from the CIB code, third draft, 5.1.1.3
  kind: recomputed
  job:
    version: 1
    code: cib
    elements:
      - { id: X, type: member, material: SC24, section: { b: 45 mm, h: 220 mm }, service: dry, duration: normal, length: { lateral: 4 m }, forces: { My: 1.5 kN*m } }
  expect:
    - { element: X, check: bending, field: capacity, value: 2001200, tolerance: 0.002 }

- id: cib-lateral-buckling-glulam-elastic
  source: Recomputed by independent arithmetic from the CIB code, third draft, 5.1.1.3, 5.2.1
  kind: recomputed
  job:
    version: 1
    code: cib
    elements:
      - { id: X, type: member, material: SCL38, section: { b: 90 mm, h: 900 mm }, service: humid, duration: short-term, length: { lateral: 12 m }, forces: { My: 25 kN*m } }
  expect:
    - { element: X, check: bending, field: capacity, value: 31931000, tolerance: 0.002 }

- id: cib-column-sc24
  source: Recomputed by independent arithmetic from the CIB code, third draft, 5.1.1.7
  kind: recomputed
  job:
    version: 1
    code: cib
    elements:
      - { id: X, type: member, material: SC24, section: { b: 100 mm, h: 150 mm }, service: dry, duration: permanent, length: { y: 3 m, z: 3 m }, forces: { N: -30 kN } }
  expect:
    - { element: X, check: compression, field: capacity, value: 34413, tolerance: 0.002 }

- id: cib-column-stocky-no-plateau
  source: Recomputed by independent arithmetic from the CIB code, third draft, 5.1.1.7
  kind: recomputed
  job:
    version: 1
    code: cib
    elements:
      - { id: X, type: member, material: SC15, section: { b: 150 mm, h: 150 mm }, service: wet, duration: instantaneous, length: { y: 0.6 m, z: 0.6 m }, forces: { N: -150 kN } }
  expect:
    - { element: X, check: compression, field: capacity, value: 178930, tolerance: 0.002 }

- id: cib-beam-column-glulam
  source: Recomputed by independent arithmetic from the CIB code, third draft, 5.1.1.7a
  kind: recomputed
  job:
    version: 1
    code: cib
    elements:
      - { id: X, type: member, material: SCL30, section: { b: 140 mm, h: 270 mm }, service: humid, duration: very short-term, length: { y: 5 m, z: 1.5 m }, forces: { N: -150 kN, My: 12 kN*m } }
  expect:
    - { element: X, check: compression, field: capacity, value: 314210, tolerance: 0.002 }
    - { element: X, check: combined, field: utilisation, value: 0.94212, tolerance: 0.002 }

- id: cib-bearing-interior
  source: Recomputed by independent arithmetic from the CIB code, third draft, 5.1.1.2
  kind: recomputed
  job:
    version: 1
    code: cib
    elements:
      - { id: X, type: member, material: SC24, section: { b: 45 mm, h: 195 mm }, service: dry, duration: normal, bearing: { force: 8 kN, length: 75 mm, end: 300 mm } }
  expect:
    - { element: X, check: bearing, field: capacity, value: 12041, tolerance: 0.002 }

- id: cib-bearing-closer-than-1.5h
  source: Recomputed by independent arithmetic from the CIB code, third draft, 5.1.1.2
  kind: recomputed
  job:
    version: 1
    code: cib
    elements:
      - { id: X, type: member, material: SC24, section: { b: 45 mm, h: 195 mm }, service: dry, duration: normal, bearing: { force: 8 kN, length: 75 mm, end: 200 mm } }
  expect:
    - { element: X, check: bearing, field: capacity, value: 10125, tolerance: 0.002 }

- id: cib-nkb-very-serious-biaxial
  source: Recomputed by independent arithmetic from the CIB code, third draft, 3.3.2, 5.1.1.3
  kind: recomputed
  job:
    version: 1
    code: cib
    elements:
      - { id: X, type: member, material: SC30, section: { b: 75 mm, h: 175 mm }, service: dry, duration: short-term, options: { safety: nkb, failureClass: very serious }, forces: { My: 3 kN*m, Mz: 0.5 kN*m, V: 6 kN } }
  expect:
    - { element: X, check: bending, field: utilisation, value: 0.8552, tolerance: 0.002 }
    - { element: X, check: shear, field: capacity, value: 11136, tolerance: 0.002 }

- id: cib1983-member-sc24
  source: Recomputed by independent arithmetic from the CIB code 1983 (UNIDO survey), 8.4
  kind: recomputed
  job:
    version: 1
    code: cib:1983
    elements:
      - { id: X, type: member, material: SC24, section: { b: 45 mm, h: 220 mm }, service: dry, duration: medium-term, length: { lateral: 3 m }, forces: { My: 2 kN*m, V: 4 kN }, bearing: { force: 4 kN, length: 75 mm, end: 100 mm } }
  expect:
    - { element: X, check: bending, field: capacity, value: 2705800, tolerance: 0.002 }
    - { element: X, check: shear, field: capacity, value: 8580, tolerance: 0.002 }
    - { element: X, check: bearing, field: capacity, value: 4013.6, tolerance: 0.002 }

- id: cib1983-column-sc48
  source: Recomputed by independent arithmetic from the CIB code 1983 (UNIDO survey), 8.4.7.4
  kind: recomputed
  job:
    version: 1
    code: cib:1983
    elements:
      - { id: X, type: member, material: SC48, section: { b: 120 mm, h: 120 mm }, service: wet, duration: long-term, length: { y: 2.8 m, z: 2.8 m }, forces: { N: -40 kN } }
  expect:
    - { element: X, check: compression, field: capacity, value: 55250, tolerance: 0.002 }

- id: cib-floor-joist
  source: Recomputed by independent arithmetic from the CIB code, third draft, chapters 3 and 5, with this project's defaults
  kind: recomputed
  job:
    version: 1
    code: cib
    elements:
      - { id: X, type: beam, material: SC24, section: { b: 45 mm, h: 220 mm }, service: dry, spans: [ 4 m ], lateralRestraint: continuous, selfWeight: false, loads: [ { case: dead, area: 0.5 kPa }, { case: floor, area: 1.5 kPa } ], spacing: 400 mm, loadSharing: true }
  expect:
    - { element: X, check: bending, field: demand, value: 2340000, tolerance: 0.002 }
    - { element: X, check: bending, field: capacity, value: 3694400, tolerance: 0.002 }
    - { element: X, check: shear, field: demand, value: 2340, tolerance: 0.002 }
    - { element: X, check: shear, field: capacity, value: 8485.7, tolerance: 0.002 }
    - { element: X, check: deflection, field: demand, value: 8.6987, tolerance: 0.002 }
    - { element: X, check: deflection, field: capacity, value: 12, tolerance: 0.002 }

- id: cib-roof-beam-dead-load-governs
  source: Recomputed by independent arithmetic from the CIB code, third draft, chapters 3 and 5, with this project's defaults
  kind: recomputed
  job:
    version: 1
    code: cib
    elements:
      - { id: X, type: beam, material: SCL38, section: { b: 115 mm, h: 450 mm }, service: humid, spans: [ 7 m ], lateralRestraint: continuous, selfWeight: false, loads: [ { case: dead, uniform: 4 kN/m }, { case: roof, uniform: 1 kN/m } ], options: { deflectionLimits: 200 } }
  expect:
    - { element: X, check: bending, field: demand, value: 33075000, tolerance: 0.002 }
    - { element: X, check: bending, field: capacity, value: 60424000, tolerance: 0.002 }
    - { element: X, check: deflection, field: demand, value: 23.618, tolerance: 0.002 }
    - { element: X, check: deflection, field: capacity, value: 35, tolerance: 0.002 }

- id: cib-beam-nkb-point-load
  source: Recomputed by independent arithmetic from the CIB code, third draft, chapters 3 and 5, with this project's defaults
  kind: recomputed
  job:
    version: 1
    code: cib
    elements:
      - { id: X, type: beam, material: SC30, section: { b: 75 mm, h: 200 mm }, service: dry, spans: [ 3 m ], lateralRestraint: continuous, selfWeight: false, loads: [ { case: dead, uniform: 1 kN/m }, { case: floor, point: 3 kN, at: 1.5 m } ], options: { safety: nkb, reduceShear: true } }
  expect:
    - { element: X, check: bending, field: demand, value: 4050000, tolerance: 0.002 }
    - { element: X, check: bending, field: capacity, value: 6000000, tolerance: 0.002 }
    - { element: X, check: shear, field: demand, value: 3250, tolerance: 0.002 }
    - { element: X, check: deflection, field: demand, value: 6.3884, tolerance: 0.002 }

- id: cib1983-beam-floor-and-snow
  source: Recomputed by independent arithmetic from the CIB code 1983 (UNIDO survey), with this project's defaults
  kind: recomputed
  job:
    version: 1
    code: cib:1983
    elements:
      - { id: X, type: beam, material: SC30, section: { b: 90 mm, h: 300 mm }, service: humid, spans: [ 4.5 m ], lateralRestraint: continuous, selfWeight: false, loads: [ { case: dead, uniform: 1 kN/m }, { case: floor, uniform: 1.2 kN/m }, { case: snow, uniform: 1.5 kN/m } ] }
  expect:
    - { element: X, check: bending, field: demand, value: 12302000, tolerance: 0.002 }
    - { element: X, check: bending, field: capacity, value: 23143000, tolerance: 0.002 }
    - { element: X, check: deflection, field: demand, value: 12.354, tolerance: 0.002 }

- id: cib-modification-factors
  source: CIB code, third draft, Table 5.1.0b
  kind: published
  topic: cib-kmod
  given: { code: cib, duration: [ permanent, normal, short-term, very short-term, instantaneous ] }
  want: { kmod12: [ 0.6, 0.6, 0.7, 0.85, 1 ], kmod12_t90: [ 0.4, 0.4, 0.6, 0.8, 1 ], kmod3: [ 0.5, 0.5, 0.6, 0.7, 0.85 ], kmod3_t90: [ 0.35, 0.35, 0.5, 0.65, 0.85 ], deformation1: [ 0.7, 1, 1, 1, null ], deformation2: [ 0.6, 0.8, 0.8, 0.8, null ], deformation3: [ 0.4, 0.7, 0.7, 0.7, null ] }
  tolerance: 0

- id: cib1983-modification-factors
  source: UNIDO survey, Table 8-3
  kind: published
  topic: cib-kmod
  given: { code: cib:1983, duration: [ long-term, medium-term, short-term, very short-term, instantaneous ] }
  want: { kmod12: [ 0.55, 0.7, 0.8, 0.95, 1.1 ], kmod12_t90: [ 0.35, 0.5, 0.7, 0.9, 1.1 ], kmod3: [ 0.45, 0.6, 0.7, 0.8, 0.95 ], kmod3_t90: [ 0.3, 0.4, 0.6, 0.75, 0.95 ], deformation1: [ 0.7, 1, 1, 1, null ], deformation2: [ 0.6, 0.8, 0.8, 0.8, null ], deformation3: [ 0.4, 0.7, 0.7, 0.7, null ] }
  tolerance: 0

- id: cib-kcol-burgess-slenderness-800
  source: Burgess, CIB-W18/15-14-3
  kind: published
  topic: cib-kcol
  given: { fc0: 9.625 MPa, fm: 9.4875 MPa, E0: 8900 MPa, slenderness: 800, eta: 0.005 }
  want: { eulerStress: 0.1372 MPa, kcol_times_fc0: 0.1296 MPa }
  tolerance: 0.002

- id: cib-column-bow-burgess
  source: Burgess, CIB-W18/15-14-3
  kind: published
  topic: cib-column-bow
  given: { length: 8080 mm, eta: 0.005, section: rectangle }
  want: { e: 23.35 mm }
  tolerance: 0.002

- id: cib-overall-safety-factor
  source: Larsen, CIB-W18/11-1-1
  kind: recomputed
  topic: cib-overall-factor
  given: { liveShare: [ 0, 0.5, 1 ] }
  want: { ceb: [ 1.89, 1.995, 2.1 ], nkb: [ 1.5, 1.725, 1.95 ] }
  tolerance: 0.001

- id: cib-notch-solid
  source: Recomputed by independent arithmetic from the CIB code, third draft, 5.1.1.4b
  kind: recomputed
  topic: cib-notch
  given: { kind: solid, h: 200 mm, he: 150 mm, a_mm: [ 0, 60, 150, 300 ] }
  want: { kv: [ 0.75, 0.85, 1, 1 ] }
  tolerance: 0.001

- id: cib-notch-glulam
  source: Recomputed by independent arithmetic from the CIB code, third draft, 5.2.1b
  kind: recomputed
  topic: cib-notch
  given: { kind: glulam, h: 600 mm, he: 480 mm, a_mm: [ 0, 840, 1680 ] }
  want: { kv: [ 0.44, 0.72, 1 ] }
  tolerance: 0.001

- id: cib-beam-self-weight-default
  source: Recomputed by independent arithmetic from the CIB code, third draft, 3.3.1
  kind: recomputed
  job:
    version: 1
    code: cib
    elements:
      - { id: X, type: beam, material: SCL30, section: { b: 165 mm, h: 540 mm }, service: dry, spans: [ 9 m ], lateralRestraint: continuous, loads: [ { case: dead, uniform: 1 kN/m }, { case: floor, uniform: 2 kN/m } ] }
  expect:
    - { element: X, check: bending, field: demand, value: 50467000, tolerance: 0.003 }
    - { element: X, check: bending, field: capacity, value: 96583000, tolerance: 0.003 }
    - { element: X, check: shear, field: demand, value: 22430, tolerance: 0.003 }
    - { element: X, check: deflection, field: demand, value: 16.177, tolerance: 0.003 }
