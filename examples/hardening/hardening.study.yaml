# The hardening of a steel from cyclic tests at two amplitudes, through CalculiX (Debian: calculix-ccx).
# The measurements are made up: they are the loops for E = 205000, yield = 310, gain = 120 and rate = 18, plus a normal error of 2 MPa.
format: 1
name: Hardening of a steel
seed: 1
inputs:
  - {name: E, unit: MPa, range: [180000, 220000]}
  - {name: yield, unit: MPa, range: [220, 400]}
  - {name: gain, unit: MPa, range: [40, 250]}    # what hardening adds in the end
  - {name: rate, range: [5, 40]}
  - {name: amplitude, value: 0.004}              # tests.csv has a column of this name: the setting of each test
outputs:
  - {name: stress, unit: MPa, along: strain, loops: true}
solver:
  type: command
  command: [ccx, -i, bar]
  templates: {bar.inp: bar.inp.tmpl}
  field-width: 20
  timeout: 10m
  read:
    stress: {file: bar.dat, anchor: total force, offset: 2, field: 3, along: {anchor: displacements, offset: 2, field: 4}}
goal: {type: inference, measurements: tests.csv, error: 2}
strategy: {budget: 80}
