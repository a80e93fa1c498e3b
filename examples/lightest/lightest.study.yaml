# The lightest steel cantilever that bends at most 3 mm, solved by CalculiX.
# By beam theory it is 20 by 68.2 mm, and weighs 10.71 kg.
format: 1
name: Lightest cantilever
inputs:
  - {name: width, unit: mm, range: [20, 50]}
  - {name: height, unit: mm, range: [40, 90]}
outputs:
  - {name: mass, unit: kg}
  - {name: deflection, unit: mm}
solver:
  type: command
  command: [ccx, -i, beam]
  templates: {beam.inp: beam.inp.tmpl}
  field-width: 20                          # ccx silently cuts longer numbers
  read:
    mass: {formula: 7.85e-3 * width * height}
    deflection: {file: beam.dat, regex: '(\S+)\s*$', match: last}
goal:
  type: optimization
  minimize: [mass]
  constraints: [{output: deflection, below: 3}]
strategy: {budget: 40}
