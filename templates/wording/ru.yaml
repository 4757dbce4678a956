# Every word that sheets print, in Russian. {name} is filled in by the sheet.
decimal: ","
none: "—"
unverified: "*"

form:
  change: Изм.
  count: Кол.уч.
  sheet: Лист
  document: № док.
  signature: Подп.
  date: Дата
  stage: Стадия
  sheets: Листов
  inventory: Инв. № подл.
  signed: Подп. и дата
  replaces: Взам. инв. №
  agreed: Согласовано
  format: Формат {name}
  stretch: Перегон {first} – {last}
  roles: [Разраб., Пров., "", "", Н. контр., ГИП]

columns:
  sheet: Лист
  name: Наименование
  note: Примечание
  symbol: Обозначение
  value: Значение
  object: Объект
  departure: Замечание
  measured: В проекте
  allowed: По норме
  ground: Основание
  designation: Поз. обозначение
  device: Тип
  count: Кол.
  position: Поз.
  description: Наименование и техническая характеристика
  mark: Тип, марка, обозначение документа, опросного листа
  code: Код продукции
  supplier: Поставщик
  unit: Ед. измерения
  quantity: Количество
  mass: Масса 1 ед., кг
  track: Путь
  circuit: Рельсовая цепь
  start: Начало
  end: Конец
  length: Длина, м
  feed: Питающий конец
  ordinate: Ордината
  type: Тип
  equipment: Оборудование
  notice: Время извещения, с
  direction: Направление движения
  speed: Скорость, км/ч
  required: Расчётная длина, м
  actual: Фактическая длина, м
  sections: Число участков
  actual_time: Фактическое время, с
  delay: Задержка закрытия, с
  cable: Кабель от релейного шкафа
  cores: Число жил (запасных)

notes: Примечания
track: "{numeral} путь"
station: ст. {name}
place_kinds: [ст, станция, разъезд, рзд, пост, блокпост, блок-пост, б/п, путевой пост, обгонный пункт]
continued: "{title} (продолжение)"
routes: {odd: Нечётное, even: Чётное, wrong_odd: Нечётное неправильное, wrong_even: Чётное неправильное}
traction: {dc: Электрическая постоянного тока, ac: Электрическая переменного тока, none: Автономная}
systems: {coded: "Числовая кодовая автоблокировка, {aspects}-значная"}
equipment: {lights: Светофорная сигнализация, barriers: Светофорная сигнализация с автошлагбаумами}
ends: {feed: Т, relay: И}
wrong_entry: "{name}Д"
road_signals: [А, Б]
circuit: "{name} – {length} м"

objects:
  signal: Светофор {name}
  block: Блок-участок {name}
  circuit: Рельсовая цепь {name}
  split: Разрез {name}
  crossing: Переезд {name}
  station: Входной {name}
  stretch: Перегон

general:
  title: Общие данные
  sheets: Ведомость рабочих чертежей основного комплекта
  legend: Условные обозначения
  instructions: Общие указания
  findings: Замечания проверки, требующие решения
  data:
    title: Исходные данные
    length: Длина перегона между входными светофорами, м
    system: Система интервального регулирования
    tracks: Число путей
    traction: Тяга
    frequency: Частота рельсовых цепей, Гц
    speed: "Наибольшая скорость, км/ч: нечётное / чётное направление"
    wrong_speed: То же, по неправильному пути
    turnouts: "Марка входных стрелок: за входным Н; за входным Ч"
    norms: Профиль норм
  notes:
    norms: "Нормативная основа: {design}; {operation}."
    notice: >-
      Время извещения на переездах (источник: {source}) определено при длине автотранспортного средства {vehicle} м,
      его скорости {speed} км/ч, времени срабатывания приборов {equipment} с и гарантийном запасе {reserve} с
      и принято не менее {least} с.
    barrier_time: На переездах со шлагбаумами ко времени извещения добавлено {time} с.
    speed_cap: Скорость свыше {cap} км/ч в расчёте участков приближения не учтена.
    wrong_track: >-
      Движение по неправильному пути – по сигналам АЛС; границами блок-участков служат светофоры
      правильного направления.
    turnout: Марка входной стрелки за светофором {entry} не задана; зелёный мигающий огонь на предвходном светофоре не предусмотрен.
    symbols: Начертание и размеры условных обозначений с ГОСТ 2.749 не сверены.

unverified_note: "* Не сверено с типовым альбомом; проверить до заказа оборудования."

findings:
  error: "Нарушение: {text}"
  warning: "Отступление: {text}"
  convention: Правило программы
  rules:
    override: значение задано вручную
    block-too-short: блок-участок короче допустимого, м
    sighting: недостаточная видимость светофора, м
    transmitters-alike: одинаковые трансмиттеры на соседних точках
    entry-too-close: входной светофор близко к стрелке, м
    entry-behind-air-gap: входной светофор не перед воздушным промежутком, м
    capacity: недостаточная пропускная способность, пар поездов
    notice-from-station: извещение подаётся со станции; длина на перегоне, м
    approach-over-two-sections: извещение более чем за два участка
    notice-too-short: время извещения меньше расчётного, с
    signal-near-crossing: светофор близко к переезду, м
    road-signal-too-close: переездный светофор близко к рельсу, м
    guard-distance: расстояние от заградительного светофора до переезда, м
    guard-in-station: заградительный светофор в границах станции
    barrier-boom: длина бруса шлагбаума, м
    road-too-narrow: проезжая часть узка для шлагбаума, м

legend:
  entry-signal: Светофор входной
  wrong-entry-signal: Светофор входной с неправильного пути
  block-signal: "Светофор проходной; огни от мачты: красный, зелёный, жёлтый"
  pre-entry-signal: Светофор предвходной с жёлтым мигающим огнём
  pre-entry-signal-green: Светофор предвходной с жёлтым и зелёным мигающими огнями
  guard-signal: Светофор заградительный
  joint: Стыки изолирующие на обоих рельсах
  impedance-bond: "Дроссель-трансформатор; Т – питающий конец, И – релейный конец"
  cable-post: "Стойка кабельная; Т – питающий конец, И – релейный конец"
  running-direction: Правильное направление движения
  road-mouth: Переезд
  road-signal: Светофор переездный с двумя красными и бело-лунным огнями
  barrier: Шлагбаум автоматический с переездным светофором
  attendant-post: Пост дежурного со щитком переездной сигнализации
  relay-cabinet: "Шкаф релейный: вверху – наименование, внизу – тип установки и трансмиттер"
  battery-cabinet: Шкаф батарейный
  station-cabinet: Шкаф входного светофора (по проекту станции)
  power-feed: Трансформатор линейный с кабельным ящиком
  wire-cut: Разрез или окончание линейной цепи в шкафу
  wire-tap: Отпай линейной цепи в шкаф

cables:
  label: "{to}: {size}"
  size: "{length}-{cores}({spare})"
  cores: "{cores} ({spare})"
  short: {signal: Св, feed: "Т {target}", relay: "И {target}", road-signal: "{target}", barrier: "{target}", guard: "Загр. {target}",
          panel: ЩПС, main-power: "", reserve-power: ""}
  long:
    feed: К питающему концу, {target} путь
    relay: К релейному концу, {target} путь
    road-signal: К переездному светофору {target}
    barrier: К шлагбауму {target}
    guard: К заградительному светофору {target}
    panel: К щитку переездной сигнализации
    battery: К батарейному шкафу
    main-power: Основное питание
    reserve-power: Резервное питание

plan:
  title: Путевой план перегона
  part: Путевой план перегона, {start} – {end}
  ordinates: "{track}: ординаты"
  marks: {signal: "{name}: {at}", split: "Р: {at}", crossing: "Переезд {at}"}
  main-power: ВСЛ АБ, основное питание
  reserve-power: {dc: "ЛЭП ПЭ, резервное питание", ac: "ДПР, резервное питание", none: "ЛЭП ПЭ, резервное питание"}
  far_feed: "{transformer}; {cable} к {cabinet}"
  cabinets: Шкафы и кабели
  signals: Светофоры
  station_cabinet: РШ {name}
  crossing: Переезд {type}
  approaches: "{track}: участки приближения"
  approach: "{route}, {speed} км/ч: {actual} м (расч. {required} м)"
  approach_from_station: "{route}, {speed} км/ч: со станции (расч. {required} м)"
  approach_to: "Переезд {at}. {text}"
  wires: Линейные цепи
  wire_names:
    direction: Н, ОН
    monitoring: ДСН, ОДСН
    station-notice: И, ОИ
    aspects: ЗС, ОЗС
    crossing-notice: И, ОИ переезда
  wire_on_track: "{name} ({track})"
  kilometres: Километры и пикеты
  irregular: неправильный километр, {length} м
  match: Линия совмещения с листом {sheet}, {at}
  tables: {circuits: Рельсовые цепи, crossings: Переезды}
  notes:
    scale: Масштаб вдоль пути 1:{scale}; поперёк пути – без масштаба.
    circuits: "Рельсовые цепи кодовые {frequency} Гц: Т – питающий конец, И – релейный конец."
    bonds: "Дроссель-трансформаторы: на питающем конце {feed}, на релейном – {relay}."
    cables: "Кабель обозначен: назначение, длина в метрах – число жил (из них запасных)."
    irregular: "Неправильные километры: {list}. Длины даны с их учётом."
    irregular_one: "{km} км – {length} м"
    crossings: Заградительные и переездные светофоры показаны на листах переездов.
    preliminary: >-
      Длины и жильность кабелей предварительные, уточняются по изысканиям. Типы напольных приборов
      и состав линейных цепей с типовым альбомом не сверены.

crossing:
  title: Переезд {at}
  view: План переезда (вдоль пути 1:{scale}, поперёк – без масштаба; размеры в метрах)
  diagram: Участки приближения (без масштаба)
  towards: "{name}"
  guard: Загр. {name}
  part_of_circuit: "{name} – {part} из {length} м"
  signal: "{name} ({at})"
  post: Пост дежурного, ЩПС
  axis: Ось переезда {at}
  in_station: Станция
  from_station: со станции
  more: ещё {count} р. ц.
  node: св. {name}
  data:
    title: Данные переезда
    at: Ордината оси
    type: Тип установки
    equipment: Оборудование
    width: Ширина проезжей части, м
    boom: Длина бруса шлагбаума, м
    setback: Расстояние от переездного светофора до крайнего рельса, м
    length: Расчётная длина переезда, м
    notice: Расчётное время извещения, с
    barrier_start: Начало опускания бруса после включения огней, с
  approaches: Участки приближения
  cables: Кабели (предварительно)
  notes:
    method: "Источник методики расчёта: {source}. Расчётная длина участка приближения округлена вверх, задержка закрытия – вниз."
    serves: Заградительным в направлении «{route}» служит проходной светофор {name}.
    joints: Изолирующие стыки отнесены к оси переезда; они устанавливаются за пределами настила по месту.
    combined: Переезд совмещён с сигнальной установкой {name}.

cabinet:
  title: {relay: "Комплектация релейного шкафа типа {type}", battery: Комплектация батарейного шкафа}
  listed: "{title}: {names}"
  listed_many: "{title}: {first} и др."
  applies: "Шкафы по этому перечню ({count} шт.): {names}."

specification:
  title: Спецификация оборудования, изделий и материалов
  cabinets: Шкафы
  relay: Шкаф релейный, комплектация типа {type}
  battery: Шкаф батарейный
  relay_model: ШРУ-М
  devices: Приборы в шкафах (входят в комплектацию)
  cables: Кабели и линейные цепи
  cable: Кабель сигнально-блокировочный, число жил {cores}
  wire: Линейная цепь двухпроводная {name}
  pieces: шт.
  metres: м
  preliminary: Уточнить по изысканиям
  along: Длина по оси пути
