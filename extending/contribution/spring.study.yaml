# The spring comes to rest where its energy is least: at 50 N / (200 N/m) = 0.25 m.
inputs: [{name: stretch, unit: m, range: [0, 1]}]
outputs: [{name: energy, unit: J}]
solver: {type: acme.spring, stiffness: 200, load: 50}
goal: {type: optimization, minimize: [energy]}
strategy: {criterion: {type: acme.lower-bound, deviations: 3}, budget: 15, stop: budget}
