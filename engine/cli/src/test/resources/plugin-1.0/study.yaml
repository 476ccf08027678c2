outcome: survival
trial: {control: 20, treatment: 20}
external: [{n: 40, mean: 0}]
methods:
  Old: {prior: {type: old-prior, weight: 0.5}, rule: optimal}
evaluate: {control: [-0.5, 0, 0.5], effects: [1]}
measures: [old-measure]
