- id: national-junac-ck
  source: JUNAC, Manual de diseno para maderas del Grupo Andino, Table 9.2, as quoted in the tests of a public library for NTE E.010
  kind: published
  topic: junac-ck
  given: { group: [ A, B, C ] }
  want: { Ck: [ 17.98, 18.34, 18.42 ] }
  tolerance: 0.0005

- id: national-junac-column-long
  source: A public calculation-sheet library for the Peruvian NTE E.010, control value of its column sheet, 14.02 tf
  kind: published
  job:
    version: 1
    code: junac
    elements:
      - { id: X, type: member, material: B, section: { b: 140 mm, h: 140 mm }, service: dry, length: { y: 2.6 m, z: 2.6 m }, forces: { N: -58.84 kN } }
  expect:
    - { element: X, check: compression, field: capacity, value: 137489, tolerance: 0.002 }

- id: national-junac-column-short
  source: A public calculation-sheet library for the Peruvian NTE E.010, test at slenderness 8
  kind: published
  job:
    version: 1
    code: junac
    elements:
      - { id: X, type: member, material: B, section: { b: 140 mm, h: 140 mm }, service: dry, length: { y: 1.12 m, z: 1.12 m }, forces: { N: -100 kN } }
  expect:
    - { element: X, check: compression, field: capacity, value: 211431, tolerance: 0.002 }

- id: national-junac-column-intermediate
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 7.3 and 7.4
  kind: recomputed
  job:
    version: 1
    code: junac
    elements:
      - { id: X, type: member, material: A, section: { b: 90 mm, h: 140 mm }, service: dry, length: { y: 1.8 m, z: 1.35 m }, forces: { N: -100 kN } }
  expect:
    - { element: X, check: compression, field: capacity, value: 150247, tolerance: 0.002 }

- id: national-junac-beam-column
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 7.3 and 7.4
  kind: recomputed
  job:
    version: 1
    code: junac
    elements:
      - { id: X, type: member, material: B, section: { b: 140 mm, h: 140 mm }, service: dry, length: { y: 2.6 m, z: 2.6 m }, forces: { N: -60 kN, My: 1.5 kN*m } }
  expect:
    - { element: X, check: combined, field: utilisation, value: 0.73837, tolerance: 0.002 }

- id: national-junac-beam
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 7.3 and 7.4
  kind: recomputed
  job:
    version: 1
    code: junac
    elements:
      - { id: X, type: member, material: B, section: { b: 65 mm, h: 240 mm }, service: dry, forces: { My: 4.2 kN*m, V: 3.6 kN }, bearing: { force: 4 kN, length: 80 mm, end: 0 mm } }
  expect:
    - { element: X, check: bending, field: capacity, value: 9179020, tolerance: 0.002 }
    - { element: X, check: shear, field: capacity, value: 12238.7, tolerance: 0.002 }
    - { element: X, check: bearing, field: capacity, value: 14278.5, tolerance: 0.002 }

- id: national-junac-tie
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 7.3 and 7.4
  kind: recomputed
  job:
    version: 1
    code: junac
    elements:
      - { id: X, type: member, material: C, section: { b: 40 mm, h: 140 mm }, service: dry, forces: { N: 15 kN, My: 0.5 kN*m } }
  expect:
    - { element: X, check: tension, field: capacity, value: 41187.9, tolerance: 0.002 }
    - { element: X, check: combined, field: utilisation, value: 0.754382, tolerance: 0.002 }

- id: national-junac-allowable
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), Table 7-2
  kind: recomputed
  topic: junac-allowable
  given: { bending: 680, compression: 290, shear: 60, compressionPerp: 64 }
  want: { bending: 212.87, compression: 145, shear: 15, compressionPerp: 40 }
  tolerance: 0.00001

- id: national-nds1986-column-intermediate
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 1.3 and 1.4
  kind: recomputed
  job:
    version: 1
    code: nds1986
    elements:
      - { id: X, type: member, material: { kind: solid, fm: 1500 psi, ft0: 1000 psi, fc0: 1250 psi, fc90: 625 psi, fv: 95 psi, E: 1800000 psi }, section: { b: 5.5 in, h: 5.5 in }, service: dry, duration: 10 years, length: { y: 10 ft, z: 10 ft }, forces: { N: -90 kN } }
  expect:
    - { element: X, check: compression, field: capacity, value: 137974, tolerance: 0.002 }

- id: national-nds1986-column-long-wet
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 1.3 and 1.4
  kind: recomputed
  job:
    version: 1
    code: nds1986
    elements:
      - { id: X, type: member, material: { kind: solid, fm: 1500 psi, ft0: 1000 psi, fc0: 1250 psi, fc90: 625 psi, fv: 95 psi, E: 1800000 psi }, section: { b: 3.5 in, h: 5.5 in }, service: wet, duration: 2 months, length: { y: 10 ft, z: 10 ft }, forces: { N: -30 kN } }
  expect:
    - { element: X, check: compression, field: capacity, value: 38155.4, tolerance: 0.002 }

- id: national-nds1986-beam-intermediate
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 1.3 and 1.4
  kind: recomputed
  job:
    version: 1
    code: nds1986
    elements:
      - { id: X, type: member, material: { kind: solid, fm: 1500 psi, ft0: 1000 psi, fc0: 1250 psi, fc90: 625 psi, fv: 95 psi, E: 1800000 psi }, section: { b: 3.5 in, h: 11.25 in }, service: dry, duration: 10 years, length: { lateral: 30 ft }, forces: { My: 8 kN*m, V: 7 kN }, bearing: { force: 12 kN, length: 3.5 in, end: 6 in } }
  expect:
    - { element: X, check: bending, field: capacity, value: 11780400, tolerance: 0.002 }
    - { element: X, check: shear, field: capacity, value: 11092.8, tolerance: 0.002 }
    - { element: X, check: bearing, field: capacity, value: 37705.6, tolerance: 0.002 }

- id: national-nds1986-deep-timber
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 1.3 and 1.4
  kind: recomputed
  job:
    version: 1
    code: nds1986
    elements:
      - { id: X, type: member, material: { kind: solid, fm: 1500 psi, ft0: 1000 psi, fc0: 1250 psi, fc90: 625 psi, fv: 95 psi, E: 1800000 psi }, section: { b: 7.5 in, h: 17.5 in }, service: dry, duration: permanent, forces: { My: 40 kN*m } }
  expect:
    - { element: X, check: bending, field: capacity, value: 55993000, tolerance: 0.002 }

- id: national-nds1986-beam-column
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 1.3 and 1.4
  kind: recomputed
  job:
    version: 1
    code: nds1986
    elements:
      - { id: X, type: member, material: { kind: solid, fm: 1500 psi, ft0: 1000 psi, fc0: 1250 psi, fc90: 625 psi, fv: 95 psi, E: 1800000 psi }, section: { b: 5.5 in, h: 7.5 in }, service: dry, duration: 2 months, length: { y: 12 ft, z: 6 ft }, forces: { N: -80 kN, My: 4 kN*m } }
  expect:
    - { element: X, check: combined, field: utilisation, value: 0.829043, tolerance: 0.002 }

- id: national-nds1986-tie
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 1.3 and 1.4
  kind: recomputed
  job:
    version: 1
    code: nds1986
    elements:
      - { id: X, type: member, material: { kind: solid, fm: 1500 psi, ft0: 1000 psi, fc0: 1250 psi, fc90: 625 psi, fv: 95 psi, E: 1800000 psi }, section: { b: 1.5 in, h: 7.25 in }, service: wet, duration: 10 years, forces: { N: 20 kN, My: 0.6 kN*m } }
  expect:
    - { element: X, check: tension, field: capacity, value: 40634.5, tolerance: 0.002 }
    - { element: X, check: combined, field: utilisation, value: 0.805467, tolerance: 0.002 }

- id: national-nds1986-allowable-softwood
  note: The size exponent is taken as 1/9, as elsewhere in the code; the copy of the survey that was used reads 1/4.
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 1.2
  kind: recomputed
  topic: nds1986-allowable
  given: { wood: softwood, MOR05_psi: 5600, Emean_psi: 1560000, strengthRatio: 0.45, depth_in: 7.25 }
  want: { Fb_psi: 1040.01, Ft_psi: 660, E_psi: 1493620 }
  tolerance: 0.00001

- id: national-nbr-beam-column-intermediate
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 5.2
  kind: recomputed
  job:
    version: 1
    code: nbr7190-1982
    elements:
      - { id: X, type: member, material: { kind: hardwood, fm: 13.5 MPa, ft0: 13.5 MPa, fc0: 8.5 MPa, fc90: 2.55 MPa, fv: 1.2 MPa, E: 9400 MPa }, section: { b: 120 mm, h: 120 mm }, service: dry, length: { y: 1.8 m, z: 1.8 m }, forces: { N: -50 kN, My: 1 kN*m } }
  expect:
    - { element: X, check: compression, field: capacity, value: 102045, tolerance: 0.002 }
    - { element: X, check: combined, field: utilisation, value: 0.67466, tolerance: 0.002 }

- id: national-nbr-beam-column-long
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 5.2
  kind: recomputed
  job:
    version: 1
    code: nbr7190-1982
    elements:
      - { id: X, type: member, material: { kind: hardwood, fm: 13.5 MPa, ft0: 13.5 MPa, fc0: 8.5 MPa, fc90: 2.55 MPa, fv: 1.2 MPa, E: 9400 MPa }, section: { b: 120 mm, h: 160 mm }, service: dry, length: { y: 3 m, z: 3 m }, forces: { N: -30 kN, My: 2.5 kN*m } }
  expect:
    - { element: X, check: compression, field: capacity, value: 59375.5, tolerance: 0.002 }
    - { element: X, check: combined, field: utilisation, value: 0.8014, tolerance: 0.002 }

- id: national-nbr-beam-column-long-small-moment
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 5.2
  kind: recomputed
  job:
    version: 1
    code: nbr7190-1982
    elements:
      - { id: X, type: member, material: { kind: hardwood, fm: 13.5 MPa, ft0: 13.5 MPa, fc0: 8.5 MPa, fc90: 2.55 MPa, fv: 1.2 MPa, E: 9400 MPa }, section: { b: 100 mm, h: 100 mm }, service: dry, length: { y: 3.2 m, z: 3.2 m }, forces: { N: -15 kN, My: 0.1 kN*m } }
  expect:
    - { element: X, check: compression, field: capacity, value: 18875, tolerance: 0.002 }
    - { element: X, check: combined, field: utilisation, value: 0.794703, tolerance: 0.002 }

- id: national-nbr-allowable
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 5.2
  kind: recomputed
  topic: nbr-allowable
  given: { MOR_MPa: 90, crushing_MPa: 42.5, shear_MPa: 12, E_MPa: 9400 }
  want: { Fb_MPa: 13.5, Ft_MPa: 13.5, Fc_MPa: 8.5, Fc90_MPa: 2.55, Fv_MPa: 1.2, lambda0: 63.9764 }
  tolerance: 0.00001

- id: national-ms544-joist
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), Tables 3-2 and 3-3
  kind: recomputed
  job:
    version: 1
    code: ms544-1978
    elements:
      - { id: X, type: member, material: B Standard, section: { b: 50 mm, h: 200 mm }, service: dry, duration: permanent, loadSharing: true, forces: { My: 3 kN*m, V: 4 kN } }
  expect:
    - { element: X, check: bending, field: capacity, value: 4550540, tolerance: 0.002 }
    - { element: X, check: shear, field: capacity, value: 8595.46, tolerance: 0.002 }

- id: national-ms544-braced-post
  note: The copy of the survey that was used reads 70 psi for this grade, where the ratio to the basic stress gives 750.
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), Tables 3-2 and 3-3
  kind: recomputed
  job:
    version: 1
    code: ms544-1978
    elements:
      - { id: X, type: member, material: D Standard, section: { b: 100 mm, h: 100 mm }, service: dry, duration: permanent, forces: { N: -30 kN } }
  expect:
    - { element: X, check: compression, field: capacity, value: 51710.7, tolerance: 0.002 }

- id: national-ms544-prototype
  source: UNIDO ID/WG.525/7 (1992), 3.2.5
  kind: published
  topic: ms544-prototype
  given: { tests: [ 1, 5 ] }
  want: { factor: [ 2.5, 2 ] }
  tolerance: 0

- id: national-philippines-column
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 4.1.2 and 4.2.1
  kind: recomputed
  job:
    version: 1
    code: philippines
    elements:
      - { id: X, type: member, material: { kind: hardwood, fm: 16 MPa, ft0: 16 MPa, fc0: 10 MPa, fc90: 2.4 MPa, fv: 1.3 MPa, E: 7500 MPa }, section: { b: 100 mm, h: 150 mm }, service: dry, duration: 10 years, length: { y: 2.8 m, z: 2.8 m }, forces: { N: -30 kN } }
  expect:
    - { element: X, check: compression, field: capacity, value: 43275.7, tolerance: 0.002 }

- id: national-philippines-joint-group
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 4.2.2
  kind: recomputed
  topic: philippines-joint-group
  given: { specificGravity: [ 0.8, 0.63, 0.5, 0.46, 0.36 ] }
  want: { group: [ I, II, II, III, III ] }
  tolerance: 0

- id: national-as1988-grade-green
  source: UNIDO ID/WG.525/7 (1992), Table 2-2
  kind: published
  topic: as1988-stress-grade
  given: { group: [ S1, S3, S5, S7 ], grade: [ 1, 2, 3, 4 ] }
  want: { stressGrade: [ F27, F14, F7, F3 ] }
  tolerance: 0

- id: national-as1988-grade-dry-corrected
  note: In the copy of the survey that was used, the first row of the table stands one column too far left.
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), Table 2-3
  kind: recomputed
  topic: as1988-stress-grade
  given: { group: [ SD2, SD5, SD8 ], grade: [ 1, 1, 1 ] }
  want: { stressGrade: [ F34, F17, F8 ] }
  tolerance: 0

- id: national-as1988-group-one-up
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), Tables 2-4 to 2-6
  kind: recomputed
  topic: as1988-strength-group
  given: { seasoned: false, MOR_MPa: 75, MOE_MPa: 12500, crushing_MPa: 33 }
  want: { group: S3 }
  tolerance: 0

- id: national-as1988-group-stiff
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), Tables 2-4 to 2-6
  kind: recomputed
  topic: as1988-strength-group
  given: { seasoned: true, MOR_MPa: 80, MOE_MPa: 16500, crushing_MPa: 56 }
  want: { group: SD4 }
  tolerance: 0

- id: national-as1988-group-weakest
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), Tables 2-4 to 2-6
  kind: recomputed
  topic: as1988-strength-group
  given: { seasoned: false, MOR_MPa: 55, MOE_MPa: 12500, crushing_MPa: 37 }
  want: { group: S5 }
  tolerance: 0

- id: national-as1988-group-by-density
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), Tables 2-7 and 2-8
  kind: recomputed
  topic: as1988-density-groups
  given: { airDry_kg_m3: 850, basic_kg_m3: 660 }
  want: { unseasoned: S4, seasoned: SD4, joint: J2, jointSeasoned: JD2 }
  tolerance: 0

- id: national-as1988-k12
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 2.3.1
  kind: recomputed
  topic: as1988-k12
  given: { rhoS: [ 8, 10, 15, 20, 30 ] }
  want: { k12: [ 1, 1, 0.75, 0.5, 0.222222 ] }
  tolerance: 0.00001

- id: national-hankinson
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 1.4.7 and 2.3.8
  kind: recomputed
  topic: hankinson
  given: { parallel: 10, perpendicular: 4, angle_deg: [ 0, 30, 60, 90 ] }
  want: { value: [ 10, 7.27273, 4.70588, 4 ] }
  tolerance: 0.00001

- id: national-as1988-tie
  source: Recomputed by independent arithmetic from UNIDO ID/WG.525/7 (1992), 2.3.3, 2.3.4 and Table 2-1
  kind: recomputed
  job:
    version: 1
    code: as1720-1988
    elements:
      - { id: X, type: member, material: F11, section: { b: 45 mm, h: 140 mm }, service: dry, factors: { k1: 1.4, k11: 1 }, forces: { N: 25 kN, My: 0.8 kN*m } }
  expect:
    - { element: X, check: tension, field: capacity, value: 58212, tolerance: 0.002 }
    - { element: X, check: bending, field: capacity, value: 2263800, tolerance: 0.002 }
    - { element: X, check: combined, field: utilisation, value: 0.782853, tolerance: 0.002 }
