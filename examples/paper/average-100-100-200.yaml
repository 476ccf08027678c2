# Calderazzo, Wiesenfarth, Weru and Kopp-Schneider, "Principled type I error rate inflation in
# two-arm clinical trial designs with external control information borrowing".
# average.csv holds one half of the supplement's table for twice as many external controls.
title: Average operating characteristics, 100 controls, 100 treated, 200 external
outcome: {type: normal, sd: 1}
trial: {control: 100, treatment: 100}
external:
  - {study: External, n: 200, mean: 0}
methods:
  BD: {prior: pooled}
  FD: {rule: frequentist}
  RM 0.3: {prior: {type: robust-mixture, robust-weight: 0.3}}  # the paper's w is 1 - robust-weight
  CDD: {rule: {type: cdd, alpha-low: 0.01, alpha-up: 0.075}}
  CDC: {rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.075}}
  EBPow: {prior: eb-power}
  CDD like EBPow: {rule: cdd, calibrate: {like: EBPow}}
  CDC like EBPow: {rule: cdc, calibrate: {like: EBPow}}
  RM 0.25: {prior: {type: robust-mixture, robust-weight: 0.25}}
  CDD like RM 0.25: {rule: cdd, calibrate: {like: RM 0.25}}
  CDC like RM 0.25: {rule: cdc, calibrate: {like: RM 0.25}}
  RM 0.5: {prior: {type: robust-mixture, robust-weight: 0.5}}
  CDD like RM 0.5: {rule: cdd, calibrate: {like: RM 0.5}}
  CDC like RM 0.5: {rule: cdc, calibrate: {like: RM 0.5}}
  RM 0.75: {prior: {type: robust-mixture, robust-weight: 0.75}}
  CDD like RM 0.75: {rule: cdd, calibrate: {like: RM 0.75}}
  CDC like RM 0.75: {rule: cdc, calibrate: {like: RM 0.75}}
evaluate:
  control: {from: -2, to: 2, step: 0.05}
  effects: [0.1, 0.2, 0.3, 0.4]
  design-priors: {Informative: pooled}
