format: 1
extends: shared.yaml
system: none
tracks: 1
speed: 80
min_speed: 40
train_length: 1000
stations: [{name: А, entry: Н, at: 10+000, warning: 11+200}, {name: Б, entry: Ч, at: 16+000}]
crossings:
  - {at: 13+000, ballast: 0.5, battery: false, approaches: full, inner: 250, outer: 750, circuit_limit: 270,
     timers: {first: 30, second: 8, section: 45, train: 120}}
  - {at: 15+000, approaches: short}
