# timber sweep examples/sizing/column-curves.yaml --vary length.y,length.z=1m..6m --show capacity --out curves.svg
version: 1
title: Column curves
codes: [ec5, nds:lrfd, as1720]
elements:
  - id: C1
    type: member
    material: { ec5: C24, nds: DF-L No.1, as1720: F8 }
    section: 140x140 mm
    sizing: { stock: [100x100 mm, 120x120 mm, 140x140 mm, 160x160 mm] } # for timber size
    service: dry
    duration: { ec5: medium-term, nds: 10 years, as1720: 5 months }
    options: { nds: { lambda: 0.8 } }
    length: { y: 3 m, z: 3 m }
    forces: { ec5: { N: -60 kN }, nds: { N: -60 kN }, as1720: { N: -60 kN } }
