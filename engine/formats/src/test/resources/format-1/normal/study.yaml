format: 1
title: Every key of format 1
outcome: {type: normal, sd: 2, treatment-sd: 2.5}
trial: {control: 20, treatment: 40, better: lower, margin: 0.2, alpha: 0.025}
external: history.csv
methods:
  FD: {rule: {type: frequentist, kappa: 0.025}}
  Robust: {prior: &robust {type: robust-mixture, robust-weight: 0.3, of: {type: power, zeta: 0.5}}}
  Calibrated: {prior: pooled, calibrate: {max-type1: 0.1}}
  Like: {rule: cdc, calibrate: {like: Robust}}
  Both arms:
    treatment-prior: {type: mixture, components: [{weight: 1, mean: 4, sd: 5}]}
    rule: {type: posterior, criteria: [{margin: 0.2, probability: 0.975}]}
evaluate:
  control: {from: 4, to: 6, step: 1}
  effects: [-1.5]
  design-priors: {Robust: *robust}
  effect-prior: {mean: -1, sd: 0.5}
  estimation: true
sample-size: {power: 0.8, control: 5, effect: -1.5, vary: both}
observed: {control: {mean: 5.2}, treatment: {mean: 3.9, n: 38}}
