format: 1
extends: shared.yaml
system: coded
tracks: 2
aspects: 4
wayside: signals
traction: dc
frequency: 25
stations:
  - {name: А, entry: Н, at: 10+000, turnout: 1/18, first_turnout: 9+900, exit: 9+700, air_gap: 9+950}
  - {name: Б, entry: Ч, at: ПК180+00}
signals:
  odd: [11+500, {at: 13+000, name: 3а, type: Ох, transmitter: КПТШ-7, sighting: 500, terrain: curve}, 16+000]
  even: [12+000, 14+000, 16+500]
splits: {odd: [17+000]}
circuit_names: {1П: 1АП}
crossings:
  - {at: 15+000, attended: true, equipment: semi-automatic, width: 8, boom: 5, setback: 7, type: П, length: 16,
     notice: 45, guards: {odd: "5", wrong_even: 14+950}, sections: {even: 2}, delay: {even: 10}}
objects:
  - {kind: bridge, at: 12+400, to: 12+500, name: Мост, movable: true, covers: {odd: 12+600}}
  - {kind: platform, at: 13+300, to: 13+500, direction: odd}
  - {kind: turnout, at: 17+400, direction: even}
  - {kind: derailment-detector, at: 11+300, direction: odd}
  - {kind: monitor, at: 14+400, direction: even}
situations:
  - {direction: odd, head: 14+000, length: 500, speed: 70, entry: yellow, others: [{head: 11+000, length: 300}]}
traffic: {pairs: 100, interval: 10, run_time: {odd: 8, even: 9}}
cabinets:
  - {name: РШ 1, remove: [ОИ], add: [{designation: Х, name: Реле, device: РЭЛ1-1600, quantity: 2}]}
nudges:
  - {label: 2П – 1500 м, object: circuit 2П, sheet: plan, right: 5, up: 0}
