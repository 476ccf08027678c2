outcome: {type: survival, accrual: 6, follow-up: 12}
trial: {control: 30, treatment: 30}
external: {file: patients.csv, rows: patients, columns: {time: months, status: died}}
methods:
  Half: {prior: {type: power, zeta: 0.5}}
evaluate: {control-median: [8, 10], effects: [0.5]}
observed: {control: {events: 20, exposure: 260}, treatment: {events: 12, exposure: 330}}
