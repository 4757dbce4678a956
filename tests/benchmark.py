"""Speed against its targets: `python -m tests.benchmark`. It needs Linux or macOS.

Things that are compared run in turn, round after round, and each figure is a median. The last
comparison needs `wireviz` and Graphviz's `dot` on the PATH.
"""

import compileall
import json
import os
import shutil
import statistics
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.request import ProxyHandler, build_opener

from tests.projects import COURSE, ordinate, write

ROUNDS = 9
DRAWGEN = [sys.executable, "-m", "drawgen"]
UNIT = [sys.executable, "-c", "import ezdxf, reportlab.pdfgen.canvas, shapely, pydantic, typer"]
HARNESS = {
    "connectors": {"X1": {"pinlabels": list("ABCDEFGHI")}, "X2": {"pinlabels": list("ABC")}},
    "cables": {"W1": {"wirecount": 3, "length": 0.2, "color_code": "DIN", "shield": True}},
    "connections": [[{"X1": [5, 2, 3]}, {"W1": [1, 2, 3]}, {"X2": [1, 3, 2]}]],
}


def process(*command):
    """A measurement of one whole process: its seconds, and its peak memory in MB."""

    def measure():
        started = time.perf_counter()
        child = subprocess.Popen([str(part) for part in command], stdout=subprocess.DEVNULL)
        _, child.returncode, usage = os.wait4(child.pid, 0)
        if child.returncode:
            raise SystemExit(f"failed: {command}")
        return time.perf_counter() - started, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)

    return measure


def side_by_side(*measurements, rounds=ROUNDS):
    runs = [[measure() for measure in measurements] for _ in range(rounds + 1)][1:]
    return [tuple(map(statistics.median, zip(*column, strict=True))) for column in zip(*runs, strict=True)]


def stretch(system, km, start=100_000):
    """Signals every 2 km, and every 5 km a crossing, attended or not by turns."""
    end = start + 1000 * km
    project = {
        "system": system,
        "speed": 120,
        "stations": [
            {"name": "А", "entry": "Н", "at": ordinate(start)},
            {"name": "Б", "entry": "Ч", "at": ordinate(end)},
        ],
        "crossings": [
            {"at": ordinate(at), "attended": n % 2 == 0}
            for n, at in enumerate(range(start + 2700, end, 5000))
        ],
    }
    signals = [ordinate(at) for at in range(start + 2000, end, 2000)]
    return project | ({} if system == "none" else {"signals": {"odd": signals, "even": signals}})


@contextmanager
def preview(path):
    """A measurement of the time from a save until the plan of the new set has been fetched."""
    opener = build_opener(ProxyHandler({}))
    with subprocess.Popen(
        [*DRAWGEN, "watch", str(path), "--port", "0"], stdout=subprocess.PIPE, text=True
    ) as server:
        url = next(word for word in server.stdout.readline().split() if word.startswith("http")).rstrip("/")
        state = json.load(opener.open(f"{url}/state?after=0"))

        def measure():
            mark = str(state["version"] + 1000)
            signals = COURSE["signals"] | {
                "odd": ["101+700", ordinate(103_200 + state["version"]), "104+800", "106+300"]
            }
            write(path, COURSE, title={"designation": mark}, signals=signals)
            started = time.perf_counter()
            while mark not in state["title"]:
                state.update(json.load(opener.open(f"{url}/state?after={state['version']}")))
            opener.open(f"{url}/sheets/2.svg").read()
            return time.perf_counter() - started, 0

        try:
            yield measure
        finally:
            server.terminate()


def figures(folder):
    """Each as its name, its value, its target, and what was measured."""
    out, course = ("-o", folder / "out"), write(folder / "course.yaml", COURSE)
    unit, build, check = side_by_side(
        process(*UNIT), process(*DRAWGEN, "build", course, *out), process(*DRAWGEN, "check", course)
    )
    yield "`build`, units", build[0] / unit[0], 2, f"{build[0]:.2f} s / {unit[0]:.2f} s"
    yield "`build`, MB", build[1], 200, ""
    yield "`check`, units", check[0] / unit[0], 0.7, f"{check[0]:.2f} s / {unit[0]:.2f} s"
    for system in ("coded", "abtc", "none"):
        paths = (write(folder / f"{system}{km}.yaml", stretch(system, km)) for km in (10, 100))
        short, long = side_by_side(*(process(*DRAWGEN, "build", path, *out) for path in paths), rounds=3)
        yield (
            f"100 km to 10 km, `{system}`, time",
            long[0] / short[0],
            8,
            f"{long[0]:.2f} s / {short[0]:.2f} s",
        )
        yield (
            f"100 km to 10 km, `{system}`, memory",
            long[1] / short[1],
            8,
            f"{long[1]:.0f} MB / {short[1]:.0f} MB",
        )
    for number in range(24):
        write(
            folder / "line" / f"{number:02}.yaml",
            stretch(("coded", "abtc", "none")[number % 3], 10, 12_000 * number),
        )
    one, two = side_by_side(
        *(process(*DRAWGEN, "build", folder / "line", *out, "--jobs", n) for n in (1, 2)), rounds=3
    )
    yield "24 stretches, 2 jobs to 1", two[0] / one[0], 0.65, f"{two[0]:.1f} s / {one[0]:.1f} s"
    if not (shutil.which("wireviz") and shutil.which("dot")):
        print("wireviz or dot is not on the PATH, so the preview is not compared", file=sys.stderr)
        return
    with preview(course) as saving:
        wireviz, save = side_by_side(process("wireviz", write(folder / "harness.yml", HARNESS)), saving)
    yield (
        "`watch`, save to fresh sheets, to one WireViz run",
        save[0] / wireviz[0],
        1,
        f"{save[0]:.3f} s / {wireviz[0]:.3f} s",
    )


def main():
    # An installed package has its bytecode; a checkout may not.
    compileall.compile_dir(Path(__file__).parent.parent / "drawgen", quiet=1)
    print("| Figure | Result | At most | Measured |\n|---|---|---|---|")
    missed = False
    with TemporaryDirectory() as folder:
        for name, value, target, measured in figures(Path(folder)):
            print(f"| {name} | {value:.{0 if value > 50 else 2}f} | {target} | {measured} |", flush=True)
            missed |= value > target
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
