# The yield of a low-pass filter whose parts scatter, solved by ngspice (Debian: ngspice).
# From the transfer function and 4e7 draws, a share of 4.29e-3 misses the specification.
format: 1
name: Yield of a low-pass filter
seed: 1
inputs:
  - {name: R1, unit: kΩ, law: normal, mean: 10, sd: 0.1}
  - {name: R2, unit: kΩ, law: normal, mean: 10, sd: 0.1}
  - {name: C1, unit: nF, law: normal, mean: 39, sd: 1.17}
  - {name: C2, unit: nF, law: normal, mean: 10, sd: 0.3}
outputs:
  - {name: cutoff, unit: Hz}
  - {name: peak, unit: dB}
solver:
  type: command
  command: [ngspice, -b, filter.cir]
  templates: {filter.cir: filter.cir.tmpl}
  timeout: 10m
  read:
    cutoff: {regex: '^cutoff\s*=\s*({number})'}    # a measurement that fails leaves no such line
    peak: {regex: '^peak\s*=\s*({number})'}
goal:
  type: failure-probability
  any:
    - {output: cutoff, below: 950}
    - {output: cutoff, above: 1100}
    - {output: peak, above: 1.55}
strategy: {budget: 80}
