- id: ec5-vibration-uk-pk-4-8-4
  source: Porteous and Kermani, Structural Timber Design to Eurocode 5 (2007), example 4.8.4, as quoted in a public test suite
  kind: published
  topic: ec5-floor-vibration
  given: { annex: uk, span: 3750 mm, floorWidth: 4000 mm, spacing: 400 mm, b: 47 mm, h: 200 mm, E: 9000 MPa, mass: 35 kg/m2, deckThickness: 18 mm, deckE: 4930 MPa }
  want: { f1: 15.85 Hz, kdist: 0.358, a: 1.466 mm/kN, b: 101.36, n40: 6.72, v: 0.0245, vLimit: 0.0427 }
  tolerance: 0.005

- id: ec5-vibration-uk-jsb
  source: jsb2505/timber_beam a52e58e, TimberJoist
  kind: peer
  topic: ec5-floor-vibration
  given: { annex: uk, span: 4400 mm, floorWidth: 5000 mm, spacing: 400 mm, b: 47 mm, h: 220 mm, E: 11000 MPa, mass: 40 kg/m2, deckThickness: 22 mm, deckE: 3000 MPa }
  want: { f1: 13.739 Hz, kdist: 0.34996, a: 1.4215 mm/kN, aLimit: 1.6206 mm/kN, n40: 8.561, v: 0.020506 }
  tolerance: 0.002

- id: ec5-gamma-method
  source: Recomputed by independent arithmetic from EN 1995-1-1 Annex B
  kind: recomputed
  topic: ec5-gamma-method
  given: { span: 5000 mm, b1: 200 mm, h1: 45 mm, b2: 70 mm, h2: 195 mm, E1: 11000 MPa, E2: 11000 MPa, s: 60 mm, K: 900 N/mm, M: 6 kN*m, V: 5 kN }
  want: { gamma1: 0.27735, a2: 18.552 mm, EIef: 826760000000 N*mm2, sigma2Edge: 9.2644 MPa, tau2Max: 0.44798 MPa, fastenerLoad: 1010 N }
  tolerance: 0.002

- id: cib-nailed-t-beam
  source: CIB code, third draft, Annex 7A
  kind: recomputed
  topic: cib-jointed-beam
  given: { shape: T, bf: 300 mm, hf: 45 mm, bw: 70 mm, hw: 195 mm, span: 4500 mm, E: 8500 MPa, K: 680 N/mm, s: 50 mm, M: 5 kN*m, Q: 4 kN }
  want: { Ie: 77393000 mm^4, sigmaWeb: 7.5557 MPa, sigmaFlangeMean: 1.2706 MPa, tauMax: 0.35346 MPa, fastenerLoad: 686.14 N }
  tolerance: 0.002

- id: cib-spaced-column
  source: CIB code, third draft, Annex 7B
  kind: recomputed
  topic: cib-spaced-column
  given: { material: SC24, shafts: 2, shaftThickness: 45 mm, shaftWidth: 145 mm, gap: 45 mm, length: 3000 mm, l1: 600 mm, joint: nailed packs, loading: long-term, P: 15 kN }
  want: { effectiveSlenderness: 112.41, kcol: 0.20231, Q: 1235.7 N }
  tolerance: 0.002

- id: smith-1-single-skin-glued
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-4-1, Example 1
  kind: published
  topic: stressed-skin-panel
  given: { span: 5000 mm, load: 1 N/mm, spacing: 400 mm, b: 35 mm, d: 145 mm, E: 8000 MPa, top: { t: 12.2 mm, E: 9300 MPa, G: 500 MPa } }
  want: { breadthTop: 377.376 mm, EI: 200.412e9 N*mm^2, deflection: 40.606 mm, stressTop: -6.432 MPa, stressStringer: 14.077 MPa, shearFlowTop: 20.433 N/mm, shearStress: 0.635 MPa }
  tolerance: 0.002

- id: smith-4-double-skin-nailed
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-4-1, Example 4
  kind: published
  topic: stressed-skin-panel
  given: { span: 5000 mm, load: 1 N/mm, spacing: 400 mm, b: 35 mm, d: 145 mm, E: 8000 MPa, stringers: 4, top: { t: 18.6 mm, E: 8160 MPa, G: 500 MPa, fastenerSpacing: 25 mm, slipModulus: 494 N/mm }, bottom: { t: 12.2 mm, E: 9300 MPa, G: 500 MPa, fastenerSpacing: 25 mm, slipModulus: 329 N/mm } }
  want: { breadthTop: 385.627 mm, breadthBottom: 382.257 mm, KTop: 0.8771, KBottom: 0.9759, EI: 434.991e9 N*mm^2, deflectionSine: 18.197 mm, stressTop: -2.860 MPa, stressBottom: 3.325 MPa, stressStringer: 4.609 MPa, shearFlowTop: 13.282 N/mm, shearFlowBottom: 10.886 N/mm, shearStress: 0.381 MPa }
  tolerance: 0.002

- id: plywood-g-twisted-plate
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-4-2
  kind: recomputed
  topic: plywood-shear-modulus
  given: { method: twisted-plate, a: 180 mm, t: 18 mm, slope: 66 N/mm }
  want: { G: 550 MPa }
  tolerance: 0.001

- id: plywood-g-two-rail
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-4-2
  kind: recomputed
  topic: plywood-shear-modulus
  given: { method: two-rail, gauge: 5.5 in, length: 24 in, t: 0.75 in, slope: 480000 lbf/in }
  want: { G: 73333 psi }
  tolerance: 0.001

- id: nozynski-creep-5-mpa
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-13-1, Tables 13 and 14
  kind: published
  topic: creep-power-law
  given: { u0: 9.5 mm, c: 7.6 mm, psi: -0.75, times: [ 1825 day, 3650 day, 9125 day, 18250 day ] }
  want: { deflections: [ 59.1 mm, 68.5 mm, 83.5 mm, 96.6 mm ] }
  tolerance: 0.015

- id: nozynski-apparent-modulus-long-term
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-13-1, Tables 2 and 15, beams IV 10-12 at 0, 1 and 1283 days
  kind: published
  topic: apparent-modulus
  given: { span: 220 cm, c: 90 cm, I: 416.6 cm^4, P: 93 kgf, deflections: [ 9.47 mm, 13.27 mm, 59.8 mm ] }
  want: { moduli: [ 49800 kgf/cm^2, 35600 kgf/cm^2, 7900 kgf/cm^2 ] }
  tolerance: 0.003

- id: plastic-jointed-beam-1
  source: Larsen, CIB-W18 Essays (2011), essay 3.6, eq. 23-28
  kind: recomputed
  topic: plastic-jointed-beam
  given: { b1: 100 mm, h1: 200 mm, b2: 100 mm, h2: 200 mm, E: 11000 MPa, span: 6000 mm, q: 6 N/mm, Ry: 10000 N, a: 200 mm, endZone: 1500 mm }
  want: { N: 75000 N, slipA: 1.2273 mm, slipB: 0.97159 mm, stressTop: -12.75 MPa, stressBottom: 12.75 MPa, deflection: 26.847 mm }
  tolerance: 0.001

- id: plate-isotropic-limits
  source: Larsen, CIB-W18 Essays (2011), essay 3.8, eq. 12 and 14
  kind: published
  topic: plate-slenderness-limit
  given: { beta2: 1 }
  want: { compression: 1.8, shear: 2.1 }
  tolerance: 0.01

- id: plywood-web-buckling-1
  source: Larsen, CIB-W18 Essays (2011), essay 3.8, eq. 1-9 as corrected
  kind: recomputed
  topic: plate-buckling
  given: { t: 9 mm, a: 600 mm, EL: 7000 MPa, ET: 3000 MPa, G: 500 MPa }
  want: { beta2: 0.21822, sigmaCompression: 2.0662 MPa, sigmaBending: 13.296 MPa, tau: 2.5657 MPa }
  tolerance: 0.015
