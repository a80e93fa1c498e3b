# What each kilogram of a steel cantilever buys in stiffness, solved by CalculiX.
# By beam theory the best designs grow in height first, and only then in width.
format: 1
name: Mass against deflection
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
  minimize: [mass, deflection]
strategy: {budget: 40, tolerance: 0.015}
