version: 1
title: A nailed T beam
code: ec5
elements:
  - id: B1
    type: jointed-beam
    top: # bottom, for an I, is written likewise
      material: { ec5: C24, cib: SC24 }
      section: 200x45 mm
      # Of one nail. A joint element gives both values; the capacity is the characteristic one.
      fasteners: { spacing: 60 mm, slipModulus: { ec5: 900 N/mm, cib: 680 N/mm }, capacity: 1.3 kN }
    web: { material: { ec5: C24, cib: SC24 }, section: 70x195 mm }
    service: dry
    spans: [4.5 m]
    lateralRestraint: continuous
    loads: # unfactored; self-weight is added
      - { case: dead, uniform: 0.3 kN/m }
      - { case: floor, uniform: 0.7 kN/m }
