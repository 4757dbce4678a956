format: 1
layer: SIGNALS
parts: {lamp: [{circle: [0, 0], radius: 2, fill: true}]}
symbols:
  guard-signal:
    anchors: {tip: [9, 0]}
    draw:
      - {line: [[0, 0], [5, 0]], pen: main}
      - {polygon: [[0, -1], [0, 1], [1, 0]]}
      - {arc: [7, 0], radius: 2.5, from: 90, to: 270}
      - {part: lamp, at: [7, 0], angle: 0}
