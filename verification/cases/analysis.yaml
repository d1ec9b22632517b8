- id: ec5-two-span-shear-deformation-lb-3
  source: Limtreboka, beregningseksempler (Norwegian glulam handbook, worked examples), example 3, figure 3.2
  kind: published
  topic: ec5-two-span-timoshenko
  given: { span: 15000 mm, b: 190 mm, h: 1215 mm, E: 13000 MPa, G: 650 MPa, q: 1 kN/m }
  want: { supportMoment: 27.06 kN*m, middleReaction: 18.6 kN }
  tolerance: 0.003
