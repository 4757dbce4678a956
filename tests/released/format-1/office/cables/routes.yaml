format: 1
slack: 1.05
kinds: {signal: {route: 12, cores: 16, spare: 4}}
