# After `mvn package` in the repository's root: borrowkit run study.yaml --plugins target
title: A third party's prior against bundled ones
outcome: binomial
trial: {control: 40, treatment: 80}
external:
  - {study: Historical, n: 100, events: 30}
methods:
  Discount: {prior: discount}
  Discount capped: {prior: discount, rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.05}}
  Empirical Bayes: {prior: eb-power}
  No borrowing: {rule: frequentist}
evaluate:
  control: {from: 0.05, to: 0.7, step: 0.01}
  effects: [0.25]
