# Edit this, then: borrowkit check FILE, and borrowkit run FILE.
title: My trial

outcome:   # all times are in one unit, such as months
  type: survival
  accrual: 18   # patients enter evenly over this time
  follow-up: 12   # from the end of accrual to the analysis
  # events: 100   # analyse at this event instead; with both, at the earlier
  dropout: 0.004   # a hazard: 5% in 12 months is 0.0043

trial:
  control: 50   # patients per arm
  treatment: 100
  alpha: 0.025   # one-sided; a lower hazard is better

external:   # earlier control arms: events with a median or an exposure, or the name of a file
  - {study: A, events: 70, median: 9.5}
  - {study: B, events: 45, exposure: 680}

methods:   # your name for each method: its prior and rule. See: borrowkit plugins
  No borrowing: {rule: frequentist}
  Full borrowing: {prior: pooled}
  Robust mixture: {prior: &robust {type: robust-mixture, robust-weight: 0.3}}
  Capped: {prior: *robust, rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.05}}

evaluate:
  control-median: {from: 5, to: 20, step: 0.5}   # true control medians
  effects: [0.6]   # hazard ratios, treatment over control

# sample-size: {power: 0.8}
# observed: {control: {events: 38, exposure: 520}, treatment: {events: 58, median: 16}}
