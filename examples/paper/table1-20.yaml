# Calderazzo, Wiesenfarth, Weru and Kopp-Schneider, "Principled type I error rate inflation in
# two-arm clinical trial designs with external control information borrowing".
# One half of Table 1. summary.csv has its first two columns. Its last is the greatest power in
# oc.csv of each calibrated method, less that of "FD 7.5".
title: Type I error and power, 20 per arm, before and after calibration
outcome: {type: normal, sd: 1}
trial: {control: 20, treatment: 20}
external:
  - {study: External, n: 10, mean: 0}
methods:
  BD: {prior: pooled}
  FD: {rule: frequentist}
  RM 0.3: {prior: &robust {type: robust-mixture, robust-weight: 0.3}}
  EBPow: {prior: eb-power}
  CDD: {rule: {type: cdd, alpha-low: 0.01, alpha-up: 0.075}}
  CDC: {rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.075}}
  BD 7.5: {prior: pooled, calibrate: &same {max-type1: 0.075}}
  FD 7.5: {rule: frequentist, calibrate: *same}
  RM 0.3 7.5: {prior: *robust, calibrate: *same}
  EBPow 7.5: {prior: eb-power, calibrate: *same}
  CDD 7.5: {rule: {type: cdd, alpha-low: 0.01}, calibrate: *same}
  CDC 7.5: {rule: {type: cdc, alpha-low: 0.01}, calibrate: *same}
evaluate:
  control: {from: -2, to: 2, step: 0.02}
  effects: [0.885939035]  # 80% power without borrowing
