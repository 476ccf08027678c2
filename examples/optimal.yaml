title: The optimal rule against the CDC, both with a type I error of at most 5%

outcome: binomial
trial: {control: 12, treatment: 24}
external:
  - {study: Eight placebo arms, n: 513, events: 127}   # Baeten et al., Lancet 2013; 382: 1705

methods:
  Optimal: {rule: {type: optimal, alpha-low: 0.01, alpha-up: 0.05, effect: 0.35}}
  CDC: {rule: {type: cdc, alpha-low: 0.01}, calibrate: {max-type1: 0.05}}

evaluate:
  control: {from: 0, to: 1, step: 0.02}
  effects: [0.35]
  ceiling: true

sample-size: {power: 0.8}
