"""Norm profiles: every figure that the design rules use."""

from fractions import Fraction
from pathlib import Path
from typing import Annotated

from drawgen.errors import InputError, Place
from drawgen.project.document import Node, read_document
from drawgen.project.validation import Record
from drawgen.project.values import Metres, Minutes, Seconds, Speed, Transmitter, number, text, whole
from drawgen.resources import TEMPLATES

DEFAULT = "ntp"
_FOLDER = TEMPLATES / "norms"

Share = Annotated[Fraction, number(0, 1)]
Length = Annotated[int, whole(1, 100_000, "metres")]
Citation = Annotated[str, text(200, blank=False)]


class CrossingNorms(Record):
    setback: Metres
    least_setback: Metres
    gauge: Metres
    track_spacing: Metres
    clearance: Metres
    least_double_track_length: Metres
    vehicle_length: Metres
    stop_line: Metres
    vehicle_speed: Annotated[Fraction, number(1, 60, "km/h")]
    equipment_time: Seconds
    reserve_time: Seconds
    barrier_time: Seconds
    least_notice: Seconds
    least_warning_notice: Seconds
    speed_factor: Annotated[Fraction, number(0.2777, 0.3)]
    speed_cap: Speed | None = None
    delay_threshold: Seconds
    approach_excess: Share
    barrier_start_least: Seconds
    barrier_start_most: Seconds
    free_road: Metres
    combined_within: Metres
    signal_before: Metres
    signal_beyond: Metres
    guard_distance: Metres
    guard_least: Metres
    guard_most: Metres
    caution_braking: Length


class BlockNorms(Record):
    least_block: Length
    longest_circuit: Annotated[int, whole(500, 10_000, "metres")]
    pre_entry_transmitter: Transmitter
    three_aspect_speed: Speed
    entry_to_turnout: Length
    sighting_straight: Length
    sighting_curve: Length
    sighting_rough: Length
    cover_distance: Length


class AlbumNorms(Record):
    """ПС-БАБ-87."""

    normal_ballast: Annotated[Fraction, number(0.01, 1000)]
    least_ballast: Annotated[Fraction, number(0.01, 1000)]
    inner: Length
    inner_tolerance: Share
    longest_circuit: Length
    longest_low_ballast_circuit: Length
    least_circuit: Length
    least_short: Length
    most_short: Length
    shared_cable: Length
    min_speed: Speed
    train_length: Length
    signal_delay: Length
    thermal_delay: Seconds
    barrier_start_least: Seconds
    barrier_start_most: Seconds
    boom_travel: Seconds


class ToneNorms(Record):
    """АБТЦ."""

    signal_offset: Annotated[int, whole(0, 200, "metres")]
    least_circuit: Annotated[int, whole(20, 100, "metres")]
    longest_low: Annotated[int, whole(200, 3000, "metres")]
    longest_high: Annotated[int, whole(200, 3000, "metres")]
    notice_shift: Annotated[Fraction, number(0, 0.3)]
    release_shift: Annotated[int, whole(0, 300, "metres")]
    station_reach: Length


class CabNorms(Record):
    """АЛСН."""

    yellow_speed: Speed
    red_yellow_speed: Speed
    red_speed: Speed
    vigilance_speed: Speed


class CapacityNorms(Record):
    reserve: Share
    start_and_stop: Minutes
    station_interval: Minutes


class Sources(Record):
    """The documents that findings and sheets cite."""

    design: Citation
    operation: Citation
    notice: Citation
    course: Citation
    album: Citation
    tone: Citation


class Norms(Record):
    name: Annotated[str, text(40, blank=False)]
    sources: Sources
    crossing: CrossingNorms
    block: BlockNorms
    album: AlbumNorms
    tone: ToneNorms
    cab: CabNorms
    capacity: CapacityNorms


def built_in_profiles() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.yaml"))


def profile_path(name: str, named_at: Place) -> Path:
    """A built-in profile's file, or else a path counted from the file that names it."""
    if name.lower() in built_in_profiles():
        return _FOLDER / f"{name.lower()}.yaml"
    if not name.lower().endswith((".yaml", ".yml")):
        known = ", ".join(built_in_profiles())
        raise InputError.at(
            named_at, f"«{name}» is no norm profile; write {known} or the path of a .yaml file"
        )
    return Path(named_at.file).parent / name


def read_profile(name: str, named_at: Place) -> Node:
    """A profile laid over the built-in one that its `base` names; the default profile has no base."""
    path = profile_path(name, named_at)
    root = read_document(path, named_at)
    if path == _FOLDER / f"{DEFAULT}.yaml":
        return root
    base = root.get("base") or Node(DEFAULT, root.place)
    if str(base.value).lower() not in built_in_profiles():
        raise InputError.at(base.place, f"base: write one of {', '.join(built_in_profiles())}")
    named = Node({"name": Node(path.stem[:40], root.place)}, root.place)
    return root.without("base").over(named).over(read_profile(str(base.value), base.place))
