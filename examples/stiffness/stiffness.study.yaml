# The stiffness of a cantilever, from two made-up deflections measured under a load that is known only roughly.
# By beam theory, the modulus that suits 99% of loads is near 208,000 MPa, and the best on average near 202,000.
format: 1
name: Stiffness from measurements
inputs:
  - {name: E, unit: MPa, range: [150000, 260000]}
  - {name: load, unit: N, law: gumbel, mean: 1000, sd: 50}
outputs:
  - {name: middle, unit: mm}
  - {name: tip, unit: mm}
solver:
  type: command
  command: [ccx, -i, beam]
  templates: {beam.inp: beam.inp.tmpl}
  field-width: 20                          # ccx silently cuts longer numbers
  read:
    middle: {file: beam.dat, regex: '^\s*11\s.*\s(\S+)\s*$'}
    tip: {file: beam.dat, regex: '^\s*21\s.*\s(\S+)\s*$'}
goal:
  type: calibration
  cost: 1 + ((middle - 1.66)^2 + (tip - 5.3)^2) / 0.5^2     # the misfit, against gauges good to 0.5 mm
  level: 0.99
strategy: {budget: 60}
