outcome: {type: binomial, test: fisher}
trial: {control: 5, treatment: 10}
external: [{study: A, n: 40, events: 12}]
methods:
  CDD: {rule: {type: cdd, alpha-low: 0.01, alpha-up: 0.075, t: 3, p: 2, monotone: true}}
evaluate: {control: [0.2, 0.4], effects: [0.4]}
sweep: {trial.control: [5, 8]}
