# Does the year's highest flow top the dyke? The solver is a formula, so nothing needs installing.
# By quadrature, the probability is 3.469e-4.
format: 1
name: Flood over the dyke
seed: 1
inputs:
  - {name: Q, unit: m3/s, law: gumbel, mean: 1335, sd: 715.7, truncate: [0, null]}     # flow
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
