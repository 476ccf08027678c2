outcome: binomial
trial: {control: 5000, treatment: 5000}
external: [{n: 1000, events: 300}]
methods:
  M: {prior: normalized-power, treatment-prior: {type: unit-information, mean: observed}}
evaluate: {effects: [0.03]}
