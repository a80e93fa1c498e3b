# Does one storm use up the fatigue life of a mooring chain's link? The records are made up.
# The fatigue tests were stopped at two million cycles, and the column runout marks those that had not failed by then.
# Wind and wave are two columns of one table, so Sonde takes their correlation from its rows.
format: 1
name: Mooring chain in a storm
seed: 1
inputs:
  - {name: life, unit: cycles, law: lognormal, data: fatigue.csv, censored: runout}  # at a load range of 400 kN
  - {name: wind, unit: m/s, law: lognormal, data: storms.csv}
  - {name: wave, unit: m, law: lognormal, data: storms.csv}
  - {name: period, unit: s, law: lognormal, mean: 4 + 2 * sqrt(wave), cov: 0.1}      # higher waves are longer
outputs:
  - {name: damage}
solver:
  type: formula
  formulas:
    damage: 86400 / period * ((100 * wave + 0.5 * wind^2) / 400)^3 / life
goal: {type: failure-probability, output: damage, above: 1}
strategy: {budget: 80}
