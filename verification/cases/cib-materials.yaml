- id: cib-class-sc15
  source: CIB Structural Timber Design Code, third draft (CIB-W18 paper 11-100-1), Table 5.1.0a
  kind: published
  topic: cib-class
  given: { code: cib, material: SC15 }
  want: { fm: 15 MPa, ft0: 6 MPa, ft90: 0.75 MPa, fc0: 14 MPa, fc90: 6 MPa, fv: 2.5 MPa, E05: 4200 MPa, E: 6000 MPa, E90: 250 MPa, G: 500 MPa }
  tolerance: 0

- id: cib-class-sc19
  source: CIB Structural Timber Design Code, third draft (CIB-W18 paper 11-100-1), Table 5.1.0a
  kind: published
  topic: cib-class
  given: { code: cib, material: SC19 }
  want: { fm: 19 MPa, ft0: 9 MPa, ft90: 0.75 MPa, fc0: 18 MPa, fc90: 7 MPa, fv: 3 MPa, E05: 5400 MPa, E: 7200 MPa, E90: 300 MPa, G: 600 MPa }
  tolerance: 0

- id: cib-class-sc24
  source: CIB Structural Timber Design Code, third draft (CIB-W18 paper 11-100-1), Table 5.1.0a
  kind: published
  topic: cib-class
  given: { code: cib, material: SC24 }
  want: { fm: 24 MPa, ft0: 16 MPa, ft90: 0.75 MPa, fc0: 23 MPa, fc90: 7 MPa, fv: 3 MPa, E05: 6900 MPa, E: 8500 MPa, E90: 350 MPa, G: 700 MPa }
  tolerance: 0

- id: cib-class-sc30
  source: CIB Structural Timber Design Code, third draft (CIB-W18 paper 11-100-1), Table 5.1.0a
  kind: published
  topic: cib-class
  given: { code: cib, material: SC30 }
  want: { fm: 30 MPa, ft0: 20 MPa, ft90: 0.75 MPa, fc0: 28 MPa, fc90: 7 MPa, fv: 3 MPa, E05: 8000 MPa, E: 10000 MPa, E90: 400 MPa, G: 800 MPa }
  tolerance: 0

- id: cib-class-scl30
  source: CIB Structural Timber Design Code, third draft (CIB-W18 paper 11-100-1), Table 5.2.0
  kind: published
  topic: cib-class
  given: { code: cib, material: SCL30 }
  want: { fm: 30 MPa, ft0: 20 MPa, ft90: 0.75 MPa, fc0: 28 MPa, fc90: 7 MPa, fv: 3 MPa, E05: 8000 MPa, E: 10000 MPa, E90: 400 MPa, G: 800 MPa }
  tolerance: 0

- id: cib-class-scl38
  source: CIB Structural Timber Design Code, third draft (CIB-W18 paper 11-100-1), Table 5.2.0
  kind: published
  topic: cib-class
  given: { code: cib, material: SCL38 }
  want: { fm: 38 MPa, ft0: 25 MPa, ft90: 0.75 MPa, fc0: 36 MPa, fc90: 7 MPa, fv: 3 MPa, E05: 9600 MPa, E: 12000 MPa, E90: 500 MPa, G: 1000 MPa }
  tolerance: 0

- id: cib-class-scl47
  source: CIB Structural Timber Design Code, third draft (CIB-W18 paper 11-100-1), Table 5.2.0
  kind: published
  topic: cib-class
  given: { code: cib, material: SCL47 }
  want: { fm: 47 MPa, ft0: 30 MPa, ft90: 0.75 MPa, fc0: 45 MPa, fc90: 7 MPa, fv: 3 MPa, E05: 9600 MPa, E: 12000 MPa, E90: 500 MPa, G: 1000 MPa }
  tolerance: 0

- id: cib1983-classes
  source: UNIDO ID/WG.525/7 (1992), Table 8-1
  kind: published
  topic: cib-class-table
  given: { code: cib:1983, material: [ SC5, SC6, SC8, SC10, SC12, SC15, SC19, SC24, SC30, SC38, SC48, SC60, SC75 ] }
  want: { fm_MPa: [ 5, 6, 7.5, 9.5, 12, 15, 19, 24, 30, 38, 48, 60, 75 ], ft0_MPa: [ 2.5, 3.2, 4.1, 5.4, 7, 9.1, 11.8, 15.5, 20, 25, 34, 44, 54 ], fc0_MPa: [ 5.8, 7, 8.4, 10, 12, 14.5, 17.5, 21, 25, 30, 36, 43, 52 ], fv_MPa: [ 1, 1.1, 1.3, 1.5, 1.7, 2, 2.2, 2.6, 3, 3.5, 4, 4.6, 5.2 ], E05_MPa: [ 2300, 2600, 3000, 3500, 4000, 4600, 5300, 6100, 7000, 8100, 9300, 10600, 12200 ] }
  tolerance: 0

- id: cib1983-density-classes
  source: UNIDO ID/WG.525/7 (1992), Table 8-2
  kind: published
  topic: cib-density-class
  given: { densityClass: [ D300, D400, D500, D600, D800 ] }
  want: { relativeDensity: [ 0.32, 0.4, 0.5, 0.63, 0.78 ], ft90_MPa: [ 0.4, 0.5, 0.65, 0.85, 1.1 ], fc90_MPa: [ 2, 3, 4.5, 6.8, 10.1 ] }
  tolerance: 0
