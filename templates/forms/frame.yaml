# The frame and side boxes of ГОСТ Р 21.101, in mm.
# The figures come from public implementations of the standard, not from its own drawings.
margins: {left: 20, bottom: 5, right: 5, top: 5}

# From the frame's bottom left corner.
inventory:
  main:
    - [0, 0, -12, 0]
    - [-12, 0, -12, 85]
    - [-7, 0, -7, 85]
    - [-12, 25, 0, 25]
    - [-12, 60, 0, 60]
    - [-12, 85, 0, 85]
  cells:
    - {caption: inventory, box: [-12, 0, -7, 25], angle: 90}
    - {caption: signed, box: [-12, 25, -7, 60], angle: 90}
    - {caption: replaces, box: [-12, 60, -7, 85], angle: 90}
approvals:
  main:
    - [-15, 85, -12, 85]
    - [-15, 85, -15, 150]
    - [-10, 85, -10, 150]
    - [-15, 150, 0, 150]
    - [-10, 105, 0, 105]
    - [-10, 125, 0, 125]
    - [-10, 140, 0, 140]
  thin:
    - [-5, 85, -5, 150]
  cells:
    - {caption: agreed, box: [-15, 85, -10, 150], angle: 90, align: left}

# From the frame's bottom right corner.
footer:
  cells:
    - {field: format, box: [-50, -5, 0, 0]}
