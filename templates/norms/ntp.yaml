# The default norm profile, and the base of every other. Metres, seconds and km/h unless stated.
# "Convention" marks a figure that no norm gives: it is the program's own choice.
name: ntp
sources:
  design: Нормы проектирования перегонных систем автоматики
  operation: ПТЭ
  notice: Нормы проектирования перегонных систем автоматики
  course: Учебный проект кодовой автоблокировки

crossing:
  setback: 6                    # road signal to the nearest rail, unless the crossing gives its own
  least_setback: 6
  gauge: 1.52
  track_spacing: 4.1
  clearance: 2.5                # far rail to the edge of the danger zone
  least_double_track_length: 0
  vehicle_length: 24
  stop_line: 5                  # waiting vehicle to the road signal
  vehicle_speed: 8
  equipment_time: 2
  reserve_time: 10
  barrier_time: 0               # added to the notice where there are barriers
  least_notice: 30
  speed_factor: 0.28            # km/h to m/s, as the method rounds it
  speed_cap: 140                # a higher speed does not lengthen the approach; empty for no cap
  delay_threshold: 20           # closing is delayed when the notice comes more than this early
  approach_excess: 0.1          # share by which an approach may exceed its calculated length
  barrier_start_least: 13       # lights on to the boom starting down
  barrier_start_most: 15
  free_road: 3                  # width that a lowered boom leaves open
  combined_within: 50           # convention: a signal this near beyond a crossing is combined with it
  signal_before: 150            # least distance of a block signal before a crossing
  signal_beyond: 15             # and beyond it
  guard_distance: 50            # convention: from the road's edge
  guard_least: 15
  guard_most: 100

block:
  least_block: 1000
  longest_circuit: 2600         # textbook figure for a coded circuit; not checked against a norm
  pre_entry_transmitter: КПТШ-5 # convention
  three_aspect_speed: 120
  entry_to_turnout: 50
  sighting_straight: 1000
  sighting_curve: 400
  sighting_rough: 200

capacity:
  reserve: 0.85                 # share of the day's capacity that may be planned
  start_and_stop: 3             # minutes
  station_interval: 5           # minutes
