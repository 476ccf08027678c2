# Edit this, then: borrowkit check FILE, and borrowkit run FILE.
title: My paediatric trial

# The trial's estimate of the treatment effect has the standard error sd / sqrt(patients).
# For a log hazard ratio use sd: 2, events for patients, and better: lower.
outcome: {type: normal, sd: 4.2}

trial:
  patients: 120   # of both arms together
  reference: 0   # no effect
  quantity: log odds ratio   # names the true value in the output
  better: higher   # higher or lower
  alpha: 0.025   # one-sided

external:   # the treatment effect in adults, on the same scale
  - {study: Adults, mean: 0.7, se: 0.15}

methods:   # your name for each method: its prior and rule. See: borrowkit plugins
  No borrowing: {rule: frequentist}
  Robust mixture:
    prior: &robust
      type: robust-mixture
      robust-weight: 0.5   # the chance that adults say nothing about children
      robust: {type: unit-information, mean: 0}
  Capped: {prior: *robust, rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.1}}

evaluate:
  effects: [0.7, 0.35, 1]   # true effects in children; power is quoted at the first
  design-priors: {Robust: *robust}   # priors on the true effect, for assurance

# sample-size: {power: 0.8}
# observed: {sample: {mean: 0.55, se: 0.39}}
