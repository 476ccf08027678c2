# The Crohn's disease case study of Calderazzo et al. The outcome is the change in a disease activity
# score. The placebo data are from Hueber et al., Gut 2012; 61: 1693, as tabulated in RBesT.
title: Crohn's disease proof of concept

outcome: {type: normal, sd: 88}  # the known SD of one patient's change

trial:
  control: 20                    # patients per arm
  treatment: 40
  better: lower                  # a drop in the score is good, so effects are negative

external:                        # what `pooled` and the compromise rules borrow by default
  - {study: Gastr06, n: 74, mean: -51}

methods:                         # a method is a prior and a rule; `borrowkit plugins` lists both
  FD: {rule: frequentist}        # no borrowing: the z-test
  BD: {prior: pooled}            # full borrowing of the study above
  CDD:                           # the same within caps, fading to none at 3 SDs of conflict
    rule: {type: cdd, alpha-low: 0.002, alpha-up: 0.07, t: 3}
  MAP:                           # the published meta-analytic prior from six placebo arms
    prior: &map                  # &map names this prior, and *map uses it again
      type: mixture
      components:
        - {weight: 0.51, mean: -51.0, sd: 19.9}
        - {weight: 0.44, mean: -46.8, sd: 7.6}
        - {weight: 0.05, mean: -54.1, sd: 51.7}
  RMAP:                          # with 20% on a prior that is worth one patient
    prior: &rmap
      type: robust-mixture
      of: *map
      robust-weight: 0.2
      robust: {type: unit-information, mean: -50}
  MAP capped:                    # the type I error can never pass 7%
    prior: *map
    rule: &cap {type: cdc, alpha-low: 0.002, alpha-up: 0.07}
  RMAP capped: {prior: *rmap, rule: *cap}

evaluate:
  control: {from: -150, to: 50, step: 5}   # true placebo means
  effects: [-70]                           # the effect to have power for
