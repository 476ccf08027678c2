# Edit this, then: borrowkit check FILE, and borrowkit run FILE.
title: My single-arm trial

outcome: binomial   # or {type: binomial, test: fisher} for the exact binomial test

trial:
  patients: 40
  reference: 0.2   # the response rate to beat
  quantity: response rate   # names the true value in the output
  better: higher   # higher or lower
  alpha: 0.025   # one-sided

external:   # earlier results of the SAME treatment: rows like these, or a CSV or xlsx file
  - {study: Earlier trial, n: 30, events: 12}

methods:   # your name for each method: its prior and rule. See: borrowkit plugins
  No borrowing: {rule: frequentist}
  Robust mixture: {prior: &robust {type: robust-mixture, robust-weight: 0.5}}
  Capped: {prior: *robust, rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.05}}

evaluate:
  effects: [0.2, 0.1, 0.3]   # the true rate less the reference; power is quoted at the first
  design-priors: {Robust: *robust}   # priors on the true rate, for assurance

# sample-size: {power: 0.9}
# observed: {sample: {events: 13}}
