"""The ten variants of the Kharkiv 2017 course guide, tables 1.2 and 1.3, by the student's last digit."""

# Entry Н, signals 1, 3, 5, entry Ч; signals 6, 4, 2; the train's head and length.
_STRETCHES = {
    (1, 5): ("146+400 147+900 149+900 151+800 153+300", "147+900 149+800 151+800", "147+500", 530),
    (2, 6): ("233+600 235+100 237+100 239+000 240+500", "235+100 237+000 239+000", "235+700", 810),
    (3, 7): ("321+800 323+300 325+300 327+200 328+900", "323+600 325+500 327+400", "325+200", 610),
    (4, 8): ("453+000 454+500 456+500 458+400 460+100", "454+600 456+600 458+600", "454+100", 880),
    (9, 0): ("571+300 572+800 574+800 576+700 578+400", "572+900 574+900 576+900", "576+800", 700),
}

# The ordinate, whether attended, the road's width, and the even and odd speeds.
_CROSSINGS = {
    # Our copy gives only this row's ordinate. The rest is assumed: unattended, 6 m, 100 km/h both ways.
    1: ("148+100", False, 6, 100, 100),
    2: ("234+600", False, 6, 100, 100),
    3: ("324+000", False, 8, 90, 110),
    4: ("456+880", True, 9, 110, 90),
    5: ("150+460", True, 12, 120, 120),
    6: ("236+330", False, 6, 100, 90),
    7: ("326+110", False, 8, 110, 100),
    8: ("457+840", True, 12, 100, 110),
    9: ("573+250", True, 9, 120, 110),
    0: ("575+120", False, 8, 90, 90),
}


def _variant(digit):
    odd, even, head, length = next(row for digits, row in _STRETCHES.items() if digit in digits)
    odd_entry, *odd_signals, even_entry = odd.split()
    at, attended, width, even_speed, odd_speed = _CROSSINGS[digit]
    return {
        "norms": "ua",
        "system": "abtc",
        "speed": {"odd": odd_speed, "even": even_speed},
        "stations": [
            {"name": "А", "entry": "Н", "at": odd_entry},
            {"name": "Б", "entry": "Ч", "at": even_entry},
        ],
        "signals": {"odd": odd_signals, "even": even.split()},
        "crossings": [{"at": at, "attended": attended, "width": width}],
        "situations": [{"direction": "odd", "head": head, "length": length, "speed": 75, "entry": "yellow"}],
    }


VARIANTS = {digit: _variant(digit) for digit in _CROSSINGS}
