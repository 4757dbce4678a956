# The words that a CSV or XLSX table may use, in Russian, Ukrainian and English. Letter case, ё, punctuation
# and a unit after a column's name do not matter.
units: [м, m, км м, km m, мм, ом км, ohm km, шт, с, s]
columns:
  any:
    at: [at, ordinate, chainage, position, location, ордината, ординаты, координата, место, місце, ордината оси, ордината осі,
         км м, km m, пикетаж, пікетаж]
    km: [km, kilometre, kilometer, ordinate km, км, километр, кілометр, ордината км]
    m: [m, metre, metres, meter, meters, м, метр, метры, метри, плюс, "+"]
    picket: [pk, picket, пк, пикет, пікет]
    number: ["№", "#", "no", nr]
    ignored: [№ п п, n п п, № пп, № з п, п п, note, notes, comment, comments, remark, remarks, примечание, примечания,
              комментарий, примітка, примітки, коментар]
  signals:
    at: [ордината светофора, ордината світлофора, орієнтовна ордината світлофора, signal ordinate]
    name: [name, signal, signal name, number, светофор, сигнал, литер, литера, имя, название, наименование, номер,
           номер светофора, № светофора, світлофор, назва, найменування, номер світлофора, № світлофора, літер]
    direction: [direction, направление, направление движения, напрямок, напрям, напрямок руху]
    type: [type, тип, тип установки]
    transmitter: [transmitter, трансмиттер, трансмітер, кптш]
    sighting: [sighting, видимость, видимість]
    terrain: [terrain, местность, місцевість]
    turnout: &turnout [turnout, turnout mark, frog, стрелка, марка, марка крестовины, марка стрелки, стрілка, марка хрестовини]
  crossings:
    at: [ордината переезда, ордината переїзду, crossing ordinate]
    attended: [attended, охраняемый, охрана, дежурный, с дежурным, обслуживание, охоронюваний, охорона, черговий, з черговим,
               обслуговування]
    width: [width, road width, ширина, ширина дороги, ширина переезда, ширина проезжей части, ширина переїзду]
    boom: [boom, брус, длина бруса, довжина бруса]
    setback: [setback, расстояние до рельса, відстань до рейки]
    equipment: [equipment, оборудование, обладнання]
    type: [type, тип, тип установки]
    ballast: [ballast, балласт, сопротивление балласта, баласт, опір баласту]
    battery: [battery, батарея, аккумулятор, акумулятор]
    approaches: [approaches, участки приближения, ділянки наближення]
    inner: [inner, внутренний участок, внутрішня ділянка]
    outer: [outer, внешний участок, зовнішня ділянка]
    ignored: [name, road, crossing, переезд, переїзд, название, наименование, дорога, назва, найменування, номер, category, категория, категорія]
  stations:
    name: [name, station, станция, название, наименование, станція, назва]
    entry: [entry, entry signal, входной, входной светофор, вхідний, вхідний світлофор]
    turnout: *turnout
values:
  direction:
    odd: [odd, н, неч, нечет, нечетн, нечетное, нечетный, нечетная, непарний, непарне, непарна]
    even: [even, ч, чет, четн, четное, четный, четная, парний, парне, парна]
  attended:
    "true": ["1", "+", y, д, истина, есть, охраняемый, с дежурным, охоронюваний, з черговим, attended]
    "false": ["0", "-", "n", ложь, неохраняемый, без дежурного, неохоронюваний, без чергового, unattended]
  battery:
    "true": ["1", "+", y, истина, есть, є]
    "false": ["0", "-", "n", ложь, немає]
  terrain:
    straight: [прямая, пряма]
    curve: [кривая, крива]
    rough: [пересеченная, пересічена]
  approaches:
    full: [полные, повні]
    short: [укороченные, укорочені]
    none: [нет, немає]
  equipment:
    automatic: [автоматические, автошлагбаумы, автоматичні]
    semi-automatic: [полуавтоматические, напівавтоматичні]
    warning-only: [оповестительная, оповіщувальна]
sheets:            # how the names of a workbook's sheets start
  signals: [signal, светофор, сигнал, світлофор]
  crossings: [crossing, переезд, переїзд]
  stations: [station, станц]
