# The binomial case study of Calderazzo et al., whose design is from Viele et al., Pharmaceutical
# Statistics 2014. Run it with: borrowkit run binomial.yaml
title: Response rate, 200 per arm and 65 of 100 historical responders

outcome: binomial                # or {type: binomial, test: fisher}, which keeps the upper cap strictly

trial: {control: 200, treatment: 200}

external:
  - {study: Historical, n: 100, events: 65}

methods:
  FD: {rule: frequentist}                                        # no borrowing
  BD: {prior: pooled}                                            # full borrowing
  EBPow: {prior: eb-power}                                       # borrows what the data bear out
  RM-Unit: {prior: {type: robust-mixture, robust-weight: 0.3}}   # 30% on Beta(0.5, 0.5)
  # On counts the p-value is not exact, so a cap can be exceeded. The run then warns.
  CDC: {rule: {type: cdc, alpha-low: 0.005, alpha-up: 0.056}}
  CDD: {rule: {type: cdd, alpha-low: 0.005, alpha-up: 0.056}}

evaluate:
  control: {from: 0, to: 1, step: 0.01}    # true control response rates
  effects: [0.12]                          # the treatment's rate less the control's
