"""YAML read as a tree of text, in which every value remembers its file and line."""

import codecs
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from drawgen.errors import Fault, InputError, Place
from drawgen.resources import YAML_LOADER

MAX_BYTES = 5_000_000
MAX_DEPTH = 20
MAX_VALUES = 200_000  # an alias counts as everything it repeats

KeyPath = tuple[str | int, ...]


@dataclass(frozen=True)
class Node:
    value: "str | list[Node] | dict[str, Node] | None"
    place: Place

    def plain(self) -> Any:
        """The tree without its places."""
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value

    def children(self) -> "dict[Any, Node]":
        if isinstance(self.value, list):
            return dict(enumerate(self.value))
        return self.value if isinstance(self.value, dict) else {}

    def walk(self) -> "Iterator[Node]":
        yield self
        for child in self.children().values():
            yield from child.walk()

    def get(self, key: str | int) -> "Node | None":
        if isinstance(self.value, list):
            return self.value[key] if isinstance(key, int) and key < len(self.value) else None
        return self.children().get(key)

    def find(self, path: KeyPath) -> "tuple[Node, KeyPath]":
        """The deepest node that exists along a path, and the path to it."""
        node = self
        for depth, key in enumerate(path):
            child = node.get(key)
            if child is None:
                return node, path[:depth]
            node = child
        return node, path

    def without(self, key: str) -> "Node":
        return Node({k: v for k, v in self.children().items() if k != key}, self.place)

    def over(self, base: "Node | None") -> "Node":
        """This tree laid over another: mappings merge key by key, anything else is replaced."""
        if base is None or not (isinstance(self.value, dict) and isinstance(base.value, dict)):
            return self
        merged = {key: node.over(base.get(key)) for key, node in self.value.items()}
        return Node(base.value | merged, self.place)


def read_document(path: Path, named_at: Place | None = None) -> Node:
    """Read a file of keys and values. `named_at` is the line to blame if it cannot be opened."""
    start = Place(str(path))
    if path.is_dir():
        raise InputError.at(named_at or start, f"{path} is a folder with no project in it; name a .yaml file")
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError.at(named_at or start, f"cannot read {path}: {reason}; check the path") from None
    if len(data) > MAX_BYTES:
        raise InputError.at(start, f"the file is over {MAX_BYTES // 10**6} MB; is it a project file?")
    root = _TreeBuilder(_decode(data, start), start.file).build()
    if not isinstance(root.value, dict):
        raise InputError.at(start, "the file holds no keys; write lines of the form «key: value»")
    return root


def _decode(data: bytes, start: Place) -> str:
    encoding = "utf-16" if data[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE) else "utf-8-sig"
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        place = Place(start.file, data.count(b"\n", 0, error.start) + 1)
        raise InputError.at(place, "the text is not UTF-8; save the file as UTF-8") from None


class _TreeBuilder:
    """Builds nodes from parser events, so that no scalar is ever converted and nothing is executed."""

    def __init__(self, text: str, file: str) -> None:
        self._text = text
        self._file = file
        self._events: Iterator[yaml.Event] = iter(())
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._count = 0
        self._faults: list[Fault] = []

    def build(self) -> Node:
        root = Node(None, Place(self._file))
        try:
            self._refuse_control_characters()
            self._events = yaml.parse(self._text, Loader=YAML_LOADER)
            for event in self._events:
                if isinstance(event, yaml.NodeEvent):
                    if root.value is not None:
                        raise InputError.at(self._place(event), "a second document; keep one in a file")
                    root = self._node(event, 0)
        except yaml.MarkedYAMLError as error:
            self._faults.append(self._syntax_fault(error))
        if self._faults:
            raise InputError(self._faults)
        return root

    def _refuse_control_characters(self) -> None:
        if match := yaml.reader.Reader.NON_PRINTABLE.search(self._text):
            place = Place(self._file, self._text.count("\n", 0, match.start()) + 1)
            raise InputError.at(place, f"control character U+{ord(match[0]):04X}; delete it")

    def _syntax_fault(self, error: yaml.MarkedYAMLError) -> Fault:
        opened = error.context_mark if "block" not in (error.context or "") else None
        mark = opened or error.problem_mark
        lines = self._text.splitlines()
        number = min(mark.line + 1 if mark else 1, len(lines))
        advice = "check indentation and brackets, and put text that holds : # [ ] { } in quotes"
        if "\t" in lines[number - 1]:
            advice = "indent with spaces, not tabs"
        return Fault(Place(self._file, number), f"not valid YAML ({error.problem}); {advice}")

    def _place(self, event: yaml.Event) -> Place:
        return Place(self._file, event.start_mark.line + 1 if event.start_mark else 1)

    def _node(self, event: yaml.Event, depth: int) -> Node:
        place, before = self._place(event), self._count
        if depth > MAX_DEPTH:
            raise InputError.at(place, f"nested over {MAX_DEPTH} levels deep; check the brackets")
        if isinstance(event, yaml.AliasEvent):
            return self._alias(str(event.anchor), place)
        self._add(1, place)
        if tag := getattr(event, "tag", None):
            self._faults.append(
                Fault(place, f"YAML tag {tag} is not read; put text that starts with ! in quotes")
            )
        if isinstance(event, yaml.ScalarEvent):
            empty = not event.style and event.value in ("", "~", "null")
            node = Node(None if empty else event.value, place)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Node(list(self._members(depth)), place)
        else:
            node = Node(self._mapping(depth), place)
        if anchor := getattr(event, "anchor", None):
            self._anchors[anchor] = node, self._count - before
        return node

    def _alias(self, name: str, place: Place) -> Node:
        if name not in self._anchors:
            raise InputError.at(
                place, f"alias *{name} has no anchor above it; put text that starts with * in quotes"
            )
        node, size = self._anchors[name]
        self._add(size, place)
        return Node(node.value, place)

    def _add(self, values: int, place: Place) -> None:
        self._count += values
        if self._count > MAX_VALUES:
            raise InputError.at(place, f"over {MAX_VALUES} values, aliases included; shorten the file")

    def _members(self, depth: int) -> Iterator[Node]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield self._node(event, depth + 1)

    def _mapping(self, depth: int) -> dict[str, Node]:
        members = self._members(depth)
        mapping: dict[str, Node] = {}
        for key, node in zip(members, members, strict=True):
            if not isinstance(key.value, str):
                self._faults.append(
                    Fault(key.place, "a key must be a word; put text that starts with { in quotes")
                )
            elif (name := key.value.strip().lower()) in mapping:
                line = mapping[name].place.line
                self._faults.append(
                    Fault(key.place, f"key «{key.value}» repeats line {line}; keep one of the two")
                )
            else:
                mapping[name] = Node(node.value, key.place)
        return mapping
