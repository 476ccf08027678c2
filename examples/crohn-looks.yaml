# The Crohn's disease trial of crohn.yaml, looked at once when half its patients have a result.
title: Crohn's disease with one look

outcome: {type: normal, sd: 88}

trial:
  control: 20
  treatment: 40
  better: lower
  looks: [0.5]                   # after 10 controls and 20 treated

external:                        # placebo data from Hueber et al., Gut 2012; 61: 1693
  - {study: Gastr06, n: 74, mean: -51}

methods:
  One analysis: {rule: frequentist}      # no `interim`, so it never stops early
  Sequential:                            # the usual group-sequential z test
    rule: frequentist
    interim: {spending: obrien-fleming}
  Robust:
    prior: &robust {type: robust-mixture, robust-weight: 0.2}
    interim:
      success: {type: posterior, gamma: 0.005}
      futility: {predictive-below: 0.1}  # stop if a final success is less than 10% likely
  Capped:                                # the type I error over both analyses cannot pass 7%
    prior: *robust
    rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.07}
    interim: {spending: obrien-fleming}

evaluate:
  control: {from: -151, to: 49, step: 5}
  effects: [-70]

observed:                        # what the monitoring committee sees; these results are made up
  look: 1
  control: {mean: -45}
  treatment: {mean: -88}
