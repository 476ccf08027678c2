# The simulation study of Calderazzo, Wiesenfarth, Weru and Kopp-Schneider, "Principled type I error
# rate inflation in two-arm clinical trial designs with external control information borrowing".
# Run it with: borrowkit run normal.yaml
title: Hybrid control, 20 per arm and 10 external controls

outcome: {type: normal, sd: 1}   # a continuous outcome with a known SD

trial:
  control: 20                    # patients per arm
  treatment: 20
  alpha: 0.025                   # one-sided

external:                        # earlier control arms: rows like this, or a CSV or xlsx file
  - {study: Earlier trial, n: 10, mean: 0}

methods:                         # a method is a prior and a rule; `borrowkit plugins` lists both
  FD: {rule: frequentist}                                        # no borrowing: the z-test
  BD: {prior: pooled}                                            # full borrowing
  EBPow: {prior: eb-power}                                       # borrows what the data bear out
  RM-Unit: {prior: {type: robust-mixture, robust-weight: 0.3}}   # 30% on a one-patient prior
  CDC: {rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.075}}     # full borrowing within two caps
  CDD: {rule: {type: cdd, alpha-low: 0.01, alpha-up: 0.075}}     # and none under strong conflict

evaluate:
  control: {from: -2, to: 2, step: 0.02}   # true control means; 0 is no conflict
  effects: [0.88594]                       # 80% power without borrowing
