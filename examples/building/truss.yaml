# Members from a schedule, forces in the plain layout:
#   timber check examples/building/truss.yaml --schedule examples/building/truss-members.csv --forces examples/building/truss-forces.csv
version: 1
title: Roof truss
code: ec5
elements:
  - id: timber # what every member of the schedule has in common
    type: member
    members: '*'
    material: C24
    service: humid
