# Step 1 of docs/tutorial.md: what each way of borrowing gains and risks.
# crohn.csv: six placebo arms from Hueber et al., Gut 2012; 61: 1693, as tabulated in RBesT.
title: Crohn's disease, the candidates
outcome: {type: normal, sd: 88}
trial: {control: 20, treatment: 40, better: lower}
external: crohn.csv
methods:
  No borrowing: {rule: frequentist}
  Pooled: {prior: pooled}
  MAP: {prior: &map {type: map, tau-scale: 44, mu-sd: 88}}
  Robust MAP: {prior: {type: robust-mixture, of: *map, robust-weight: 0.2}}
evaluate:
  control: {from: -150, to: 50, step: 5}
  effects: [-70]
