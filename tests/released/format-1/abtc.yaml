format: 1
extends: shared.yaml
system: abtc
stations: [{name: А, entry: Н, at: 10+000}, {name: Б, entry: Ч, at: 14+000}]
signals: signals.csv
pins: {odd: [11+000, {at: 13+200, end: feed, carrier: 420}]}
