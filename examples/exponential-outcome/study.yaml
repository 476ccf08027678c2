# After `mvn package` in the repository's root: borrowkit run study.yaml --plugins target
title: Time to event, with bundled priors and the CDC unchanged
outcome: exponential
trial: {control: 30, treatment: 60, better: lower}   # events per arm
external:
  - {study: A, events: 45, time: 220}
  - {study: B, events: 25, time: 131}
methods:
  No borrowing: {rule: frequentist}
  Empirical Bayes: {prior: eb-power}
  Robust mixture: {prior: {type: robust-mixture, robust-weight: 0.3}}
  MAP: {prior: {type: map, tau-scale: 0.25, mu-sd: 4}}
  CDC: {rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.075}}
evaluate:
  control: {from: 0.06, to: 0.6, step: 0.005}
  effects: [0.55]
