# Step 3 of docs/tutorial.md: the chosen design, with made-up results.
# crohn.csv: six placebo arms from Hueber et al., Gut 2012; 61: 1693, as tabulated in RBesT.
title: Crohn's disease, the finished trial
outcome: {type: normal, sd: 88}
trial: {control: 19, treatment: 38, better: lower}
external: crohn.csv
methods:
  Capped MAP:
    prior:
      type: robust-mixture
      of: {type: map, tau-scale: 44, mu-sd: 88}
      robust-weight: 0.2
    rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.07}
  No borrowing: {rule: frequentist}
evaluate:
  control: {from: -150, to: 50, step: 5}
  effects: [-70]
observed:
  control: {mean: -58}
  treatment: {mean: -101, n: 37}
