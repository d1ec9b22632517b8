- id: ec5-tapered-pk-6-7-3
  source: Porteous and Kermani, Structural Timber Design to Eurocode 5 (2007), example 6.7.3, as quoted in a public test suite
  kind: published
  topic: ec5-single-tapered
  given: { span: 9000 mm, b: 150 mm, hs: 320 mm, hmax: 750 mm, qd: 6.336 kN/m, fmd: 20.16 MPa, fvd: 2.304 MPa, fc90d: 2.16 MPa, taperedEdge: compression }
  want: { x: 2690 mm, sigma: 10.69 MPa, kmAlpha: 0.963 }
  tolerance: 0.005

- id: ec5-curved-pk-6-7-4
  source: Porteous and Kermani, Structural Timber Design to Eurocode 5 (2007), example 6.7.4, as quoted in a public test suite
  kind: published
  topic: ec5-apex
  given: { shape: curved, b: 175 mm, hap: 960 mm, rin: 18000 mm, t: 30 mm, beta: 9 deg, Map: 243 kN*m, ft90d: 0.36 MPa }
  want: { kl: 1.02, kr: 1, V: 0.98 m3, kvol: 0.4, sigmaM: 9.22 MPa, sigmaT90: 0.117 MPa, t90Strength: 0.2016 MPa }
  tolerance: 0.01

- id: ec5-curved-lb-8
  source: Limtreboka, beregningseksempler (Norwegian glulam handbook, worked examples), example 8
  note: The stress across the grain is that of (6.54), without the relief of (6.55).
  kind: published
  topic: ec5-apex
  given: { shape: curved, b: 215 mm, hap: 1575 mm, rin: 18000 mm, t: 45 mm, beta: 9 deg, Map: 1240 kN*m, ft90d: 0.391 MPa }
  want: { kl: 1.03, kp: 0.021, V: 2.0 m3, kvol: 0.35, sigmaT90: 0.29 MPa }
  tolerance: 0.015

- id: ec5-double-tapered-lb-6
  source: Limtreboka, beregningseksempler (Norwegian glulam handbook, worked examples), example 6
  kind: published
  topic: ec5-apex
  given: { shape: double-tapered, b: 190 mm, hap: 1430 mm, alpha: 3.6 deg, Map: 1121 kN*m, ft90d: 0.391 MPa }
  want: { kl: 1.11, kp: 0.0126, kvol: 0.48, sigmaM: 19 MPa, sigmaT90: 0.22 MPa }
  tolerance: 0.015

- id: ec5-angle-lb-8
  source: Limtreboka, beregningseksempler (Norwegian glulam handbook, worked examples), example 8
  kind: published
  topic: ec5-compression-at-angle
  given: { fc0d: 19 MPa, fc90d: 2.0 MPa, kc90: 1.75, alpha: 81 deg }
  want: { fcAlpha: 3.6 MPa }
  tolerance: 0.01

- id: ec5-angle-sdk
  source: knippershelbig/StructuralDesignKit_Holz f6f1041, CompressionAtAnAngleToGrain
  kind: peer
  topic: ec5-compression-at-angle
  given: { fc0d: 14.5385 MPa, fc90d: 1.73077 MPa, kc90: 1, alpha: 35 deg }
  want: { fcAlpha: 4.2330 MPa }
  tolerance: 0.002

- id: ec5-torsion-sdk
  source: knippershelbig/StructuralDesignKit_Holz f6f1041, Torsion
  kind: peer
  topic: ec5-torsion
  given: { b: 140 mm, h: 280 mm, T: 2 kN*m, fvd: 2.15385 MPa }
  want: { tau: 1.477 MPa, utilisation: 0.6235 }
  tolerance: 0.01

- id: cib-norris-riberholt-tension-fv4
  source: Riberholt, CIB-W18/11-10-1, Appendix 2
  kind: published
  topic: cib-strength-at-angle-norris
  given: { f0: 44 MPa, f90: 0.6 MPa, fv: 4 MPa, angle_deg: [ 4.09, 5.71, 9.46, 14.04 ] }
  want: { strength_MPa: [ 33.3, 26.8, 15.5, 8.6 ] }
  tolerance: 0.006

- id: cib-norris-riberholt-tension-fv5
  source: Riberholt, CIB-W18/11-10-1, Appendix 2
  kind: published
  topic: cib-strength-at-angle-norris
  given: { f0: 44 MPa, f90: 0.6 MPa, fv: 5 MPa, angle_deg: [ 4.09, 5.71, 9.46, 14.04 ] }
  want: { strength_MPa: [ 35.7, 29.2, 16.7, 9 ] }
  tolerance: 0.006

- id: cib-norris-riberholt-compression-fv6
  source: Riberholt, CIB-W18/11-10-1, Appendix 2
  kind: published
  topic: cib-strength-at-angle-norris
  given: { f0: 44 MPa, f90: 5 MPa, fv: 6 MPa, angle_deg: [ 4.09, 5.71, 9.46, 14.04 ] }
  want: { strength_MPa: [ 39.1, 35.7, 28.3, 21.6 ] }
  tolerance: 0.006

- id: cib-tapered-moehler-tension
  source: Recomputed by independent arithmetic from Moehler, CIB-W18/11-6-3
  kind: recomputed
  topic: cib-tapered-edge
  given: { fm: 14 MPa, fv: 1.2 MPa, f90: 0.25 MPa, tanAlpha: [ 0.05, 0.1, 0.2 ] }
  want: { kAlpha: [ 0.85762, 0.61158, 0.29543 ] }
  tolerance: 0.002

- id: cib-compression-at-angle
  source: Recomputed by independent arithmetic from CIB code, third draft, 5.1.1.2a
  kind: recomputed
  topic: cib-compression-at-angle
  given: { fc0: 23 MPa, fc90: 7 MPa, angle_deg: [ 0, 30, 60, 90 ] }
  want: { strength_MPa: [ 23, 15, 9.1436, 7 ] }
  tolerance: 0.001

- id: cib-curved-beam
  source: Recomputed by independent arithmetic from CIB code, third draft, 5.2.3
  kind: recomputed
  topic: cib-curved-beam
  given: { b: 140 mm, h: 600 mm, rm: 6000 mm, lamina: 30 mm, curvedLength: 3000 mm, M: 60 kN*m, load: uniform }
  want: { kcurv: 0.95, ki: 1.041, sigmaT90: 0.17857 MPa, ksize90: 0.52696 }
  tolerance: 0.002

- id: cib-double-tapered-apex
  source: Recomputed by independent arithmetic from CIB code, third draft, 5.2.2
  kind: recomputed
  topic: cib-apex
  given: { b: 140 mm, hap: 1200 mm, slope: 5 deg, soffit: flat, load: uniform }
  want: { km: 1.1638, kt: 0.017498, ksize90: 0.76285 }
  tolerance: 0.002

- id: moehler-compression-face
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-6-3
  kind: published
  topic: taper-factor-moehler
  given: { fm: 14 MPa, fv: 2.4 MPa, f90: 2 MPa }
  want: { c2: 34, c4: 49 }
  tolerance: 0.002

- id: moehler-tension-face
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-6-3
  kind: published
  topic: taper-factor-moehler
  given: { fm: 14 MPa, fv: 1.2 MPa, f90: 0.25 MPa }
  want: { c2: 136, c4: 3136 }
  tolerance: 0.002

- id: moehler-tension-face-5-deg
  source: Recomputed by independent arithmetic from CIB-W18 meeting 11 (Vienna 1979), paper 11-6-3
  kind: recomputed
  topic: taper-factor-moehler
  given: { fm: 14 MPa, fv: 1.2 MPa, f90: 0.25 MPa, angle: 5 deg }
  want: { k: 0.6704 }
  tolerance: 0.002

- id: riberholt-wedge-roots
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-10-1, eq. 1.11
  note: The paper prints E1/E2 = 10, but its roots follow only from 20.
  kind: published
  topic: orthotropic-wedge
  given: { slope: 0.1, A: 17, B: 20 }
  want: { beta: 1.1277, delta: 3.9659 }
  tolerance: 0.0002

- id: riberholt-wedge-17-20
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-10-1, Table 1.1
  kind: published
  topic: orthotropic-wedge
  given: { slope: 0.1, A: 17, B: 20 }
  want: { FSloping: 0.95, FStraight: 1.04 }
  tolerance: 0.005

- id: riberholt-wedge-14-20
  source: Recomputed by independent arithmetic from CIB-W18 meeting 11 (Vienna 1979), paper 11-10-1, Table 1.1
  note: The paper prints 0.96 and 1.06; its own formulas give 1.03 for the second.
  kind: recomputed
  topic: orthotropic-wedge
  given: { slope: 0.1, A: 14, B: 20 }
  want: { FSloping: 0.9588, FStraight: 1.0319 }
  tolerance: 0.001

- id: riberholt-norris-glulam-compression-4-5
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-10-1, Appendix 2
  kind: published
  topic: norris-edge-strength
  given: { f0: 44 MPa, f90: 4 MPa, fv: 5 MPa, angles: [ 4.09 deg, 5.71 deg, 9.46 deg, 14.04 deg ] }
  want: { strengths: [ 37.4 MPa, 33.3 MPa, 25.1 MPa, 18.6 MPa ] }
  tolerance: 0.006

- id: riberholt-norris-glulam-tension-06-5
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-10-1, Appendix 2
  kind: published
  topic: norris-edge-strength
  given: { f0: 44 MPa, f90: 0.6 MPa, fv: 5 MPa, angles: [ 4.09 deg, 5.71 deg, 9.46 deg, 14.04 deg ] }
  want: { strengths: [ 35.7 MPa, 29.2 MPa, 16.7 MPa, 9.0 MPa ] }
  tolerance: 0.006

- id: riberholt-norris-glulam-tension-08-6
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-10-1, Appendix 2
  kind: published
  topic: norris-edge-strength
  given: { f0: 44 MPa, f90: 0.8 MPa, fv: 6 MPa, angles: [ 4.09 deg, 5.71 deg, 9.46 deg, 14.04 deg ] }
  want: { strengths: [ 38.0 MPa, 32.8 MPa, 20.6 MPa, 11.6 MPa ] }
  tolerance: 0.006

- id: riberholt-norris-solid-compression
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-10-1, Appendix 3
  kind: published
  topic: norris-edge-strength
  given: { f0: 82.5 MPa, f90: 3.1 MPa, fv: 10.3 MPa, angles: [ 5 deg, 10 deg, 15 deg, 20 deg ] }
  want: { strengths: [ 67.2 MPa, 44.3 MPa, 29.1 MPa, 20.0 MPa ] }
  tolerance: 0.006

- id: riberholt-norris-solid-tension-12-10
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-10-1, Appendix 3
  kind: published
  topic: norris-edge-strength
  given: { f0: 71 MPa, f90: 1.2 MPa, fv: 10 MPa, angles: [ 5 deg, 10 deg, 15 deg, 20 deg ] }
  want: { strengths: [ 56.7 MPa, 30.0 MPa, 16.0 MPa, 9.7 MPa ] }
  tolerance: 0.006

- id: bearing-1987-l50-a200
  source: Recomputed by independent arithmetic from Larsen, CIB-W18 Essays (2011), essay 2.1, Table 1
  kind: recomputed
  topic: bearing-factor-1987
  given: { l: 50 mm, a: 200 mm, l1: 400 mm }
  want: { kc90: 1.3161 }
  tolerance: 0.001

- id: bearing-1987-l50-a40
  source: Recomputed by independent arithmetic from Larsen, CIB-W18 Essays (2011), essay 2.1, Table 1
  kind: recomputed
  topic: bearing-factor-1987
  given: { l: 50 mm, a: 40 mm, l1: 400 mm }
  want: { kc90: 1.1264 }
  tolerance: 0.001

- id: round-hole-1
  source: Recomputed by independent arithmetic from Larsen, CIB-W18 Essays (2011), essay 3.1, eq. 1-7 and 5a-d
  kind: recomputed
  topic: round-hole
  given: { b: 140 mm, h: 600 mm, hd: 180 mm, hro: 210 mm, V: 60000 N, M: 90 kN*m, rodDiameter: 12 mm }
  want: { FtV: 9311.1 N, FtM: 3038 N, lt90: 363.54 mm, stress: 0.48527 MPa, lad: 237 mm, bondCapacity: 35739 N }
  tolerance: 0.001

- id: gustafsson-notch-1
  source: Recomputed by independent arithmetic from Larsen, CIB-W18 Essays (2011), essay 3.7, eq. 1
  kind: recomputed
  topic: notch-fracture
  given: { b: 90 mm, h: 300 mm, hef: 225 mm, x: 75 mm, E: 12000 MPa, G: 750 MPa, Gf: 0.3 N/mm }
  want: { Vf: 37327 N }
  tolerance: 0.001
