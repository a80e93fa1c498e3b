# The lightest cantilever, from stock bars of two materials, that is stiff enough with a reliability index of 3.8. Solved by CalculiX.
# By beam theory it is aluminium, 30 by 90 mm, and weighs 7.29 kg. Its index is about 4.2.
format: 1
name: Cantilever from stock
inputs:
  - {name: width, unit: mm, values: [20, 25, 30, 40, 50]}
  - {name: height, unit: mm, values: [40, 50, 60, 70, 80, 90]}
  - name: material
    choices: {steel: {E: 210000, density: 7.85}, aluminium: {E: 70000, density: 2.7}}
  - {name: load, unit: N, law: gumbel, mean: 1000, sd: 150}
  - {name: stiffness, law: lognormal, mean: 1, cov: 0.04}    # the modulus, as a share of its nominal value
outputs:
  - {name: mass, unit: kg}
  - {name: deflection, unit: mm}
solver:
  type: command
  command: [ccx, -i, beam]
  templates: {beam.inp: beam.inp.tmpl}
  field-width: 20                          # ccx silently cuts longer numbers
  read:
    mass: {formula: material.density * width * height / 1000}
    deflection: {file: beam.dat, regex: '(\S+)\s*$', match: last}
goal:
  type: optimization
  minimize: [mass]
  constraints: [{output: deflection, below: 6, index: 3.8}]
