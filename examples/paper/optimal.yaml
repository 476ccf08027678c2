title: The binomial case study, sized for the optimal rule and for the calibrated CDC
outcome: binomial
trial: {control: 200, treatment: 200}
external:
  - {study: Historical, n: 100, events: 65}
methods:
  Optimal: {rule: {type: optimal, alpha-low: 0.005, alpha-up: 0.056, effect: 0.12}}
  CDC: {rule: {type: cdc, alpha-low: 0.005}, calibrate: {max-type1: 0.056}}
evaluate:
  control: {from: 0, to: 1, step: 0.01}
  effects: [0.12]
  design-priors: {Informative: pooled}
sample-size: {power: 0.8}
