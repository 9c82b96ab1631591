"""Check that includes point one way, and that one name means one type.

See "Where a change belongs" in docs/architecture.md.
"""

import graphlib
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

# A file may include from its own layer and from those before it.
LAYERS = """base chem match druglikeness screen fingerprint react standardize
    picture net motif edit load pg""".split()

# Each starts a program, and so knows all its parts.
ENTRY_POINTS = {"load/main.c", "load/dump.c", "pg/module.c"}

OWN_INCLUDE = re.compile(r'^#include "(.+)"', re.M)
TYPE_DEFINITION = re.compile(r"^typedef (?:struct|enum|union) (\w+)$", re.M)

Sources = dict[Path, str]


def read_sources(root: Path) -> Sources:
    paths = sorted(path for path in root.rglob("*") if path.suffix in (".c", ".h", ".cpp"))
    return {path.relative_to(root): path.read_text() for path in paths}


def includes(sources: Sources) -> Iterator[tuple[Path, Path]]:
    for path, text in sources.items():
        for name in OWN_INCLUDE.findall(text):
            yield path, Path(name)


def layer_faults(sources: Sources) -> Iterator[str]:
    unknown = {path.parts[0] for path in sources} - set(LAYERS)
    if unknown:
        yield f"no place among the layers: {', '.join(sorted(unknown))}"
        return
    for path, header in includes(sources):
        layer = path.parts[0]
        if header not in sources:
            if layer != "pg":
                yield f"{path} includes {header}, but only pg/ may use the server's headers"
        elif LAYERS.index(header.parts[0]) > LAYERS.index(layer):
            yield f"{path} includes {header}, which is in a later layer"
        elif layer == "pg" and header.parts[0] == "load":
            yield f"{path} includes {header}, which belongs to a client"


def cycle_faults(uses: dict[Path, set[Path]], what: str) -> Iterator[str]:
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        yield f"{what} include each other: {' -> '.join(map(str, reversed(error.args[1])))}"


def include_cycle_faults(sources: Sources) -> Iterator[str]:
    """A module is a header together with the source file of the same name."""
    folders: dict[Path, set[Path]] = defaultdict(set)
    modules: dict[Path, set[Path]] = defaultdict(set)
    for path, header in includes(sources):
        if header not in sources or str(path) in ENTRY_POINTS:
            continue
        if path.parent != header.parent:
            folders[path.parent].add(header.parent)
        if path.with_suffix("") != header.with_suffix(""):
            modules[path.with_suffix("")].add(header.with_suffix(""))
    yield from cycle_faults(folders, "folders")
    yield from cycle_faults(modules, "modules")


def type_name_faults(sources: Sources) -> Iterator[str]:
    places = defaultdict(list)
    for path, text in sources.items():
        for name in TYPE_DEFINITION.findall(text):
            places[name].append(str(path))
    for name, paths in places.items():
        if len(paths) > 1:
            yield f"{name} names several types: {', '.join(paths)}"


def main(root: Path) -> int:
    sources = read_sources(root)
    faults = [*layer_faults(sources), *include_cycle_faults(sources), *type_name_faults(sources)]
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
