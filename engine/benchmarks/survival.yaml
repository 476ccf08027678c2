# The whole command on times to an event: four methods in 60 scenarios. The studies are made up.
outcome: {type: survival, accrual: 24, follow-up: 12, dropout: 0.004}
trial: {control: 150, treatment: 300}
external:
  - {study: A, events: 120, median: 11.2}
  - {study: B, events: 85, median: 12.9}
  - {study: C, events: 160, median: 12.1}
  - {study: D, events: 64, median: 10.4}
methods:
  FD: {rule: frequentist}
  Half: {prior: {type: power, zeta: 0.5}}
  Robust: {prior: &r {type: robust-mixture, robust-weight: 0.2, of: {type: map, tau-scale: 0.25, mu-mean: -3, mu-sd: 2}}}
  Capped: {prior: *r, rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.05}}
evaluate: {control-median: {from: 6.5, to: 21, step: 0.5}, effects: [0.7]}
