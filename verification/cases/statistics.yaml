- id: testing-nordtest-t21-unknown
  note: For three tests the report has 3.19, and the exact factor is 3.152.
  source: Nordtest / SP Report 1994:60E, Table 2.1
  kind: published
  topic: k-factor
  given: { method: tolerance, n: [ 3, 5, 10, 20, 30 ] }
  want: { k: [ 3.19, 2.46, 2.1, 1.93, 1.87 ] }
  tolerance: 0.013

- id: testing-nordtest-t21-known
  source: Nordtest / SP Report 1994:60E, Table 2.1
  kind: published
  topic: k-factor
  given: { method: tolerance-known, n: [ 3, 5, 10, 20, 30 ] }
  want: { k: [ 2.03, 1.94, 1.85, 1.79, 1.76 ] }
  tolerance: 0.005

- id: testing-nordtest-t23-mean
  note: The table has two digits. Its 0.44 for three tests is left out, since n - 1 degrees of freedom give 0.471.
  source: Nordtest / SP Report 1994:60E, Table 2.3
  kind: published
  topic: k-factor
  given: { method: mean, n: [ 5, 10, 20, 30 ] }
  want: { k: [ 0.33, 0.22, 0.15, 0.12 ] }
  tolerance: 0.04

- id: testing-en14358-table1
  source: EN 14358:2016 Table 1, as quoted in nachoosuarez/Tarea-de-Maderas, 06-referencias/README.md
  kind: published
  topic: k-factor
  given: { method: tolerance, n: [ 3, 5, 10, 15, 20, 30, 50, 100, 500 ] }
  want: { k: [ 3.15, 2.46, 2.1, 1.99, 1.93, 1.87, 1.81, 1.76, 1.69 ] }
  tolerance: 0.003

- id: testing-en14358-approximation
  source: nachoosuarez/Tarea-de-Maderas, resultados/04_por_submuestra.csv
  kind: published
  topic: k-factor
  given: { method: en14358-approximation, n: [ 79, 89, 90 ] }
  want: { k: [ 1.79571, 1.7913, 1.79091 ] }
  tolerance: 0.00001

- id: testing-en1990-d1-known
  source: EN 1990:2002 Table D1
  kind: published
  topic: k-factor
  given: { method: prediction-known, n: [ 1, 2, 3, 4, 5, 6, 8, 10, 20, 30 ] }
  want: { k: [ 2.31, 2.01, 1.89, 1.83, 1.8, 1.77, 1.74, 1.72, 1.68, 1.67 ] }
  tolerance: 0.008

- id: testing-en1990-d1-unknown
  source: EN 1990:2002 Table D1
  kind: published
  topic: k-factor
  given: { method: prediction, n: [ 3, 4, 5, 6, 8, 10, 20, 30 ] }
  want: { k: [ 3.37, 2.63, 2.33, 2.18, 2, 1.92, 1.76, 1.73 ] }
  tolerance: 0.008

- id: testing-en1990-d2-unknown
  source: EN 1990:2002 Table D2
  kind: published
  topic: k-factor
  given: { method: prediction, p: 0.001, n: [ 4, 5, 6, 8, 10, 20, 30 ] }
  want: { k: [ 11.4, 7.85, 6.36, 5.07, 4.51, 3.64, 3.44 ] }
  tolerance: 0.009

- id: testing-nct-small
  source: scipy 1.10.1, stats.nct.ppf
  kind: peer
  topic: k-factor
  given: { method: tolerance, p: 0.05, confidence: 0.75, n: [ 2, 3, 4, 7, 12, 16, 18, 40, 100 ] }
  want: { k: [ 5.1215098, 3.1518421, 2.6805969, 2.2501317, 2.0475917, 1.9763539, 1.9519198, 1.8336616, 1.757634 ] }
  tolerance: 0.000001

- id: testing-nct-large
  source: scipy 1.10.1, stats.nct.ppf
  kind: peer
  topic: k-factor
  given: { method: tolerance, p: 0.05, confidence: 0.75, n: [ 240, 245, 300, 500, 525, 1000, 2000, 5000 ] }
  want: { k: [ 1.7153513, 1.7145876, 1.7075335, 1.6928635, 1.6916634, 1.6784279, 1.6684121, 1.6596531 ] }
  tolerance: 0.000001

- id: testing-nct-95
  source: scipy 1.10.1, stats.nct.ppf
  kind: peer
  topic: k-factor
  given: { method: tolerance, p: 0.05, confidence: 0.95, n: [ 3, 10, 50, 300, 3000 ] }
  want: { k: [ 7.6559001, 2.9109634, 2.0649934, 1.7996419, 1.6917743 ] }
  tolerance: 0.000001

- id: testing-order-statistic-75
  source: scipy 1.10.1, stats.binom.sf
  kind: peer
  topic: order-statistic
  given: { p: 0.05, confidence: 0.75, n: [ 27, 28, 52, 53, 77, 78, 102, 125, 148, 170, 193, 215, 237, 455, 1089, 5000 ] }
  want: { rank: [ 0, 1, 1, 2, 2, 3, 4, 5, 6, 7, 8, 9, 10, 20, 50, 240 ] }
  tolerance: 0

- id: testing-order-statistic-95
  source: scipy 1.10.1, stats.binom.sf
  kind: peer
  topic: order-statistic
  given: { p: 0.05, confidence: 0.95, n: [ 58, 59, 92, 93, 124, 153, 1000 ] }
  want: { rank: [ 0, 1, 1, 2, 3, 4, 39 ] }
  tolerance: 0

- id: testing-ibeam-ec5-300-45
  source: Nordtest / SP Report 1994:60E, Tables 4.10 and 4.11, by calculation
  kind: published
  topic: i-beam-calculation
  given: { rules: ec5, section: { b_mm: 45, h_mm: 300, bw_mm: 6, hw_mm: 210, hf_mm: 45, hb_mm: 250 }, fm_MPa: 30, ft_MPa: 18, Ef_MPa: 8000, Ew_MPa: 2100, fp_MPa: 13, fwt_MPa: 18, fwc_MPa: 19 }
  want: { M_kNm: 11.7, V_kN: 9.8 }
  tolerance: 0.006

- id: testing-ibeam-ec5-400-70
  source: Nordtest / SP Report 1994:60E, Tables 4.10 and 4.11, by calculation
  kind: published
  topic: i-beam-calculation
  given: { rules: ec5, section: { b_mm: 45, h_mm: 400, bw_mm: 6, hw_mm: 260, hf_mm: 70, hb_mm: 300 }, fm_MPa: 30, ft_MPa: 18, Ef_MPa: 8000, Ew_MPa: 2100, fp_MPa: 13, fwt_MPa: 18, fwc_MPa: 19 }
  want: { M_kNm: 22, V_kN: 9.4 }
  tolerance: 0.006

- id: testing-ibeam-ec5-450-70
  source: Nordtest / SP Report 1994:60E, Tables 4.10 and 4.11, by calculation
  kind: published
  topic: i-beam-calculation
  given: { rules: ec5, section: { b_mm: 45, h_mm: 450, bw_mm: 6, hw_mm: 310, hf_mm: 70, hb_mm: 350 }, fm_MPa: 30, ft_MPa: 18, Ef_MPa: 8000, Ew_MPa: 2100, fp_MPa: 13, fwt_MPa: 18, fwc_MPa: 19 }
  want: { M_kNm: 25.3, V_kN: 9.2 }
  tolerance: 0.006

- id: testing-ibeam-finland-300-70
  source: Nordtest / SP Report 1994:60E, Tables 4.10 and 4.11, by calculation
  kind: published
  topic: i-beam-calculation
  given: { rules: finland, section: { b_mm: 45, h_mm: 300, bw_mm: 6, hw_mm: 160, hf_mm: 70, hb_mm: 200 }, fm_MPa: 29.9, ft_MPa: 19.5, Ef_MPa: 7800, Ew_MPa: 3150, fp_MPa: 10.8 }
  want: { M_kNm: 12.1, V_kN: 6.5 }
  tolerance: 0.006

- id: testing-ibeam-finland-400-70
  note: The report's 7.1 kN in shear is left out, since its equation 4.16 gives 6.48 kN.
  source: Nordtest / SP Report 1994:60E, Tables 4.10 and 4.11, by calculation
  kind: published
  topic: i-beam-calculation
  given: { rules: finland, section: { b_mm: 45, h_mm: 400, bw_mm: 6, hw_mm: 260, hf_mm: 70, hb_mm: 300 }, fm_MPa: 29.9, ft_MPa: 19.5, Ef_MPa: 7800, Ew_MPa: 3150, fp_MPa: 10.8 }
  want: { M_kNm: 18.2 }
  tolerance: 0.006

- id: testing-ibeam-norway-300-45
  source: Nordtest / SP Report 1994:60E, Tables 4.10 and 4.11, by calculation
  kind: published
  topic: i-beam-calculation
  given: { rules: norway, section: { b_mm: 45, h_mm: 300, bw_mm: 6, hw_mm: 210, hf_mm: 45, hb_mm: 250 }, fm_MPa: 30, ft_MPa: 18, Ef_MPa: 8750, Ew_MPa: 3500, fp_MPa: 12 }
  want: { M_kNm: 9.8, V_kN: 9 }
  tolerance: 0.006

- id: testing-ibeam-norway-300-70
  source: Nordtest / SP Report 1994:60E, Tables 4.10 and 4.11, by calculation
  kind: published
  topic: i-beam-calculation
  given: { rules: norway, section: { b_mm: 45, h_mm: 300, bw_mm: 6, hw_mm: 160, hf_mm: 70, hb_mm: 200 }, fm_MPa: 30, ft_MPa: 18, Ef_MPa: 8750, Ew_MPa: 3500, fp_MPa: 12 }
  want: { M_kNm: 13, V_kN: 7.2 }
  tolerance: 0.006

- id: testing-ibeam-norway-450-70
  source: Nordtest / SP Report 1994:60E, Tables 4.10 and 4.11, by calculation
  kind: published
  topic: i-beam-calculation
  given: { rules: norway, section: { b_mm: 45, h_mm: 450, bw_mm: 6, hw_mm: 310, hf_mm: 70, hb_mm: 350 }, fm_MPa: 30, ft_MPa: 18, Ef_MPa: 8750, Ew_MPa: 3500, fp_MPa: 12 }
  want: { M_kNm: 22.8, V_kN: 8.5 }
  tolerance: 0.006

- id: testing-ibeam-sweden-300-45
  source: Nordtest / SP Report 1994:60E, Tables 4.10 and 4.11, by calculation
  kind: published
  topic: i-beam-calculation
  given: { rules: sweden, section: { b_mm: 45, h_mm: 300, bw_mm: 6, hw_mm: 210, hf_mm: 45, hb_mm: 250 }, fm_MPa: 30, ft_MPa: 20, Ef_MPa: 8700, Ew_MPa: 3500, fp_MPa: 12 }
  want: { M_kNm: 9.3, V_kN: 9 }
  tolerance: 0.006

- id: testing-ibeam-sweden-400-70
  source: Nordtest / SP Report 1994:60E, Tables 4.10 and 4.11, by calculation
  kind: published
  topic: i-beam-calculation
  given: { rules: sweden, section: { b_mm: 45, h_mm: 400, bw_mm: 6, hw_mm: 260, hf_mm: 70, hb_mm: 300 }, fm_MPa: 30, ft_MPa: 20, Ef_MPa: 8700, Ew_MPa: 3500, fp_MPa: 12 }
  want: { M_kNm: 18.6, V_kN: 8.7 }
  tolerance: 0.006

- id: testing-ibeam-sweden-450-70
  source: Nordtest / SP Report 1994:60E, Tables 4.10 and 4.11, by calculation
  kind: published
  topic: i-beam-calculation
  given: { rules: sweden, section: { b_mm: 45, h_mm: 450, bw_mm: 6, hw_mm: 310, hf_mm: 70, hb_mm: 350 }, fm_MPa: 30, ft_MPa: 20, Ef_MPa: 8700, Ew_MPa: 3500, fp_MPa: 12 }
  want: { M_kNm: 21.8, V_kN: 8.5 }
  tolerance: 0.006

- id: testing-ibeam-test-bending-ec1
  note: The report works on with a rounded mean and deviation.
  source: Nordtest / SP Report 1994:60E, Tables 4.4, 4.6 and 4.10
  kind: published
  topic: i-beam-testing
  given: { mode: bending, reference_MPa: 30, k: 1.82, tests: [ { section: { b_mm: 45, h_mm: 300, bw_mm: 6, hw_mm: 210, hf_mm: 45, hb_mm: 250 }, Fu_kN: [ 16.3, 15.4, 14.9, 20.7, 15.4 ] }, { section: { b_mm: 45, h_mm: 300, bw_mm: 6, hw_mm: 160, hf_mm: 70, hb_mm: 200 }, Fu_kN: [ 24.9, 29.1, 25, 23.2, 20.6 ] }, { section: { b_mm: 45, h_mm: 400, bw_mm: 6, hw_mm: 260, hf_mm: 70, hb_mm: 300 }, Fu_kN: [ 26.8, 27.5, 23.6, 24.9, 25.4, 25.1 ] } ], applyTo: [ { b_mm: 45, h_mm: 300, bw_mm: 6, hw_mm: 210, hf_mm: 45, hb_mm: 250 }, { b_mm: 45, h_mm: 300, bw_mm: 6, hw_mm: 160, hf_mm: 70, hb_mm: 200 }, { b_mm: 45, h_mm: 400, bw_mm: 6, hw_mm: 260, hf_mm: 70, hb_mm: 300 }, { b_mm: 45, h_mm: 450, bw_mm: 6, hw_mm: 310, hf_mm: 70, hb_mm: 350 } ] }
  want: { mean: 1.14, characteristic: 0.867, capacity: [ 12.3, 15.2, 23.8, 28.3 ] }
  tolerance: 0.012

- id: testing-ibeam-test-shear-nordic
  note: From a rounded mean and deviation the report gets capacities that are 2 % higher.
  source: Nordtest / SP Report 1994:60E, Tables 4.5, 4.9 and 4.11
  kind: recomputed
  topic: i-beam-testing
  given: { mode: shear, reference_MPa: 1, k: 1.97, tests: [ { section: { b_mm: 45, h_mm: 300, bw_mm: 6, hw_mm: 160, hf_mm: 70, hb_mm: 200 }, Fu_kN: [ 29.8, 34.8, 33.9, 35.4, 42.7, 38.4 ] }, { section: { b_mm: 45, h_mm: 400, bw_mm: 6, hw_mm: 260, hf_mm: 70, hb_mm: 300 }, Fu_kN: [ 41.9, 41.1, 37.3, 35.6, 37.6, 29.7 ] }, { section: { b_mm: 45, h_mm: 450, bw_mm: 6, hw_mm: 310, hf_mm: 70, hb_mm: 350 }, Fu_kN: [ 26.6, 24.8, 31.5, 26.3, 26.6, 35 ] } ], applyTo: [ { b_mm: 45, h_mm: 300, bw_mm: 6, hw_mm: 210, hf_mm: 45, hb_mm: 250 }, { b_mm: 45, h_mm: 300, bw_mm: 6, hw_mm: 160, hf_mm: 70, hb_mm: 200 }, { b_mm: 45, h_mm: 400, bw_mm: 6, hw_mm: 260, hf_mm: 70, hb_mm: 300 }, { b_mm: 45, h_mm: 450, bw_mm: 6, hw_mm: 310, hf_mm: 70, hb_mm: 350 } ] }
  want: { mean: 14.15, sd: 2.255, characteristic: 9.707, capacity: [ 12.06, 11.65, 11.69, 11.44 ] }
  tolerance: 0.001

- id: testing-nordtest-bending-values
  source: Nordtest / SP Report 1994:60E, Table 4.8
  kind: published
  topic: characteristic-value
  given: { values: [ 30.9, 29.2, 28.3, 39.3, 29.2, 38.2, 44.7, 38.4, 35.6, 31.6, 35.2, 36.1, 31, 32.7, 33.3, 32.9 ], unit: MPa }
  want: { normal: 25.5 }
  tolerance: 0.005

- id: testing-nordtest-moisture
  source: Nordtest / SP Report 1994:60E, equations 2.2 and 2.3
  kind: recomputed
  topic: i-beam-moisture
  given: { u_percent: 9, M_kNm: 20, EI_kNm2: 800 }
  want: { M_kNm: 18.378378, EI_kNm2: 767.12329 }
  tolerance: 0.000001

- id: testing-nordtest-bending-all-methods
  source: scipy 1.10.1 and numpy quantiles, with the formulas of EN 14358, EN 1990 D7 and the Nordtest report, on Table 4.8 of the Nordtest report
  kind: recomputed
  topic: characteristic-value
  given: { values: [ 30.9, 29.2, 28.3, 39.3, 29.2, 38.2, 44.7, 38.4, 35.6, 31.6, 35.2, 36.1, 31, 32.7, 33.3, 32.9 ], unit: MPa }
  want: { n: 16, mean: 34.1625, sd: 4.4264169, normal: 25.414334, lognormal: 26.446322, meanLower: 33.397619, en14358Lognormal: 26.446322, en14358Normal: 25.414334, en14358LognormalApproximate: 26.509764, en1990Normal: 26.163952, en1990Lognormal: 27.015413 }
  tolerance: 0.000001

- id: testing-cov-floor
  source: scipy 1.10.1 and numpy quantiles, with the formulas of EN 14358, EN 1990 D7 and the Nordtest report, on a few close values from the Nordtest report
  kind: recomputed
  topic: characteristic-value
  given: { values: [ 31, 32.7, 33.3, 32.9 ] }
  want: { n: 4, mean: 32.475, sd: 1.0144785, normal: 29.755592, lognormal: 29.821878, meanLower: 32.087017, en14358Lognormal: 28.390888, en14358Normal: 28.122381, en14358LognormalApproximate: 28.346537, en1990Normal: 23.930372, en1990Lognormal: 24.969081 }
  tolerance: 0.000001

- id: testing-weibull-nordtest
  source: scipy 1.10.1, stats.weibull_min.fit with floc=0
  kind: peer
  topic: weibull-fit
  given: { values: [ 30.9, 29.2, 28.3, 39.3, 29.2, 38.2, 44.7, 38.4, 35.6, 31.6, 35.2, 36.1, 31, 32.7, 33.3, 32.9 ] }
  want: { shape: 7.7891917, scale: 36.123781, x05: 24.671007 }
  tolerance: 0.00001

- id: testing-en384-piece-234
  source: nachoosuarez/Tarea-de-Maderas, resultados/03_valores_corregidos.csv, piece 234
  kind: published
  topic: en384-adjust
  given: { b_mm: 57.3, h_mm: 188, span_mm: 3574.1, a_mm: 1217.1, u_percent: 9.8, Fmax_N: 21275, Elocal_MPa: 13595.6, density_kg_m3: 463.54 }
  want: { kh: 1, kl: 0.994558, fmTest_MPa: 38.3572, fm_MPa: 38.5671, E0_MPa: 13296.5, density_kg_m3: 468.639 }
  tolerance: 0.00002

- id: testing-en384-shallow-wet
  source: EN 384:2016 5.4
  kind: recomputed
  topic: en384-adjust
  given: { b_mm: 45, h_mm: 95, span_mm: 1520, a_mm: 475, u_percent: 21, Fmax_N: 6500, Elocal_MPa: 10200, density_kg_m3: 470 }
  want: { kh: 1.0956543, kl: 1.0085483, fmTest_MPa: 22.807018, fm_MPa: 20.639458, E0_MPa: 10812, density_kg_m3: 455.9 }
  tolerance: 0.000001

- id: testing-en384-combine-spruce
  source: nachoosuarez/Tarea-de-Maderas, resultados/04_por_submuestra.csv and 04_valores_lote.csv
  kind: published
  topic: en384-combine
  given: { kind: softwood, n: [ 89, 90, 79 ], f05_MPa: [ 22.9688, 28.2938, 24.8993 ], Emean_MPa: [ 13705.6, 13387.8, 13839.2 ], rho05_kg_m3: [ 401.611, 372.332, 392.757 ] }
  want: { fk_MPa: 22.8757, E0mean_MPa: 13492.1, rhok_kg_m3: 365.365, class: C22 }
  tolerance: 0.00002

- id: testing-en338-class-chestnut
  source: nachoosuarez/Tarea-de-Maderas, a course example quoted in its notes on class assignment
  kind: published
  topic: en338-class
  given: { kind: hardwood, fk_MPa: 28, E0mean_MPa: 12300, rhok_kg_m3: 510 }
  want: { class: D27 }
  tolerance: 0

- id: testing-en384-other-properties-c24
  note: EN 338 lists rounded values.
  source: EN 338:2016, class C24, as in DanBeranek/desssign wood/strength_classes.py
  kind: published
  topic: en384-other-properties
  given: { kind: softwood, fk_MPa: 24, E0mean_MPa: 11000, rhok_kg_m3: 350 }
  want: { ft0: 14.5, fc0: 21, fc90: 2.5, fv: 4, E05: 7400, E90: 370, G: 690, densityMean: 420 }
  tolerance: 0.021

- id: testing-en1990-d8-bending
  source: EN 1990:2002 D8.2 and D8.3 on the bending tests of the Nordtest report
  kind: recomputed
  topic: en1990-d8
  given: { re: [ 14.67, 13.86, 13.41, 18.63, 13.86, 22.41, 26.19, 22.5, 20.88, 18.54, 32.16, 33, 28.32, 29.88, 30.48, 30.12 ], rt: [ 14.23, 14.23, 14.23, 14.23, 14.23, 17.59, 17.59, 17.59, 17.59, 17.59, 27.43, 27.43, 27.43, 27.43, 27.43, 27.43 ], VX: [ 0.05, 0.03 ] }
  want: { b: 1.1378687, Vdelta: 0.12597972, rkOverRt: 0.88106157, rdOverRt: 0.67461759 }
  tolerance: 0.000001

- id: testing-form-glulam-beam-normal
  source: J. Koehler, NTNU course TKT4196 (jochenkohler/TKT4196_material, SimpleReliability.ipynb)
  kind: published
  topic: form
  given: { limitState: 3.2*fm - 1.25*q, variables: { fm: { distribution: normal, mean: 26.6, cov: 0.15 }, q: { distribution: normal, mean: 24.1, cov: 0.3 } } }
  want: { beta: 3.52 }
  tolerance: 0.002

- id: testing-form-lognormal-gumbel
  source: pystra 1.6.0, Form
  kind: peer
  topic: form
  given: { limitState: R - G - Q, variables: { R: { distribution: lognormal, mean: 36, cov: 0.25 }, G: { distribution: normal, mean: 3, cov: 0.1 }, Q: { distribution: gumbel, mean: 4, cov: 0.4 } } }
  want: { beta: 4.5989937 }
  tolerance: 0.0002

- id: testing-form-weibull
  source: pystra 1.6.0, Form
  kind: peer
  topic: form
  given: { limitState: R - G - Q, variables: { R: { distribution: weibull, mean: 36, cov: 0.2 }, G: { distribution: normal, mean: 3, cov: 0.1 }, Q: { distribution: gumbel, mean: 4, cov: 0.4 } } }
  want: { beta: 3.7371276 }
  tolerance: 0.0002

- id: testing-form-negative
  source: pystra 1.6.0, Form
  kind: peer
  topic: form
  given: { limitState: R - G - Q, variables: { R: { distribution: lognormal, mean: 6, cov: 0.25 }, G: { distribution: normal, mean: 3, cov: 0.1 }, Q: { distribution: gumbel, mean: 4, cov: 0.4 } } }
  want: { beta: -0.44787256 }
  tolerance: 0.0002

- id: testing-eurocode-mean-beta-solid-wind
  source: JCSS CodeCal 2.0 (jochenkohler/JCSS_CodeCal_2_0, tests/reference_workbench.json), Eurocode reliability study, solid timber in bending
  kind: published
  topic: code-reliability
  given: { load: wind, strengthCov: 0.2, gammaG: 1.35, gammaQ: 1.5, strengthRatio: 0.76923077, alpha: 1, aQ: [ 0.2, 0.26666667, 0.33333333, 0.4, 0.46666667, 0.53333333, 0.6, 0.66666667, 0.73333333, 0.8 ], aG: [ 0.6, 0.8, 1 ] }
  want: { beta: 3.4051369 }
  tolerance: 0.0001

- id: testing-eurocode-mean-beta-glulam-snow
  source: JCSS CodeCal 2.0 (jochenkohler/JCSS_CodeCal_2_0, tests/reference_workbench.json), Eurocode reliability study, glulam timber in bending
  kind: published
  topic: code-reliability
  given: { load: snow, strengthCov: 0.15, gammaG: 1.35, gammaQ: 1.5, strengthRatio: 0.8, alpha: 1, aQ: [ 0.2, 0.26666667, 0.33333333, 0.4, 0.46666667, 0.53333333, 0.6, 0.66666667, 0.73333333, 0.8 ], aG: [ 0.6, 0.8, 1 ] }
  want: { beta: 3.0832754 }
  tolerance: 0.0001

- id: testing-eurocode-mean-beta-solid-snow
  source: JCSS CodeCal 2.0 (jochenkohler/JCSS_CodeCal_2_0, tests/reference_workbench.json), Eurocode reliability study, solid timber in bending
  kind: published
  topic: code-reliability
  given: { load: snow, strengthCov: 0.2, gammaG: 1.35, gammaQ: 1.5, strengthRatio: 0.76923077, alpha: 1, aQ: [ 0.2, 0.26666667, 0.33333333, 0.4, 0.46666667, 0.53333333, 0.6, 0.66666667, 0.73333333, 0.8 ], aG: [ 0.6, 0.8, 1 ] }
  want: { beta: 3.1738988 }
  tolerance: 0.0001

- id: testing-eurocode-mean-beta-solid-imposed
  source: JCSS CodeCal 2.0 (jochenkohler/JCSS_CodeCal_2_0, tests/reference_workbench.json), Eurocode reliability study, solid timber in bending
  kind: published
  topic: code-reliability
  given: { load: imposed, strengthCov: 0.2, gammaG: 1.35, gammaQ: 1.5, strengthRatio: 0.76923077, alpha: 1, aQ: [ 0.2, 0.26666667, 0.33333333, 0.4, 0.46666667, 0.53333333, 0.6, 0.66666667, 0.73333333, 0.8 ], aG: [ 0.6, 0.8, 1 ] }
  want: { beta: 3.7446111 }
  tolerance: 0.0001

- id: testing-beta-ec5-floor
  source: pystra 1.6.0, Form, on the Eurocode calibration model of JCSS CodeCal 2.0
  kind: peer
  topic: code-reliability
  given: { load: imposed, strengthCov: 0.25, gammaG: 1.35, gammaQ: 1.5, strengthRatio: 0.61538462, alpha: 0.8, aQ: [ 0.7 ], aG: [ 0.6 ] }
  want: { beta: 3.6038682 }
  tolerance: 0.0002

- id: testing-beta-nds-asd-floor
  source: pystra 1.6.0, Form, on the Eurocode calibration model of JCSS CodeCal 2.0
  kind: peer
  topic: code-reliability
  given: { load: imposed, strengthCov: 0.25, gammaG: 1, gammaQ: 1, strengthRatio: 0.47619048, alpha: 0.8, aQ: [ 0.7 ], aG: [ 0.6 ] }
  want: { beta: 3.2756807 }
  tolerance: 0.0002

- id: testing-beta-as1720-floor
  source: pystra 1.6.0, Form, on the Eurocode calibration model of JCSS CodeCal 2.0
  kind: peer
  topic: code-reliability
  given: { load: imposed, strengthCov: 0.25, gammaG: 1.2, gammaQ: 1.5, strengthRatio: 0.72, alpha: 0.8, aQ: [ 0.7 ], aG: [ 0.6 ] }
  want: { beta: 3.1272447 }
  tolerance: 0.0002

- id: wilson-douglas-fir-both-directions
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-4-2, Table 2
  kind: published
  topic: paired-test-methods
  given: { unit: psi, x: [ 94339, 87165.5, 99132, 85142, 87458.5, 100798.5, 88770.5, 77523, 77460, 76128 ], y: [ 116734.5, 106013, 105132, 99436.5, 105756, 104286, 95577, 92860.5, 92378, 92566.5 ] }
  want: { meanX: 87392 psi, meanY: 101074 psi, ratio: 1.16, correlation: 0.729 }
  tolerance: 0.004

- id: wilson-douglas-fir-90
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-4-2, Table 2
  kind: published
  topic: paired-test-methods
  given: { unit: psi, x: [ 89562, 91026, 100710, 90030, 91862, 104178, 89822, 81314, 80553, 81504 ], y: [ 116734.5, 106013, 105132, 99436.5, 105756, 104286, 95577, 92860.5, 92378, 92566.5 ] }
  want: { meanY: 101074 psi, ratio: 1.12, correlation: 0.574 }
  tolerance: 0.004

- id: order-statistic-n70-95
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-6-1 (sample size and target)
  kind: recomputed
  topic: proof-load-order-statistic
  given: { n: 70, fractile: 0.05, confidence: 0.95 }
  want: { rank: 1, confidenceReached: 0.97242, expectedBroken: 4.8328 }
  tolerance: 0.001

- id: order-statistic-n70-75
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-6-1 (sample size and target)
  kind: recomputed
  topic: proof-load-order-statistic
  given: { n: 70, fractile: 0.05, confidence: 0.75 }
  want: { rank: 2, confidenceReached: 0.87079, expectedBroken: 8.6657 }
  tolerance: 0.001

- id: safety-index-nkb
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-1-1 (model) with the factors of 11-100-3; scatter of the loads chosen for the case
  kind: recomputed
  topic: safety-index-of-design
  given: { gammaG: 1, gammaQ: 1.3, gammaM: 1.5, variableShare: 0.5, covR: 0.2, covG: 0.05, covQ: 0.4 }
  want: { overallFactor: 1.725, beta: 4.835 }
  tolerance: 0.005

- id: safety-index-ceb
  source: CIB-W18 meeting 11 (Vienna 1979), paper 11-1-1 (model) with the factors of 11-100-3; scatter of the loads chosen for the case
  kind: recomputed
  topic: safety-index-of-design
  given: { gammaG: 1.35, gammaQ: 1.5, gammaM: 1.4, variableShare: 0.5, covR: 0.2, covG: 0.05, covQ: 0.4 }
  want: { overallFactor: 1.995, beta: 5.479 }
  tolerance: 0.005

- id: weibull-parabolic-kdis
  source: Larsen, CIB-W18 Essays (2011), essay 2.4
  kind: published
  topic: weibull-fullness
  given: { shape: parabola, k: 5 }
  want: { inverseFullness: 1.22 }
  tolerance: 0.002

- id: weibull-shape-from-cov
  source: Larsen, CIB-W18 Essays (2011), essay 2.4
  kind: published
  topic: weibull-shape
  given: { cov: 0.23 }
  want: { k: 5 }
  tolerance: 0.006

- id: weibull-third-point-loading
  source: Larsen, CIB-W18 Essays (2011), essay 2.4, eq. 1 and 3
  kind: recomputed
  topic: weibull-fullness
  given: { shape: two-point, flatShare: 0.333333, k: 5 }
  want: { fullness: 0.85028 }
  tolerance: 0.001

- id: en384-centre-point-test
  source: Larsen, CIB-W18 Essays (2011), essay 2.4, eq. 6-8
  kind: recomputed
  topic: test-size-adjustment
  given: { h: 100 mm, span: 1500 mm, af: 0 mm, strength: 40 MPa }
  want: { kh: 1.0845, kl: 1.2619, adjusted: 29.229 MPa }
  tolerance: 0.001
