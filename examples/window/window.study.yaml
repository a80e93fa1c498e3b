# For which laser power and scan speed does a weld come out badly? The solver is a formula, so nothing needs installing.
# On a grid of 4,000 by 4,000 points, the share is 0.4133.
format: 1
name: Process window of a weld
seed: 1
inputs:
  - {name: power, unit: kW, range: [1, 4]}
  - {name: speed, unit: mm/s, range: [10, 50]}
outputs:
  - {name: depth, unit: mm}
  - {name: spatter, unit: mg/mm}
solver:
  type: formula
  formulas:
    depth: 7 * power / sqrt(speed + 5)
    spatter: (power / 3)^2 + (speed / 45)^3
goal:
  type: excursion-set
  any:
    - {output: depth, below: 2}
    - {output: depth, above: 5}
    - {output: spatter, above: 2}
strategy: {budget: 60}
