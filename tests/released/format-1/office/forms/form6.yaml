format: 1
size: [185, 15]
side_boxes: [inventory]
main: [[0, 0, 0, 15], [0, 15, 185, 15]]
thin: [[165, 0, 165, 15]]
cells:
  - {label: Бюро, box: [0, 0, 40, 15], align: left, angle: 0}
  - {field: designation, box: [40, 0, 165, 15], sizes: [5, 3.5]}
  - {caption: sheet, box: [165, 8, 185, 15]}
  - {field: sheet, box: [165, 0, 185, 8]}
