- id: frame-logan-5-30-fixed-portal
  source: JWock82/Pynite v3.0.0 (commit 6500e19), Testing/test_2D_frames.py; Logan, A First Course in the Finite Element Method, 4th ed., problem 5.30
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: T1, type: frame, material: { E: 30000 ksi }, section: { A: 12 in^2, I: 200 in^4 }, nodes: { A: { x: 0 ft, y: 0 ft }, B: { x: 0 ft, y: 30 ft }, C: { x: 15 ft, y: 40 ft }, D: { x: 35 ft, y: 40 ft }, E: { x: 50 ft, y: 30 ft }, F: { x: 50 ft, y: 0 ft } }, members: [ { id: AB, from: A, to: B }, { id: BC, from: B, to: C }, { id: CD, from: C, to: D }, { id: DE, from: D, to: E }, { id: EF, from: E, to: F } ], supports: { A: fixed, F: fixed }, selfWeight: false, loads: [ { case: dead, node: C, Fy: -30 kip }, { case: dead, node: D, Fy: -30 kip } ] }
  expect:
    - { element: T1, path: analysis.cases.dead.reactions.A.Fx, value: 51989.48, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.reactions.A.Fy, value: 133446.65, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.reactions.A.M, value: -204510960, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.reactions.F.M, value: 204510960, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.displacements.C.uy, value: -169.33563, tolerance: 0.001 }

- id: frame-portal-rotational-spring-base
  source: anaStruct 1.6.2 (commit be480dc), tests/test_e2e.py, example 3
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: T1, type: frame, material: { E: 10000 MPa }, section: { A: 1500 mm^2, I: 500000000 mm^4 }, nodes: { A: { x: 0 m, y: 0 m }, B: { x: 0 m, y: 5 m }, C: { x: 5 m, y: 5 m }, D: { x: 5 m, y: 0 m } }, members: [ { id: AB, from: A, to: B }, { id: BC, from: B, to: C }, { id: CD, from: C, to: D } ], supports: { A: fixed, D: { x: fixed, y: fixed, rotation: 4000 kN*m/rad } }, selfWeight: false, loads: [ { case: dead, node: B, Fx: 30 kN }, { case: dead, member: BC, uniform: 10 kN/m } ] }
  expect:
    - { element: T1, path: analysis.cases.dead.displacements.C.ux, value: 57.540201, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.displacements.C.uy, value: -12.87382, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.displacements.B.ux, value: 62.64607, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.displacements.C.rz, value: -0.0021605118, tolerance: 0.001 }

- id: frame-internal-hinge-symmetry
  source: anaStruct issue 44 (the values that the report asks for)
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: T1, type: frame, material: { E: 10000 MPa }, section: { A: 100000 mm^2, I: 800000000 mm^4 }, nodes: { A: { x: 0 m, y: 0 m }, B: { x: 5 m, y: 0 m }, C: { x: 10 m, y: 0 m } }, members: [ { id: AB, from: A, to: B, ends: [ rigid, pinned ] }, { id: BC, from: B, to: C } ], supports: { A: fixed, C: fixed }, selfWeight: false, loads: [ { case: dead, member: [ AB, BC ], uniform: 9 kN/m } ] }
  expect:
    - { element: T1, path: analysis.cases.dead.reactions.A.Fy, value: 45000, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.reactions.C.Fy, value: 45000, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.reactions.A.M, value: 112500000, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.reactions.C.M, value: -112500000, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.members.AB.start.M, value: -112500000, tolerance: 0.001 }

- id: frame-two-span-beam
  source: ccaprani/pycba 1.0.1 (commit 89fb932), tests/test_basic.py, test_2span_udl
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: T1, type: frame, material: { E: 30000 MPa }, section: { A: 180000 mm^2, I: 6000000000 mm^4 }, nodes: { A: { x: 0 m, y: 0 m }, B: { x: 7.5 m, y: 0 m }, C: { x: 14.5 m, y: 0 m } }, members: [ { id: AB, from: A, to: B }, { id: BC, from: B, to: C } ], supports: { A: pinned, B: roller, C: roller }, selfWeight: false, loads: [ { case: floor, member: [ AB, BC ], uniform: 20 kN/m } ] }
  expect:
    - { element: T1, path: analysis.cases.floor.reactions.A.Fy, value: 57416.667, tolerance: 0.0001 }
    - { element: T1, path: analysis.cases.floor.reactions.B.Fy, value: 181422.62, tolerance: 0.0001 }
    - { element: T1, path: analysis.cases.floor.reactions.C.Fy, value: 51160.714, tolerance: 0.0001 }

- id: frame-three-hinged-portal
  source: JWock82/Pynite v3.0.0 (commit 6500e19), model of test_Kassimali_3_35 in Testing/test_2D_frames.py, run
  kind: peer
  job:
    version: 1
    code: ec5
    elements:
      - { id: T1, type: frame, material: { E: 29000 ksi }, section: { A: 7.65 in^2, I: 204 in^4 }, nodes: { A: { x: 0 ft, y: 0 ft }, B: { x: 24 ft, y: 0 ft }, C: { x: 0 ft, y: 12 ft }, D: { x: 24 ft, y: 12 ft }, E: { x: 12 ft, y: 24 ft } }, members: [ { id: AC, from: A, to: C }, { id: BD, from: B, to: D }, { id: CE, from: C, to: E, ends: [ rigid, pinned ] }, { id: ED, from: E, to: D } ], supports: { A: pinned, B: pinned }, selfWeight: false, loads: [ { case: dead, member: AC, point: 20 kip, at: 12 ft, direction: right }, { case: dead, member: [ CE, ED ], uniform: 1.5 kip/ft, per: slope } ] }
  expect:
    - { element: T1, path: analysis.cases.dead.reactions.A.Fx, value: -38415, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.reactions.A.Fy, value: 68751, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.reactions.B.Fx, value: -50549.4, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.reactions.B.Fy, value: 157715, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.members.ED.end.M, value: -184890000, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.members.BD.end.M, value: 184890000, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.members.CE.start.N, value: -84358.1, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.displacements.E.uy, value: 1.73824, tolerance: 0.001 }

- id: frame-rafter-plan-slope-normal
  source: JWock82/Pynite v3.0.0 (commit 6500e19), run
  kind: peer
  job:
    version: 1
    code: ec5
    elements:
      - { id: T1, type: frame, material: { E: 11000 MPa }, section: 45x195 mm, spacing: 600 mm, nodes: { A: { x: 0 m, y: 0 m }, B: { x: 4 m, y: 3 m } }, members: [ { id: AB, from: A, to: B } ], supports: { A: pinned, B: roller }, selfWeight: false, loads: [ { case: dead, member: AB, area: 0.8 kPa, per: slope }, { case: snow, member: AB, area: 0.8 kPa, per: plan }, { case: wind, member: AB, area: -0.8 kPa, direction: normal } ] }
  expect:
    - { element: T1, path: analysis.cases.dead.reactions.B.Fy, value: 1200, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.members.AB.start.N, value: -720, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.members.AB.start.V, value: 960, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.snow.reactions.B.Fy, value: 960, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.snow.members.AB.start.N, value: -576, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.snow.members.AB.start.V, value: 768, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.wind.reactions.B.Fy, value: -1500, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.wind.members.AB.start.N, value: -900, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.wind.members.AB.start.V, value: -1200, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.members.AB.Mmax, value: 1200000, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.snow.members.AB.Mmax, value: 960000, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.wind.members.AB.Mmin, value: -1500000, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.wind.reactions.A.Fx, value: 1440, tolerance: 0.001 }

- id: frame-fink-continuous-chords
  source: JWock82/Pynite v3.0.0 (commit 6500e19), run; loads and sizes after CIB-W18/15-14-1, annexes 1 and 2; the pitch is one of annex 1
  kind: peer
  job:
    version: 1
    code: ec5
    elements:
      - { id: T1, type: frame, material: { E: 7000 MPa }, truss: { shape: fink, span: 8 m, pitch: 30 deg, top: 45x120 mm, bottom: 45x95 mm, web: 45x70 mm }, selfWeight: false, loads: [ { case: dead, member: top, uniform: 0.53 kN/m, per: plan }, { case: dead, member: bottom, uniform: 0.3 kN/m }, { case: snow, member: left, uniform: 1.13 kN/m, per: plan }, { case: storage, member: L1L2, uniform: 0.75 kN/m } ] }
  expect:
    - { element: T1, path: analysis.cases.dead.reactions.L0.Fy, value: 3320, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.members.L0U1.start.N, value: -5373.48, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.members.L0U1.end.M, value: -233440, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.members.L0U1.Mmax, value: 161132, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.members.L0L1.start.N, value: 4474.61, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.displacements.U2.uy, value: -2.0941, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.snow.reactions.L3.Fy, value: 1130, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.snow.members.U1L1.start.N, value: -2418.1, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.snow.members.L1U2.start.N, value: 2407.74, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.snow.members.L0U1.end.M, value: -532177, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.snow.displacements.L3.ux, value: 0.736989, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.storage.members.L1L2.start.M, value: -262615, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.storage.members.L1L2.Mmax, value: 404052, tolerance: 0.001 }

- id: frame-semi-rigid-portal
  source: JWock82/Pynite v3.0.0 (commit 6500e19), run
  kind: peer
  job:
    version: 1
    code: ec5
    elements:
      - { id: T1, type: frame, material: { E: 11500 MPa }, section: 140x540 mm, nodes: { A: { x: 0 m, y: 0 m }, B: { x: 0 m, y: 4 m }, C: { x: 6 m, y: 5.5 m }, D: { x: 12 m, y: 4 m }, E: { x: 12 m, y: 0 m } }, members: [ { id: AB, from: A, to: B }, { id: BC, from: B, to: C, ends: [ 20000 kN*m/rad, 5000 kN*m/rad ] }, { id: CD, from: C, to: D, ends: [ rigid, 20000 kN*m/rad ] }, { id: DE, from: D, to: E } ], supports: { A: pinned, E: pinned }, selfWeight: false, loads: [ { case: snow, member: [ BC, CD ], uniform: 6 kN/m, per: plan }, { case: wind, member: AB, uniform: 3 kN/m, direction: right } ] }
  expect:
    - { element: T1, path: analysis.cases.snow.reactions.A.Fx, value: 14210.7, tolerance: 0.002 }
    - { element: T1, path: analysis.cases.snow.members.BC.start.M, value: -56842700, tolerance: 0.002 }
    - { element: T1, path: analysis.cases.snow.members.BC.end.M, value: 29841200, tolerance: 0.002 }
    - { element: T1, path: analysis.cases.snow.members.BC.Mmax, value: 30893000, tolerance: 0.002 }
    - { element: T1, path: analysis.cases.snow.displacements.C.uy, value: -34.7398, tolerance: 0.002 }
    - { element: T1, path: analysis.cases.wind.reactions.E.Fx, value: -2562.58, tolerance: 0.002 }
    - { element: T1, path: analysis.cases.wind.reactions.A.Fy, value: -2000, tolerance: 0.002 }
    - { element: T1, path: analysis.cases.wind.members.CD.end.M, value: -10250300, tolerance: 0.002 }
    - { element: T1, path: analysis.cases.wind.displacements.B.ux, value: 11.3864, tolerance: 0.002 }

- id: frame-king-post-joint-slip
  source: JWock82/Pynite v3.0.0 (commit 6500e19), run
  kind: peer
  job:
    version: 1
    code: ec5
    elements:
      - { id: T1, type: frame, material: { E: 11000 MPa }, section: 75x175 mm, ends: pinned, slip: 15 kN/mm, nodes: { A: { x: 0 m, y: 0 m }, B: { x: 3 m, y: 0 m }, C: { x: 6 m, y: 0 m }, D: { x: 3 m, y: 1.5 m } }, members: [ { id: AB, from: A, to: B }, { id: BC, from: B, to: C }, { id: AD, from: A, to: D }, { id: DC, from: D, to: C }, { id: BD, from: B, to: D } ], supports: { A: pinned, C: roller }, selfWeight: false, loads: [ { case: dead, node: D, Fy: -8 kN }, { case: dead, node: B, Fy: -4 kN }, { case: dead, member: [ AD, DC ], uniform: 1 kN/m, per: slope } ] }
  expect:
    - { element: T1, path: analysis.cases.dead.members.AB.start.N, value: 15354.1, tolerance: 0.002 }
    - { element: T1, path: analysis.cases.dead.members.AD.start.N, value: -17916.4, tolerance: 0.002 }
    - { element: T1, path: analysis.cases.dead.members.BD.start.N, value: 4000, tolerance: 0.002 }
    - { element: T1, path: analysis.cases.dead.displacements.B.uy, value: -11.317, tolerance: 0.002 }
    - { element: T1, path: analysis.cases.dead.displacements.D.uy, value: -10.7421, tolerance: 0.002 }
    - { element: T1, path: analysis.cases.dead.displacements.C.ux, value: 4.73241, tolerance: 0.002 }

- id: frame-shear-deformation-two-span
  source: ccaprani/pycba 1.0.1 (commit 89fb932), Timoshenko element, run
  kind: peer
  job:
    version: 1
    code: ec5
    elements:
      - { id: T1, type: frame, material: { E: 11500 MPa, G: 650 MPa }, section: 140x630 mm, shearDeformation: true, nodes: { A: { x: 0 m, y: 0 m }, B: { x: 3 m, y: 0 m }, C: { x: 6 m, y: 0 m }, D: { x: 10 m, y: 0 m } }, members: [ { id: AB, from: A, to: B }, { id: BC, from: B, to: C }, { id: CD, from: C, to: D } ], supports: { A: pinned, C: roller, D: roller }, selfWeight: false, loads: [ { case: floor, member: [ AB, BC, CD ], uniform: 15 kN/m }, { case: floor, member: CD, point: 40 kN, at: 1 m } ] }
  expect:
    - { element: T1, path: analysis.cases.floor.reactions.A.Fy, value: 35347.3, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.floor.reactions.C.Fy, value: 129132, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.floor.reactions.D.Fy, value: 25520.9, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.floor.members.BC.end.M, value: -57916300, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.floor.displacements.B.uy, value: -5.0737, tolerance: 0.001 }

- id: frame-buckling-pinned-column
  source: anaStruct 1.6.2 (commit be480dc), examples/ex_18_discretize.py, run with 8 elements
  kind: peer
  job:
    version: 1
    code: ec5
    elements:
      - { id: T1, type: frame, material: { E: 10000 MPa }, section: { A: 10000 mm^2, I: 500000000 mm^4 }, buckling: true, nodes: { A: { x: 0 m, y: 0 m }, B: { x: 0 m, y: 10 m } }, members: [ { id: AB, from: A, to: B } ], supports: { A: pinned, B: { x: fixed } }, selfWeight: false, loads: [ { case: dead, node: B, Fy: -1 kN } ] }
  expect:
    - { element: T1, path: analysis.cases.dead.bucklingFactor, value: 493.496, tolerance: 0.005 }

- id: frame-buckling-sway-portal
  source: anaStruct 1.6.2 (commit be480dc), run with 8 elements per member
  kind: peer
  job:
    version: 1
    code: ec5
    elements:
      - { id: T1, type: frame, material: { E: 9600 MPa }, section: 140x270 mm, buckling: true, nodes: { A: { x: 0 m, y: 0 m }, B: { x: 0 m, y: 4 m }, C: { x: 6 m, y: 4 m }, D: { x: 6 m, y: 0 m } }, members: [ { id: AB, from: A, to: B }, { id: BC, from: B, to: C, section: 140x450 mm }, { id: CD, from: C, to: D } ], supports: { A: pinned, D: pinned }, selfWeight: false, loads: [ { case: dead, node: B, Fy: -60 kN }, { case: dead, node: C, Fy: -40 kN } ] }
  expect:
    - { element: T1, path: analysis.cases.dead.bucklingFactor, value: 6.1089, tolerance: 0.005 }

- id: frame-loads-on-supports
  source: JWock82/Pynite v3.0.0 (commit 6500e19), run; after anaStruct issue 52 and JWock82/xlFrame issue 3
  kind: peer
  job:
    version: 1
    code: ec5
    elements:
      - { id: T1, type: frame, material: { E: 11000 MPa }, section: 90x270 mm, nodes: { A: { x: 0 m, y: 0 m }, B: { x: 4 m, y: 0 m }, C: { x: 5.2 m, y: 0 m } }, members: [ { id: AB, from: A, to: B }, { id: BC, from: B, to: C } ], supports: { A: pinned, B: { y: 5 kN/mm } }, selfWeight: false, loads: [ { case: dead, node: A, Fx: 2 kN, Fy: -7 kN }, { case: dead, member: AB, point: 10 kN, at: 0 m }, { case: dead, member: AB, point: 5 kN, at: 4 m }, { case: dead, member: BC, point: 3 kN, at: 1.2 m } ] }
  expect:
    - { element: T1, path: analysis.cases.dead.reactions.A.Fx, value: -2000, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.reactions.A.Fy, value: 16100, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.reactions.B.Fy, value: 8900, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.displacements.B.uy, value: -1.78, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.displacements.C.uy, value: -6.92527, tolerance: 0.001 }
    - { element: T1, path: analysis.cases.dead.members.AB.end.M, value: -3600000, tolerance: 0.001 }

- id: frame-pienaar-fink-6m-10deg-sheeted
  source: Pienaar, CIB-W18/15-14-2, table 2, case 4
  kind: published
  job:
    version: 1
    code: ec5
    elements:
      - { id: T1, type: frame, material: { E: 8000 MPa }, spacing: 1350 mm, truss: { shape: fink, span: 6 m, pitch: 10 deg, top: 36x149 mm, bottom: 36x111 mm, web: 36x73 mm, joints: pinned }, selfWeight: false, loads: [ { case: dead, member: top, area: 0.6 kPa, per: plan }, { case: dead, member: bottom, area: 0.1 kPa } ] }
  expect:
    - { element: T1, path: analysis.cases.dead.members.L0L1.start.N, value: 11870, tolerance: 0.005 }
    - { element: T1, path: analysis.cases.dead.members.L1L2.start.N, value: 7910, tolerance: 0.005 }
    - { element: T1, path: analysis.cases.dead.members.U1L1.start.N, value: -1950, tolerance: 0.005 }
    - { element: T1, path: analysis.cases.dead.members.L1U2.start.N, value: 2530, tolerance: 0.005 }
    - { element: T1, path: analysis.cases.dead.members.L0L1.Mmax, value: 68000, tolerance: 0.015 }

- id: frame-refused-hinge-mechanism
  source: Pynite issue 275 (geometry; timber section put in)
  kind: published
  topic: frame-refused
  given: { element: { id: T1, type: frame, material: { E: 11000 MPa }, section: 90x270 mm, nodes: { A: { x: 0 m, y: 0 m }, B: { x: 1 m, y: 0 m }, C: { x: 2 m, y: 0 m } }, members: [ { id: AB, from: A, to: B }, { id: BC, from: B, to: C, ends: [ pinned, rigid ] } ], supports: { A: pinned, C: roller }, selfWeight: false, loads: [ { case: dead, member: [ AB, BC ], uniform: 10 kN/m } ] } }
  want: { refused: mechanism }

- id: frame-refused-pin-and-free-end
  source: pycba issue 134 (geometry; timber section put in)
  kind: published
  topic: frame-refused
  given: { element: { id: T1, type: frame, material: { E: 11000 MPa }, section: 90x270 mm, nodes: { A: { x: 0 m, y: 0 m }, B: { x: 10 m, y: 0 m } }, members: [ { id: AB, from: A, to: B } ], supports: { A: pinned }, selfWeight: false, loads: [ { case: dead, node: B, Fy: -1 kN } ] } }
  want: { refused: mechanism }

- id: frame-refused-unsupported
  source: Pynite issue 255, scenario 2 (geometry; timber section put in)
  kind: published
  topic: frame-refused
  given: { element: { id: T1, type: frame, material: { E: 11000 MPa }, section: 90x270 mm, nodes: { A: { x: 0 ft, y: 0 ft }, B: { x: 0 ft, y: 12 ft }, C: { x: 15 ft, y: 12 ft }, D: { x: 15 ft, y: 0 ft } }, members: [ { id: AB, from: A, to: B }, { id: DC, from: D, to: C }, { id: BC, from: B, to: C } ], supports: {}, selfWeight: false, loads: [ { case: wind, node: B, Fx: 50 kip } ] } }
  want: { refused: mechanism }

- id: frame-refused-unbraced-square
  source: Recomputed from statics
  kind: recomputed
  topic: frame-refused
  given: { element: { id: T1, type: frame, material: { E: 11000 MPa }, section: 90x270 mm, ends: pinned, nodes: { A: { x: 0 m, y: 0 m }, B: { x: 0.7 m, y: 3 m }, C: { x: 4.7 m, y: 3 m }, D: { x: 4 m, y: 0 m } }, members: [ { id: AB, from: A, to: B }, { id: BC, from: B, to: C }, { id: CD, from: C, to: D } ], supports: { A: pinned, D: pinned }, selfWeight: false, loads: [ { case: dead, node: A, Fy: -1 kN } ] } }
  want: { refused: mechanism }

- id: frame-refused-zero-length
  source: Recomputed from statics
  kind: recomputed
  topic: frame-refused
  given: { element: { id: T1, type: frame, material: { E: 11000 MPa }, section: 90x270 mm, nodes: { A: { x: 0 m, y: 0 m }, B: { x: 4 m, y: 0 m }, C: { x: 4 m, y: 0 m } }, members: [ { id: AB, from: A, to: B }, { id: BC, from: B, to: C } ], supports: { A: pinned, C: roller }, selfWeight: false, loads: [ { case: dead, member: AB, uniform: 1 kN/m } ] } }
  want: { refused: zero length }

- id: pienaar-static-9m-15deg-tiled
  source: Pienaar, CIB-W18/15-14-2, table 6, case 4
  kind: published
  topic: fink-static
  given: { span: 9 m, pitch: 15 deg, roof: 757.5 N/m, ceiling: 75 N/m }
  want: { F1: 10.38 kN, F2: 6.92 kN, F3: -10.75 kN, F4: -9.10 kN, F5: -2.04 kN, F6: 2.40 kN, Mtie: 84 N*m, Mrafter: 531 N*m }
  tolerance: 0.005

- id: pienaar-static-12m-30deg-sheeted
  source: Pienaar, CIB-W18/15-14-2, table 13, case 4
  kind: published
  topic: fink-static
  given: { span: 12 m, pitch: 30 deg, roof: 810 N/m, ceiling: 135 N/m }
  want: { F1: 7.25 kN, F2: 4.83 kN, F3: -8.37 kN, F4: -7.16 kN, F5: -2.10 kN, F6: 2.73 kN, Mtie: 270 N*m, Mrafter: 1353 N*m }
  tolerance: 0.005

- id: burgess-restraint-first-mode
  source: Burgess, CIB-W18/15-14-3
  kind: published
  topic: rafter-restraint
  given: { length: 8080 mm, b: 35 mm, h: 97 mm, E: 8900 MPa, P: 11000 N, extraDeflection: 40 mm }
  want: { Pe: 465.8 N, a: 23.35 mm, M: 678205 N*mm, qmax: 0.1025 N/mm, Q: 527 N, Qquarter: 142.7 N, Qcentre: 201.8 N, beta: 0.001593 MPa, betaLimit: 0.000282 MPa }
  tolerance: 0.003

- id: burgess-restraint-second-mode
  source: Burgess, CIB-W18/15-14-3
  kind: recomputed
  topic: rafter-restraint
  given: { length: 4236 mm, b: 35 mm, h: 97 mm, E: 8900 MPa, P: 11530 N, extraDeflection: 12 mm }
  want: { Pe: 1695 N, Q: 384.4 N }
  tolerance: 0.003

- id: burgess-restraint-initial-bow-only
  source: Burgess, CIB-W18/15-14-3
  kind: published
  topic: rafter-restraint
  given: { length: 4236 mm, b: 35 mm, h: 97 mm, E: 8900 MPa, P: 11530 N, extraDeflection: 0 mm }
  want: { Q: 209.4 N }
  tolerance: 0.003

- id: burgess-winter-four-bays
  source: Burgess, CIB-W18/15-14-3
  kind: published
  topic: winter-bracing
  given: { P: 11530 N, bay: 1059 mm, bays: 4, d0: 3.061 mm, d: 3 mm }
  want: { kid: 37.1 N/mm, kreq: 75 N/mm, strength: 225 N }
  tolerance: 0.005

- id: burgess-perry-roots
  source: Burgess, CIB-W18/15-14-3
  kind: published
  topic: perry-roots
  given: { slenderness: 800, E: 8900 MPa, cg: 9.625 MPa, fp: 9.4875 MPa }
  want: { ce: 0.1372 MPa, cp: 0.1296 MPa, cpUpper: 10.189 MPa }
  tolerance: 0.002

- id: burgess-rafter-lateral
  source: Burgess, CIB-W18/15-14-3
  kind: published
  topic: rafter-cp112
  given: { b: 41 mm, h: 97 mm, P: 11530 N, M: 194300 N*mm, Emin: 6700 MPa, cs: 11.875 MPa, fp: 12.5 MPa, loadSharing: 1.1, lateralLength: 1059 mm }
  want: { K: 0.3513, cp: 4.589 MPa, utilisation: 0.8515 }
  tolerance: 0.002

- id: burgess-rafter-in-plane
  source: Burgess, CIB-W18/15-14-3
  kind: published
  topic: rafter-cp112
  given: { b: 35 mm, h: 97 mm, P: 11530 N, M: 194300 N*mm, Emin: 6700 MPa, cs: 11.875 MPa, fp: 12.5 MPa, loadSharing: 1.1, inPlaneLength: 1694.4 mm }
  want: { K: 0.5837, cp: 7.625 MPa, utilisation: 0.7536 }
  tolerance: 0.002

- id: reece-berry-compression
  source: Reece, CIB-W18/15-14-4, table 6
  kind: published
  topic: berry-functions
  given: { u: 1, tension: false }
  want: { a: 1.7993, b: 1.4365, c: 1.6722, pointFactor: 1.8305, momentFactor: 1.7016 }
  tolerance: 0.0002

- id: reece-berry-tension
  source: Reece, CIB-W18/15-14-4, table 7
  kind: published
  topic: berry-functions
  given: { u: 0.7, tension: true }
  want: { a: 0.8107, b: 0.8897, c: 0.8364, pointFactor: 2.081, momentFactor: 0.8298 }
  tolerance: 0.0002

- id: reece-coefficient-rafter-four-bays
  source: Reece, CIB-W18/15-14-4, tables 4 and 8
  kind: published
  topic: berry-coefficient
  given: { u1: 0.8, u2: 0.6, j: 0.6667, tension: false }
  want: { n: 8.7102, nPoint: 10.3659 }
  tolerance: 0.0003

- id: reece-coefficient-tie-three-bays
  source: Reece, CIB-W18/15-14-4, table 5
  kind: published
  topic: berry-coefficient
  given: { u1: 1.1, u2: 1, j: 1, tension: true }
  want: { n: 11.0486 }
  tolerance: 0.0003

- id: reece-example-1-m75
  source: Reece, CIB-W18/15-14-4, example 1
  kind: published
  topic: reece-member
  given: { member: rafter, b: 35 mm, h: 97 mm, E: 6700 MPa, fp: 13.75 MPa, pp: 14.85 MPa, m: 0.5676, C: 0.7078, bay: 2.5 m, w: 720 N/m, P1: 10 kN, P2: 9 kN, j: 0, roundU: true }
  want: { u1: 0.9363, u2: 0.8883, MB: 634 N*m, Mr: 605 N*m, Frequired: 1.0479, Fpermissible: 1.0677, MM: 346 N*m }
  tolerance: 0.005

- id: reece-example-2-m75
  source: Reece, CIB-W18/15-14-4, example 2
  kind: recomputed
  topic: reece-member
  given: { member: tie, b: 47 mm, h: 97 mm, E: 6700 MPa, fp: 13.75 MPa, pp: 9.625 MPa, m: 0.8761, C: 0.1942, bay: 3 m, w: 300 N/m, W: 825 N, P1: 12 kN, P2: 10 kN, j: 1, roundU: true }
  want: { u1: 1.0625, u2: 0.9699, MB1: 244 N*m, we: 592 N/m, Mr: 782 N*m, MB2: 249.4 N*m, Frequired: 0.631, Fpermissible: 0.6268 }
  tolerance: 0.003

- id: larsen-single-brace-solid
  source: Larsen, CIB-W18 essay 3.2
  kind: published
  topic: single-brace-force
  given: { bowRatio: 300, ks: 4 }
  want: { NoverF: 37.5 }
  tolerance: 0.001

- id: ec5-bracing-glulam-20m
  source: Recomputed by independent arithmetic from EN 1995-1-1 9.2.5, recommended values
  kind: recomputed
  topic: ec5-bracing
  given: { Nd: 250 kN, a: 2.5 m, material: glulam, n: 5, span: 20 m }
  want: { C: 400 N/mm, Fd: 3125 N, kl: 0.866, qd: 1.8042 N/mm }
  tolerance: 0.001

- id: ec5-nail-plate-tension-splice
  source: Recomputed by independent arithmetic from EN 1995-1-1 8.8
  kind: recomputed
  topic: ec5-nail-plate
  given: { plate: { fa00: 2.83 MPa, fa9090: 1.63 MPa, k1: -0.013, k2: 0.0004, alpha0: 29 deg, ft0: 152 N/mm, fc0: 70 N/mm, fv0: 61 N/mm, ft90: 83 N/mm, fc90: 54 N/mm, fv90: 42 N/mm, gamma0: -0.3 deg, kv: 0.87 }, alpha: 0 deg, beta: 0 deg, gamma: 90 deg, F: 6 kN, M: 50 N*m, Aef: 7000 mm^2, hef: 76 mm, l: 76 mm, kmod: 0.8, gammaM: 1.25 }
  want: { fak: 2.83 MPa, Wp: 208970 mm^3, anchorage: 0.2414, plateCheck: 0.8723 }
  tolerance: 0.001

- id: ec5-nail-plate-heel
  source: Recomputed by independent arithmetic from EN 1995-1-1 8.8
  kind: recomputed
  topic: ec5-nail-plate
  given: { plate: { fa00: 2.83 MPa, fa9090: 1.63 MPa, k1: -0.013, k2: 0.0004, alpha0: 29 deg, ft0: 152 N/mm, fc0: 70 N/mm, fv0: 61 N/mm, ft90: 83 N/mm, fc90: 54 N/mm, fv90: 42 N/mm, gamma0: -0.3 deg, kv: 0.87 }, alpha: 35 deg, beta: 10 deg, gamma: 25 deg, F: 7 kN, M: 0 N*m, Aef: 6000 mm^2, hef: 60 mm, l: 160 mm, kmod: 0.9, gammaM: 1.25 }
  want: { fak: 2.2720 MPa, anchorage: 0.5086, plateCheck: 0.652 }
  tolerance: 0.001

- id: ec5-racking-a
  source: Recomputed by independent arithmetic from EN 1995-1-1 9.2.4.2
  kind: recomputed
  topic: ec5-racking-a
  given: { h: 2400 mm, panels: [ 1200 mm, 1200 mm, 900 mm, 500 mm ], s: 150 mm, FfRd: 400 N }
  want: { FvRd: 9840 N }
  tolerance: 0.002

- id: ctb111-chord-3-spans
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-14-1, Fig. 3
  kind: published
  topic: continuous-chord-coefficients
  given: { spans: 3 }
  want: { reactions: [ 0.4, 1.1 ], supportMoments: [ -0.1 ], spanMoments: [ 0.08, 0.025 ] }
  tolerance: 0.003

- id: ctb111-chord-5-spans
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-14-1, Fig. 3
  kind: published
  topic: continuous-chord-coefficients
  given: { spans: 5 }
  want: { reactions: [ 0.395, 1.132, 0.974 ], supportMoments: [ -0.1053, -0.0789 ], spanMoments: [ 0.0779, 0.0332, 0.0461 ] }
  tolerance: 0.003

- id: bs5268-draft-settlement-4-bays
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-14-1
  kind: published
  topic: chord-settlement-coefficients
  given: { bays: 4 }
  want: { matrix: [ [ 58.28, -41.14, 10.29 ], [ -41.14, 68.57, -41.14 ], [ 10.29, -41.14, 58.28 ] ] }
  tolerance: 0.001

- id: tpi78-top-chord-2-panels
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-14-1, Table I
  kind: recomputed
  topic: tpi78-top-chord
  given: { panels: 2, slope: 0.333333, Li: 84 in, La: 72 in, w: 5 lbf/in }
  want: { QMid: 0.74673, momentNode: 3080 lbf*in, momentMid: 2120.3 lbf*in, bucklingLengthMid: 61.396 in }
  tolerance: 0.001

- id: brace-force-solid-spring
  source: Larsen, CIB-W18 Essays (2011), essay 3.2, table
  kind: published
  topic: brace-force
  given: { lengthOverBow: 300, stiffnessRatio: 4 }
  want: { NOverF: 37.5 }
  tolerance: 0.001

- id: brace-force-solid-rigid
  source: Larsen, CIB-W18 Essays (2011), essay 3.2, table
  kind: published
  topic: brace-force
  given: { lengthOverBow: 300, stiffnessRatio: rigid }
  want: { NOverF: 75 }
  tolerance: 0.001

- id: brace-stiffness-two-spans
  source: Larsen, CIB-W18 Essays (2011), essay 3.2
  kind: published
  topic: brace-stiffness
  given: { spans: 2 }
  want: { ks: 2 }
  tolerance: 0.001

- id: brace-stiffness-four-spans
  source: Larsen, CIB-W18 Essays (2011), essay 3.2
  kind: recomputed
  topic: brace-stiffness
  given: { spans: 4 }
  want: { ks: 3.4142 }
  tolerance: 0.001
