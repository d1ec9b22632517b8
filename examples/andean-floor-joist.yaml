# A hardwood floor joist under the Andean Pact's handbook of 1982. Set it beside other older codes with
#   timber compare examples/andean-floor-joist.yaml
version: 1
title: Floor joist of a house of the 1980s
code: junac
codes: [junac, ms544-1978, as1720-1988]
elements:
  - id: J1
    type: beam
    material: { junac: B, ms544-1978: B Standard, as1720-1988: F14 S4 }
    section: 65x190 mm
    service: dry
    spans: [3.6 m]
    spacing: 500 mm
    loadSharing: true
    lateralRestraint: continuous # the boards hold the top edge
    options:
      as1720-1988: { deflectionLimits: 250 } # the survey gives no limit of this code
    loads: # working loads: none of these codes factors them
      - { case: dead, area: 40 kgf/m2 }
      - { case: floor, area: 200 kgf/m2 }
