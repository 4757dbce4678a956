"""From a path to a validated project."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from drawgen.errors import Fault, InputError, Place
from drawgen.project.consistency import consistency_faults
from drawgen.project.document import KeyPath, Node, read_document
from drawgen.project.model import ProjectFile
from drawgen.project.norms import DEFAULT, Norms, read_profile
from drawgen.project.validation import fault_at, validate
from drawgen.project.values import scalar

MAX_EXTENDS = 10


@dataclass(frozen=True)
class Project:
    """A project file with its norm profile, and the documents from which both were read."""

    file: ProjectFile
    norms: Norms
    document: Node
    profile: Node

    @property
    def sources(self) -> set[Path]:
        """The files and folders from which it was read."""
        return {Path(node.place.file) for root in (self.document, self.profile) for node in root.walk()}

    def place(self, *path: str | int) -> Place:
        return self.document.find(path)[0].place

    def fault(self, path: KeyPath, message: str) -> Fault:
        return fault_at(self.document, path, message)

    def printed_texts(self) -> Iterator[tuple[str, Place]]:
        """All that a user typed and a sheet may print."""
        title = self.document.get("title")
        roots = [
            title,
            self.document.get("circuit_names"),
            self.profile.get("name"),
            self.profile.get("sources"),
        ]
        for path in (("stations",), ("objects",), ("signals", "odd"), ("signals", "even")):
            roots += [item.get("name") for item in self.document.find(path)[0].children().values()]
        nodes = (node for root in roots if root for node in root.walk())
        return ((scalar(node.value), node.place) for node in nodes if isinstance(node.value, str))


def read_project(path: Path, scheme_name: Callable[[str, str], str]) -> Project:
    """`scheme_name(typed, kind)` gives a typical scheme's proper name or raises ValueError."""
    root = read_extended(path)
    faults = consistency_faults(root)
    try:
        file = validate(ProjectFile, root, {"scheme_name": scheme_name})
    except InputError as error:
        faults += error.faults
    try:
        named = root.get("norms") or Node(DEFAULT, root.place)
        profile = read_profile(named.value.strip() if isinstance(named.value, str) else DEFAULT, named.place)
        norms = validate(Norms, profile)
    except InputError as error:
        faults += error.faults
    if faults:
        raise InputError(faults)
    return Project(file, norms, root, profile)


def read_extended(path: Path, named_at: Place | None = None, chain: tuple[Path, ...] = ()) -> Node:
    """A file laid over the chain of files that it extends."""
    root = read_document(path, named_at)
    extends = root.get("extends")
    if extends is None:
        return root
    if not isinstance(extends.value, str) or "\0" in extends.value:
        raise InputError.at(extends.place, "extends: write the path of one file, as «extends: office.yaml»")
    base, chain = path.parent / extends.value, (*chain, path.resolve())
    if base.resolve() in chain:
        raise InputError.at(
            extends.place, f"extends: {extends.value} leads back to this file; break the circle"
        )
    if len(chain) > MAX_EXTENDS:
        raise InputError.at(extends.place, f"extends: over {MAX_EXTENDS} files in a chain; merge some")
    return root.without("extends").over(read_extended(base, extends.place, chain))
