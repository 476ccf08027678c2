# A proof of concept that ends in go, consider or stop. A drop of 30 points more than placebo is the
# least that matters, and 70 is the target.
title: Go, consider or stop

outcome: {type: normal, sd: 88}

trial: {control: 20, treatment: 40, better: lower}

external:                        # placebo data from Hueber et al., Gut 2012; 61: 1693
  - {study: Gastr06, n: 74, mean: -51}

methods:
  No borrowing:
    prior: vague
    rule: &go {type: posterior, criteria: [{margin: -30, probability: 0.9}]}  # 90% sure of the least
    futility: &stop {margin: -70, below: 0.05}                                # the target is unlikely
  Robust:
    prior: {type: robust-mixture, robust-weight: 0.2}
    rule: *go
    futility: *stop

evaluate:
  control: {from: -151, to: 49, step: 5}
  effects: [-70, -50, -30]
