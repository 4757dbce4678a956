# Where a pair of line wires, at y = ±0.6, enters a cabinet.
layer: WIRES
symbols:
  wire-cut:
    draw: [{polygon: [[-1.4, -1.4], [1.4, -1.4], [1.4, 1.4], [-1.4, 1.4]], pen: main}]
  wire-tap:
    draw:
      - {circle: [0, 0.6], radius: 0.4, fill: true}
      - {circle: [0, -0.6], radius: 0.4, fill: true}
