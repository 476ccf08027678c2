# A randomised trial of overall survival with a hybrid control arm. The earlier studies are made up.
title: Overall survival with a hybrid control

outcome: {type: survival, accrual: 24, follow-up: 12, dropout: 0.004}   # months
trial: {control: 60, treatment: 120}

external:
  - {study: Trial A, events: 120, median: 11.2}
  - {study: Trial B, events: 85, median: 12.9}
  - {study: Registry, events: 160, exposure: 2790}

methods:
  No borrowing: {rule: frequentist}
  Robust MAP:
    prior: &robust
      type: robust-mixture
      robust-weight: 0.2
      of: {type: map, tau-scale: 0.25, mu-mean: -3, mu-sd: 2}   # on the log hazard
  Capped: {prior: *robust, rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.05}}

evaluate:
  control-median: {from: 6, to: 24, step: 0.5}
  effects: [0.6]
