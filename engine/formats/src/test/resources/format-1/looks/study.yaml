outcome: binomial
trial: {control: 8, treatment: 12, looks: [0.5]}
methods:
  Spent:
    rule: frequentist
    interim: {spending: pocock, futility: {predictive-below: 0.1}}
evaluate: {control: [0.2, 0.3], effects: [0.5]}
