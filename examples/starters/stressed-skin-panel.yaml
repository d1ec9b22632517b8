version: 1
title: A roof panel
code: ec5
elements:
  - id: P1
    type: stressed-skin-panel
    rib: { material: { ec5: C24, cib: SC24 }, section: 45x145 mm }
    spacing: 400 mm
    top: # the maker's values along the ribs; bottom is written likewise
      product: EN 636-2 # plywood
      t: 15 mm
      faceGrain: along
      E: 7200 MPa
      fc: 18 MPa
      ft: 11 MPa
      fr: 1 MPa
      # fasteners: { spacing: 50 mm, slipModulus: 600 N/mm, capacity: 0.7 kN } # glued if left out
    service: humid
    spans: [4.2 m]
    loads: # unfactored; self-weight is added
      - { case: dead, area: 0.4 kPa }
      - { case: snow, area: 0.9 kPa }
