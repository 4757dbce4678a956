format: 1
base: ntp
name: depot
sources: {notice: Стандарт}
crossing: {least_notice: 35}
