"""A small project, and a short way to read a report."""

SHORT = {
    "speed": 120,
    "stations": [
        {"name": "А", "entry": "Н", "at": "10+000", "turnout": "1/11"},
        {"name": "Б", "entry": "Ч", "at": "13+200", "turnout": "1/11"},
    ],
    "signals": {"odd": ["11+500"], "even": ["11+700"]},
}


def changes(report, section=None):
    """As (object, field, old, new)."""
    listed = (change for change in report["changes"] if section in (None, change["section"]))
    return [(change["object"], change["field"], change["old"], change["new"]) for change in listed]
