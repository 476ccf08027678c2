outcome: {type: normal, sd: 1}
trial: {control: 10, treatment: 20}
external: [{n: 10, mean: 0}]
methods:
  Troubled: {prior: troubled}
evaluate: {control: [-1, 1], effects: [1]}
sweep: {trial.control: [10, 20, 30, 40]}
