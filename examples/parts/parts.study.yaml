# The parts of a band-pass circuit from its frequency response, through ngspice (Debian: ngspice).
# The measurements are made up: they are the gain for R = 18, L = 12 and C = 220, plus a normal error of 0.1 dB.
format: 1
name: Parts of a circuit from its response
seed: 1
inputs:                                    # each range is what we knew before measuring
  - {name: R, unit: Ω, range: [1, 60]}
  - {name: L, unit: mH, range: [5, 25]}
  - {name: C, unit: nF, range: [100, 470]}
outputs:
  - {name: gain, unit: dB, along: frequency, along-unit: Hz}
solver:
  type: command
  command: [ngspice, -b, parts.cir]
  templates: {parts.cir: parts.cir.tmpl}
  timeout: 10m
  read:
    gain: {file: gain.txt, field: 2, along: {field: 1}}
goal: {type: inference, measurements: response.csv, error: {gain: 0.1}}
