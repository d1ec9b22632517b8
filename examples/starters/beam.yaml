version: 1
title: A beam
code: ec5
elements:
  - id: B1
    type: beam
    # One name, or one for each code. `timber materials` lists them.
    material: { ec5: C24, nds: DF-L No.2, as1720: MGP10, cib: SC24 }
    section: { ec5: 45x220 mm, nds: 2x10, as1720: 45x240 mm, cib: 45x220 mm } # or one size
    service: dry # dry, humid or wet
    spans: [3.6 m] # several make it continuous
    # overhangs: { right: 600 mm }
    spacing: 600 mm # turns area loads into line loads
    lateralRestraint: continuous # or the distance between restraints of the top edge
    bearing: { length: 90 mm }
    loads: # unfactored; self-weight is added
      - { case: dead, area: 0.5 kPa }
      - { case: floor, area: 1.5 kPa }
      # - { case: dead, point: 1 kN, at: 1.2 m }
      # - { case: storage, uniform: 0.5 kN/m, from: 0 m, to: 2 m }
