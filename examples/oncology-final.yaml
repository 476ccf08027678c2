# A finished trial and its external controls, patient by patient. The patients are simulated.
title: The finished trial, from its patients

outcome: {type: survival, accrual: 24, follow-up: 12, dropout: 0.004}   # months
trial: {control: 30, treatment: 60}

external: {file: oncology-adtte.csv, rows: patients, where: {STUDYID: Registry}}

methods:
  No borrowing: {rule: frequentist}
  Robust: {prior: &robust {type: robust-mixture, robust-weight: 0.3}}
  Capped: {prior: *robust, rule: {type: cdc, alpha-low: 0.01, alpha-up: 0.05}}

evaluate: {control-median: {from: 6, to: 24, step: 1}, effects: [0.5]}

observed:
  control: {file: oncology-adtte.csv, where: {STUDYID: Trial, ARM: Control}}
  treatment: {file: oncology-adtte.csv, where: {STUDYID: Trial, ARM: Treated}}
