title: My prior against the bundled methods
outcome: {type: normal, sd: 1}   # your prior works for binomial and poisson too
trial: {control: 20, treatment: 40}
external:
  - {study: Earlier trial, n: 30, mean: 0}
methods:
  Mine: {prior: {type: fading, width: 1.5}}
  Mine capped: {prior: fading, rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.05}}
  No borrowing: {rule: frequentist}
  Empirical Bayes: {prior: eb-power}
  Robust mixture: {prior: {type: robust-mixture, robust-weight: 0.3}}
evaluate:
  control: {from: -1.5, to: 1.5, step: 0.025}
  effects: [0.75]
