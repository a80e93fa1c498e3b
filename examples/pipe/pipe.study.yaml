# Does a thick steel pipe yield at all? Its plastic strain, from CalculiX (Debian: calculix-ccx), is exactly 0 at most pressures.
# By quadrature, the probability is 9.172e-4.
format: 1
name: Yielding of a thick pipe
seed: 1
inputs:
  - {name: pressure, unit: MPa, law: gumbel, mean: 60, sd: 7.5}
  - {name: fy, unit: MPa, law: lognormal, mean: 355, sd: 25}     # yield stress
  - {name: bore, unit: mm, law: normal, mean: 100, sd: 1}
  - {name: wall, unit: mm, law: normal, mean: 20, sd: 1}
outputs:
  - {name: strain}                         # the greatest equivalent plastic strain
solver:
  type: command
  command: [ccx, -i, pipe]
  templates: {pipe.inp: pipe.inp.tmpl}
  field-width: 20                          # ccx silently cuts longer numbers
  timeout: 10m
  read:                                    # a row is an element, an integration point and its strain
    strain: {file: pipe.dat, regex: '^\s*\d+\s+\d+\s+({number})', match: greatest}
goal: {type: failure-probability, output: strain, above: 0}
strategy: {budget: 80}
