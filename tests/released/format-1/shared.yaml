format: 1
title:
  designation: 2026-001-АБ
  project: Проект
  organisation: Организация
  stage: Р
  people: [{role: Разраб., name: Фамилия, date: "12.26"}]
  revisions: [{number: 1, areas: 2, sheet: Зам., document: 5-26, date: "12.26", only: [1, 2]}]
office: office
norms: depot
language: ru
scale: 1:10000
font: gost
largest_format: any
dxf: {style: ГОСТ, font: gost.ttf}
speed: {odd: 120, even: 100, wrong_track: 80}
braking_distance: 1100
kilometres: {10: 990}
