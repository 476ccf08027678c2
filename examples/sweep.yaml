# A sweep runs every combination of the values listed at the end: here 5 x 5 x 3 = 75 designs.
title: Which control size, robust weight and cap?

outcome: {type: normal, sd: 1}
trial: {control: 20, treatment: 40}
external:
  - {study: Earlier trial, n: 40, mean: 0}

methods:
  Robust: {prior: {type: robust-mixture, robust-weight: 0.3}}
  Capped: {rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.075}}

evaluate:                        # fixed here, so that all designs are judged at the same true values
  control: {from: -1, to: 1, step: 0.05}
  effects: [0.7]

sweep:                           # each key is a dotted path to a key above
  trial.control: [10, 15, 20, 30, 40]
  methods.Robust.prior.robust-weight: {from: 0.1, to: 0.9, step: 0.2}
  methods.Capped.rule.alpha-up: [0.05, 0.075, 0.1]
