outcome: binomial
trial: {control: 6, treatment: 8}
external: [{study: A, n: 40, events: 10}]
methods:
  Robust:
    prior: {type: robust-mixture, robust-weight: 0.3}
    rule: {type: posterior, criteria: [{margin: 0, probability: 0.9}, {margin: 0.1, probability: 0.5}]}
  Optimal: {rule: {type: optimal, alpha-low: 0.01, alpha-up: 0.1, effect: 0.5}}
evaluate:
  control: [0.1, 0.25, 0.4]
  effects: [0.5]
  design-priors: {Pooled: pooled}
  estimation: true
  borrowing: true
  ceiling: true
observed: {control: {events: 1}, treatment: {events: 6}}
