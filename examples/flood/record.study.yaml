# The flood example, where the law of the flow is fitted to 40 yearly maxima. The record is made up.
# The result says how much of the doubt comes from so short a record.
format: 1
name: Flood, from a record
seed: 1
inputs:
  - {name: Q, unit: m3/s, law: gumbel, data: floods.csv, truncate: [0, null]}          # flow
  - {name: Ks, unit: m^(1/3)/s, law: normal, mean: 30, sd: 7.5, truncate: [15, null]}  # Strickler coefficient
  - {name: Zv, unit: m, law: uniform, range: [49, 51]}                                 # bed level downstream
  - {name: Zm, unit: m, law: uniform, range: [54, 56]}                                 # bed level upstream
outputs:
  - {name: level, unit: m}
solver:
  type: formula
  formulas:
    level: Zv + (Q / (300 * Ks * sqrt((Zm - Zv) / 5000)))^0.6
goal: {type: failure-probability, output: level, above: 57.5}
strategy: {budget: 80}
