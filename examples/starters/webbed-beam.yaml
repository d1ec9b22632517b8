version: 1
title: A glued I beam
code: ec5
elements:
  - id: B1
    type: webbed-beam
    shape: I # or box
    depth: 300 mm
    flange: { material: { ec5: C24, cib: SC24 }, section: 70x45 mm } # bottomFlange, if it differs
    groove: 15 mm # leave it out if the flanges are glued to the sides of the web
    web: # the maker's characteristic strengths and mean moduli
      { product: OSB/3, t: 10 mm, E: 3800 MPa, G: 1080 MPa, ft: 9.9 MPa, fc: 15.9 MPa, fv: 6.8 MPa, fr: 1 MPa }
    service: dry
    spans: [4.5 m]
    spacing: 400 mm
    lateralRestraint: continuous # or the distance between restraints of the top flange
    bearing: { length: 60 mm }
    loads: # unfactored; self-weight is added
      - { case: dead, area: 0.5 kPa }
      - { case: floor, area: 1.5 kPa }
