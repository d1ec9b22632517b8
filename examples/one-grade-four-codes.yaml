# One European grade read by every code, which compares the codes themselves and not local timber:
#   timber compare examples/one-grade-four-codes.yaml --codes ec5,nds,as1720,cib
# The other codes warn that the grade was carried to their basis, and their steps show how.
version: 1
title: A C24 joist under four codes
code: ec5
elements:
  - id: J1
    type: beam
    material: C24
    section: 38x235 mm
    service: dry
    spans: [3.6 m]
    spacing: 400 mm
    loadSharing: true
    lateralRestraint: continuous
    loads:
      - { case: dead, area: 0.5 kPa }
      - { case: floor, area: 1.5 kPa }
