# A design review of a steel cantilever, solved by CalculiX: five questions from one set of runs.
format: 1
name: Review of a cantilever
inputs:
  - {name: width, unit: mm, range: [20, 50]}
  - {name: height, unit: mm, range: [35, 80]}
  - {name: load, unit: N, law: gumbel, mean: 1500, sd: 200, characteristic: 0.98}
  - {name: side, unit: N, law: normal, mean: 700, sd: 100, characteristic: 0.98}
  - {name: E, unit: MPa, law: lognormal, mean: 210000, sd: 8000}
  - {name: fy, unit: MPa, law: lognormal, mean: 300, sd: 20, characteristic: 0.05}   # only the limit uses it
outputs:
  - {name: mass, unit: kg}
  - {name: stress, unit: MPa}
  - {name: deflection, unit: mm}
solver:
  type: command
  command: [ccx, -i, beam]
  templates: {beam.inp: beam.inp.tmpl}
  field-width: 20                          # ccx silently cuts longer numbers
  read:
    mass: {formula: 7.85e-3 * width * height}
    stress: {file: beam.dat, anchor: stresses, offset: 2, block: last, cells: c3, match: greatest-magnitude}
    deflection: {file: beam.dat, anchor: displacements, offset: 2, cells: 'hypot(c3, c4)'}
questions:
  lightest:
    type: optimization
    minimize: mass
    scatter: {width: 0.2, height: 0.2}
    constraints:
      - {output: stress, below: fy, index: 3.8}
      - {output: deflection, below: 18, index: 3.5}
  risk:
    type: failure-probability
    at: lightest
    any: [{output: stress, above: fy}, {output: deflection, above: 18}]
    accept: 1e-3
  fragility:
    type: failure-probability
    at: lightest
    output: stress
    above: fy
    over: {load: {range: [2000, 3400], points: 8}}
  factors: {type: failure-probability, at: lightest, output: stress, above: fy}
  model: {type: surrogate, output: [stress, deflection]}
