title: How far is each method from the best possible?

outcome: {type: normal, sd: 1}
trial: {control: 20, treatment: 40}
external:
  - {study: Registry, n: 100, mean: 0}

methods:
  CDC: {rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.075}}
  Robust: {prior: {type: robust-mixture, robust-weight: 0.3}}
  EBPow: {prior: eb-power}
  SAM: {prior: {type: sam, delta: 0.4}}

evaluate:
  control: {from: -1.5, to: 1.5, step: 0.1}   # where a rival test must match each method's risks
  effects: [0.75]
  ceiling: true                               # averages over `pooled`, unless design-priors are named
