# Will an amplifier for a current shunt leave its converter's range? ngspice (Debian: ngspice) gives the output
# and its derivative by each part. From the circuit's equations and 8e7 draws, the probability is 3.93e-4.
format: 1
name: Range of a current sensor
seed: 1
inputs:
  - {name: RS, unit: Ω, law: normal, mean: 0.05, cov: 0.01}
  - {name: R1, unit: Ω, law: normal, mean: 10000, cov: 0.005}
  - {name: R2, unit: Ω, law: normal, mean: 200000, cov: 0.005}
  - {name: R3, unit: Ω, law: normal, mean: 10000, cov: 0.005}
  - {name: R4, unit: Ω, law: normal, mean: 200000, cov: 0.005}
  - {name: R5, unit: Ω, law: normal, mean: 4700, cov: 0.005}
  - {name: R6, unit: Ω, law: normal, mean: 1000, cov: 0.005}
  - {name: bus, unit: V, law: normal, mean: 12, sd: 0.5}
  - {name: supply, unit: V, law: normal, mean: 5, sd: 0.05}
outputs:
  - name: out
    unit: V
    gradient: {RS: d_RS, R1: d_R1, R2: d_R2, R3: d_R3, R4: d_R4, R5: d_R5, R6: d_R6, bus: d_bus, supply: d_supply}
  - {name: d_RS}
  - {name: d_R1}
  - {name: d_R2}
  - {name: d_R3}
  - {name: d_R4}
  - {name: d_R5}
  - {name: d_R6}
  - {name: d_bus}
  - {name: d_supply}
solver:
  type: command
  command: [ngspice, -b, shunt.cir]
  templates: {shunt.cir: shunt.cir.tmpl}
  timeout: 10m
  read:
    out: {regex: '^v\(out\) = ({number})'}
    d_RS: {regex: '^rs = ({number})'}
    d_R1: {regex: '^r1 = ({number})'}
    d_R2: {regex: '^r2 = ({number})'}
    d_R3: {regex: '^r3 = ({number})'}
    d_R4: {regex: '^r4 = ({number})'}
    d_R5: {regex: '^r5 = ({number})'}
    d_R6: {regex: '^r6 = ({number})'}
    d_bus: {regex: '^vs = ({number})'}
    d_supply: {regex: '^vref = ({number})'}
goal: {type: failure-probability, output: out, above: 3.25}
