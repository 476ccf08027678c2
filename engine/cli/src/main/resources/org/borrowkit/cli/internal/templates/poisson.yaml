# Edit this, then: borrowkit check FILE, and borrowkit run FILE.
title: My trial

outcome: {type: poisson, exposure: 1}   # the follow-up time of one patient
# Events that recur in some patients need {type: negative-binomial, dispersion: 0.8, exposure: 1}.

trial:
  control: 40   # patients per arm
  treatment: 80
  better: lower   # higher or lower
  alpha: 0.025   # one-sided

external:   # earlier control arms: rows like these, or the name of a CSV or xlsx file
  - {study: A, events: 70, exposure: 55}
  - {study: B, events: 35, exposure: 31}

methods:   # your name for each method: its prior and rule. See: borrowkit plugins
  No borrowing: {rule: frequentist}
  Full borrowing: {prior: pooled}
  Empirical Bayes: {prior: eb-power}
  Robust mixture: {prior: {type: robust-mixture, robust-weight: 0.3}}
  Capped: {rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.075}}
  Capped and fading: {rule: {type: cdd, alpha-low: 0.01, alpha-up: 0.075}}

evaluate:
  control: {from: 0.5, to: 2.2, step: 0.02}   # true control values
  effects: [0.6]   # the treatment's rate over the control's

# sample-size: {power: 0.9}
# observed: {control: {events: 50}, treatment: {events: 66}}
