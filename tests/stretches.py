"""Seeded stretches for property tests."""

from random import Random

from tests.projects import metres, ordinate

NAMES = ["А", "Щёкино", "Разъезд 1247 км", "Нижний Новгород-Сортировочный, Северо-Восточный парк приёма"]


def random_stretch(seed, shortest=3000, longest=30_000):
    """Either direction, with up to four crossings anywhere, often beside a signal, a station or another."""
    rng = Random(seed)
    start, length = rng.randrange(1000, 900_000), rng.randrange(shortest, longest)
    signals = {}
    for direction in ("odd", "even"):
        signals[direction] = [rng.randrange(1000, 2000)]
        while (at := signals[direction][-1] + rng.randrange(1000, 3200)) < length - 1000:
            signals[direction].append(at)
    roads = []
    for _ in range(rng.randint(0, 4)):
        near = rng.choice([0, length, *roads, *signals["odd"], *signals["even"]])
        at = rng.choice([rng.randrange(length), near + rng.randint(-120, 120)])
        if 10 < at < length - 10 and all(abs(at - other) > 25 for other in roads):
            roads.append(at)
    entries = rng.sample(["Н", "Ч"], 2)
    return {
        "title": {"project": "Техническое перевооружение устройств участка. " * rng.randint(0, 9)},
        "norms": rng.choice(["ntp", "course", "ua"]),
        "traction": rng.choice(["dc", "ac", "none"]),
        "speed": {key: rng.randrange(40, 161, 5) for key in ("odd", "even", "wrong_track")},
        "stations": [
            {
                "name": rng.choice(NAMES),
                "entry": entry,
                "at": ordinate(at),
                "turnout": rng.choice(["1/9", "1/18"]),
            }
            for entry, at in zip(entries, (start, start + length), strict=True)
        ],
        "signals": {
            direction: [ordinate(start + at) for at in listed] for direction, listed in signals.items()
        },
        "crossings": [
            {"at": ordinate(start + at), "attended": rng.random() < 0.5, "width": rng.randint(6, 20)}
            for at in roads
        ],
    }


def mirrored(project):
    """The same stretch with its kilometres counted from the other end."""
    total = sum(metres(station["at"]) for station in project["stations"])

    def flip(at):
        return ordinate(total - metres(at))

    return project | {
        "stations": [station | {"at": flip(station["at"])} for station in project["stations"]],
        "signals": {
            direction: [flip(at) for at in listed] for direction, listed in project["signals"].items()
        },
        "crossings": [crossing | {"at": flip(crossing["at"])} for crossing in project["crossings"]],
    }


def any_system(seed):
    """A stretch under any system, with situations and other objects."""
    rng, project = Random(-seed - 1), random_stretch(seed, longest=14_000)
    start, end = (metres(station["at"]) for station in project["stations"])
    system, tracks = [("abtc", 2), ("coded", 1), ("none", 1), ("none", 2)][seed % 4]
    project |= {"system": system, "tracks": tracks, "aspects": rng.choice([3, 4])}
    project["wayside"] = rng.choice(["signals", "signals", "signs"])
    project["objects"] = []
    for kind in rng.sample(
        ["bridge", "turnout", "derailment-detector", "monitor", "platform"], rng.randint(0, 5)
    ):
        at = rng.randrange(start + 60, end - 400)
        project["objects"].append({"kind": kind, "at": ordinate(at), "name": rng.choice(NAMES)[:30]})
        project["objects"][-1] |= (
            {"to": ordinate(at + rng.randint(20, 300))} if kind in ("bridge", "platform") else {}
        )
        project["objects"][-1] |= {"direction": rng.choice(["odd", "even"])} if kind != "bridge" else {}
    if system == "none":
        for crossing in project["crossings"] if tracks == 1 else ():
            crossing |= {
                "ballast": rng.choice([0.2, 1]),
                "approaches": rng.choice(["full", "full", "short", "none"]),
            }
        return project | {"signals": None, "train_length": rng.randrange(100, 2000)}
    if tracks == 1 and seed % 8 == 1:
        project["signals"]["even"] = project["signals"]["odd"][::2]
    train = {"head": ordinate(rng.randint(start, end)), "length": rng.randrange(20, 3000), "speed": 70}
    project["situations"] = [train | {"direction": rng.choice(["odd", "even"]), "entry": "red"}]
    return project
