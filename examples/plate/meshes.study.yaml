# The strip of plate.study.yaml on two meshes. The coarse one has elements four times as large, and counts as a twentieth
# of a run. The answer is about the fine one, for which the probability is 1.11e-3.
format: 1
name: Strip with a hole, on two meshes
seed: 1
inputs:
  - {name: stretch, unit: mm, law: gumbel, mean: 0.1, sd: 0.012}
  - {name: modulus, unit: MPa, law: lognormal, mean: 210000, sd: 6000}
  - {name: diameter, unit: mm, law: normal, mean: 40, sd: 1}
  - {name: width, unit: mm, law: normal, mean: 100, sd: 1}
outputs:
  - {name: stress, unit: MPa}              # the greatest von Mises stress
fidelity:
  name: size                               # the factor on the size of the elements
  levels: [{value: 4, cost: 1}, {value: 1, cost: 20}]
solver:
  type: command
  steps:
    - name: mesh
      command: [gmsh, -2, plate.geo, -clscale, '<<size>>', -format, inp, -o, gmsh.inp]
    - name: prepare                        # drops the line elements of the edges, which CalculiX would take for bars
      command: [awk, '/^\*/ { skip = /T3D3|ELSET=(AXIS|END|MIDDLE)/ } !skip { print > "mesh.inp" }', gmsh.inp]
    - name: solve
      command: [ccx, -i, plate]
      success: {require: Job finished, forbid: '*ERROR'}
  templates: {plate.geo: plate.geo.tmpl, plate.inp: plate.inp.tmpl}
  delimiters: ['<<', '>>']                 # Gmsh has braces of its own
  field-width: 20                          # ccx silently cuts longer numbers
  timeout: 10m
  keep: [plate.geo, plate.inp, plate.dat]
  read:
    stress:                                # a row is an element, a point, and sxx, syy, szz, sxy, sxz, syz
      file: plate.dat
      anchor: stresses
      offset: 2
      block: true
      cells: sqrt(((c3 - c4)^2 + (c4 - c5)^2 + (c5 - c3)^2) / 2 + 3 * (c6^2 + c7^2 + c8^2))
      match: greatest
goal: {type: failure-probability, output: stress, above: 355}
strategy: {budget: 40}
