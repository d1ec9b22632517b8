# A timber-frame wall that must keep a fire from the next room (EN 1995-1-2 Annex E).
version: 1
code: ec5
elements:
  - id: W1
    type: fire-separation
    kind: wall # or floor, with the fire beneath it
    time: 60 min
    exposed: # from the fire inward
      - { kind: gypsum-A, t: 12.5 mm, joints: filled }
      - { kind: gypsum-A, t: 12.5 mm, joints: backed }
    cavity: { fill: rock-fibre, depth: 95 mm, density: 30 kg/m3 } # or glass-fibre, or void
    # unexposed: the far side, from the cavity outward, where it is not the mirror image
