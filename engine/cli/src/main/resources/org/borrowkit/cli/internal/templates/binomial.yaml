# Edit this, then: borrowkit check FILE, and borrowkit run FILE.
title: My trial

outcome: binomial   # or {type: binomial, test: fisher}

trial:
  control: 40   # patients per arm
  treatment: 80
  better: higher   # higher or lower
  alpha: 0.025   # one-sided

external:   # earlier control arms: rows like these, or the name of a CSV or xlsx file
  - {study: A, n: 60, events: 19}
  - {study: B, n: 45, events: 12}

methods:   # your name for each method: its prior and rule. See: borrowkit plugins
  No borrowing: {rule: frequentist}
  Full borrowing: {prior: pooled}
  Empirical Bayes: {prior: eb-power}
  Robust mixture: {prior: {type: robust-mixture, robust-weight: 0.3}}
  Capped: {rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.075}}
  Capped and fading: {rule: {type: cdd, alpha-low: 0.01, alpha-up: 0.075}}

evaluate:
  control: {from: 0.05, to: 0.7, step: 0.01}   # true control values
  effects: [0.25]   # the treatment's proportion less the control's

# sample-size: {power: 0.9}
# observed: {control: {events: 13}, treatment: {events: 41}}
