- id: basis-c24-nds-joist
  source: Recomputed by independent arithmetic from the table of the change of basis in the manual
  kind: recomputed
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: member, material: C24, section: { b: 38 mm, h: 235 mm }, service: dry, duration: 10 years, length: { y: 4000 mm }, forces: { N: -15 kN, My: 1.5 kN*m } }
  expect:
    - { element: X, check: bending, field: capacity, value: 3382300, tolerance: 0.02 }
    - { element: X, check: compression, field: capacity, value: 64880, tolerance: 0.02 }

- id: basis-gl24h-nds
  source: Recomputed by independent arithmetic from the table of the change of basis in the manual
  kind: recomputed
  job:
    version: 1
    code: nds
    elements:
      - { id: X, type: member, material: GL24h, section: { b: 140 mm, h: 630 mm }, service: dry, duration: 10 years, forces: { My: 80 kN*m }, span: 10 m }
  expect:
    - { element: X, check: bending, field: capacity, value: 106800000, tolerance: 0.02 }

- id: basis-c24-as1720
  source: Recomputed by independent arithmetic from the table of the change of basis in the manual
  kind: recomputed
  job:
    version: 1
    code: as1720
    elements:
      - { id: X, type: member, material: C24, section: { b: 45 mm, h: 145 mm }, service: dry, duration: 5 months, length: { y: 3600 mm }, forces: { N: -10 kN, My: 0.8 kN*m } }
  expect:
    - { element: X, check: bending, field: capacity, value: 2119300, tolerance: 0.02 }
    - { element: X, check: compression, field: capacity, value: 24863, tolerance: 0.02 }

- id: basis-dfl-no2-ec5-rafter
  source: Recomputed by independent arithmetic from the table of the change of basis in the manual
  kind: recomputed
  job:
    version: 1
    code: ec5
    elements:
      - { id: X, type: member, material: DF-L No.2, section: { b: 38 mm, h: 184 mm }, service: dry, duration: medium-term, length: { y: 3600 mm }, forces: { N: -12 kN, My: 1 kN*m } }
  expect:
    - { element: X, check: bending, field: capacity, value: 2235300, tolerance: 0.02 }
    - { element: X, check: compression, field: capacity, value: 47437, tolerance: 0.02 }
