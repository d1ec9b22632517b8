# A small hall in built-up members. The values of panels and fasteners are for illustration: use the maker's.
version: 1
title: Built-up members of a workshop
code: ec5
elements:
  - id: roof panel
    type: stressed-skin-panel
    rib: { material: { ec5: C24, cib: SC24 }, section: 45x170 mm }
    spacing: 400 mm
    top:
      {
        product: EN 636-2,
        t: 15 mm,
        faceGrain: along,
        E: 7200 MPa,
        fc: 18 MPa,
        ft: 11 MPa,
        fr: 1 MPa,
        density: 460 kg/m3,
      }
    bottom: # nailed, where the top is glued
      product: EN 636-2
      t: 12 mm
      faceGrain: along
      E: 7200 MPa
      fc: 18 MPa
      ft: 11 MPa
      density: 460 kg/m3
      fasteners: { spacing: 50 mm, slipModulus: 700 N/mm, capacity: 0.7 kN }
    service: dry
    spans: [4.8 m]
    loads:
      - { case: dead, area: 0.3 kPa }
      - { case: snow, area: 0.8 kPa }

  - id: roof beam
    type: webbed-beam
    shape: box
    depth: 650 mm
    flange: { material: { ec5: GL28h, cib: SCL38 }, section: 140x90 mm }
    web:
      {
        product: EN 636-2,
        t: 15 mm,
        E: 7200 MPa,
        G: 500 MPa,
        ft: 11 MPa,
        fc: 18 MPa,
        fv: 3.5 MPa,
        fr: 1 MPa,
        density: 460 kg/m3,
        bendingModuli: { along: 7000 MPa, across: 2500 MPa },
      }
    service: dry
    spans: [9 m]
    lateralRestraint: 1.2 m
    bearing: { length: 140 mm }
    loads:
      - { reaction: roof panel }

  - id: lattice column
    type: built-up-column
    material: { ec5: C24, cib: SC24 }
    section: 45x170 mm
    service: dry
    height: 4.5 m
    lattice: { pattern: V, centres: 250 mm, angle: 45 deg, nails: { count: 4, slipModulus: 900 N/mm }, capacity: 5 kN }
    loads:
      - { reaction: roof beam }

  - id: mezzanine beam
    type: jointed-beam
    top: &flange
      material: { ec5: C24, cib: SC24 }
      section: 145x45 mm
      fasteners: { spacing: 80 mm, widestSpacing: 240 mm, rows: 2, slipModulus: 2200 N/mm, capacity: 2.5 kN }
    web: { material: { ec5: C24, cib: SC24 }, section: 70x195 mm }
    bottom: *flange
    service: dry
    spans: [4.5 m]
    lateralRestraint: continuous
    loads:
      - { case: dead, uniform: 0.7 kN/m }
      - { case: floor, uniform: 1.8 kN/m }

  - id: mezzanine post
    type: built-up-column
    material: { ec5: C24, cib: SC24 }
    section: 45x120 mm
    service: dry
    height: 2.6 m
    jointed: { web: 63x70 mm, flanges: 2, fasteners: { spacing: 100 mm, slipModulus: 900 N/mm, capacity: 1.3 kN } }
    loads:
      - { reaction: mezzanine beam }
