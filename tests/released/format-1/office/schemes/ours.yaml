format: 1
groups:
  signal-control: {extend: true, lines: [{designation: КД, name: Реле двери, device: ДР-1}]}
  heating:
    title: Обогрев
    when: {traction: dc}
    lines: [{designation: ТО2, name: "Обогрев {frequency} Гц", device: СОБС-2А, quantity: 2, basis: unverified}]
schemes:
  - {name: Ох, aliases: [Oh], kind: signal, system: coded, title: С обогревом, basis: office, remark: Тип бюро.,
     cabinets: [{kind: relay, type: Ох, groups: [single-point, heating]}], field: [point-field]}
devices: [{name: Реле дверное, types: [ДР]}]
