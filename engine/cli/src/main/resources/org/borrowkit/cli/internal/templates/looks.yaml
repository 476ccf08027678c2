# Edit this, then: borrowkit check FILE, and borrowkit run FILE.
title: My trial with interim looks

outcome: binomial   # or normal or poisson, as in the other templates

trial:
  control: 40   # patients per arm at the final analysis
  treatment: 80
  looks: [0.4, 0.7]   # shares of each arm, or [{control: 16, treatment: 32}, ...]
  better: higher   # higher or lower
  alpha: 0.025   # one-sided

external:   # earlier control arms: rows like these, or the name of a CSV or xlsx file
  - {study: A, n: 60, events: 19}
  - {study: B, n: 45, events: 12}

methods:   # a method without `interim` never stops early
  No borrowing:
    rule: frequentist
    interim: {spending: obrien-fleming}   # or pocock
  Robust:
    prior: &robust {type: robust-mixture, robust-weight: 0.3}
    interim:
      success: {type: posterior, gamma: 0.005}   # any rule, or a list with one for each look
      futility: {predictive-below: 0.1}   # or {margin: 0.1, below: 0.2}
    futility: {margin: 0.25, below: 0.1}   # at the end: stop; between this and success: consider
  Capped:
    prior: *robust
    rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.075}
    interim: {spending: obrien-fleming}

evaluate:
  control: {from: 0.05, to: 0.7, step: 0.01}   # true control values
  effects: [0.25]   # the treatment's proportion less the control's

# sample-size: {power: 0.9}
# observed: {look: 1, control: {events: 5}, treatment: {events: 15}}
