outcome: binomial
trial: {patients: 20, reference: 0.2}
external: [{study: A, n: 30, events: 12}]
methods:
  MAP: {prior: {type: map, tau-scale: 0.25, mu-sd: 2}}
evaluate: {effects: [0.2], design-priors: {Pooled: pooled}}
sample-size: {power: 0.8}
