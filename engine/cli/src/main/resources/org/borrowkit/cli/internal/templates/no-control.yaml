# Edit this, then: borrowkit check FILE, and borrowkit run FILE.
title: My trial without concurrent controls

outcome: binomial

trial:
  control: 0   # the treated arm is compared with the control prior alone
  treatment: 45
  better: higher   # higher or lower
  alpha: 0.025   # one-sided

external:   # earlier control arms: rows like these, or the name of a CSV or xlsx file
  - {study: A, n: 60, events: 19}
  - {study: B, n: 45, events: 12}
  - {study: C, n: 80, events: 21}

methods:   # each prior must be proper and fixed. See: borrowkit plugins
  Full borrowing: {prior: pooled}
  Half weight: {prior: {type: power, zeta: 0.5}}
  MAP: {prior: {type: map, tau-scale: 0.5, mu-sd: 2}}

evaluate:
  control: {from: 0.15, to: 0.4, step: 0.01}   # true control values; no data can show a drift
  effects: [0.3]   # the treatment's proportion less the control's

# sample-size: {power: 0.9}
# observed: {treatment: {events: 24}}
