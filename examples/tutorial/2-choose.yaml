# Step 2 of docs/tutorial.md: the candidates at one greatest type I error, and their sizes.
# crohn.csv: six placebo arms from Hueber et al., Gut 2012; 61: 1693, as tabulated in RBesT.
title: Crohn's disease, a fair comparison at 7%
outcome: {type: normal, sd: 88}
trial: {control: 20, treatment: 40, better: lower}
external: crohn.csv
methods:
  No borrowing: {rule: frequentist}
  No borrowing 7%: {rule: frequentist, calibrate: {max-type1: 0.07}}
  Robust MAP 7%:
    prior: &robust
      type: robust-mixture
      of: &map {type: map, tau-scale: 44, mu-sd: 88}
      robust-weight: 0.2
    calibrate: {max-type1: 0.07}
  Capped MAP:
    prior: *robust
    rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.07}
evaluate:
  control: {from: -150, to: 50, step: 5}
  effects: [-70]
  design-priors: {Historical: *map}
  effect-prior: {mean: -60, sd: 30}
sample-size: {power: 0.9, control: -50, effect: -70, vary: both}
