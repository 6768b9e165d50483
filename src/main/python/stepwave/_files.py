"""Has Java read or write a file, and fetches what it has made."""

import inspect
import os
import warnings
from collections.abc import Iterable
from numbers import Integral
from pathlib import Path
from typing import Any

import numpy as np

from stepwave._bridge import helper, lend, wait_for
from stepwave._held import Held
from stepwave._ids import Ids, Labels, Numbers
from stepwave._options import ReadOptions, for_java
from stepwave._progress import Progress, Watcher


def from_file(file: str | os.PathLike[str], options: ReadOptions, progress: Progress) -> Held:
    watcher = Watcher(progress)
    choices = for_java(options, lambda column: column if isinstance(column, int) else None)
    read = watcher.wait_for(helper("NamedGraphs").read(_absolute(file), choices, watcher.java))
    return held(read, ids_of(read.graph()))


def held(read: Any, ids: Ids, rows: Any = None) -> Held:
    """What Java's GraphFile holds. Dropped rows are counted at the line that called the package."""
    if (dropped := read.describeSkipped(read.skippedRows())).isPresent():
        level, frame = 1, inspect.currentframe()
        while frame is not None and frame.f_globals.get("__package__") == __package__:
            level, frame = level + 1, frame.f_back
        warnings.warn(str(dropped.get()), stacklevel=level)
    return Held(read.graph(), ids, str(read.reading()), read.profiles(), rows)


def to_file(graph: Any, ids: Ids, file: str | os.PathLike[str]) -> None:
    """A file has integers or text for ids. Java may know the vertices only by number."""
    listed = [] if ids.values.dtype == np.int64 else ids.values.tolist()
    if listed and all(isinstance(id, str) for id in listed):
        wait_for(helper("NamedGraphs").write(graph, joined(listed), _absolute(file)))
        return
    for id in listed:
        if not isinstance(id, Integral) or isinstance(id, bool) or abs(int(id)) >= 2**63:
            raise ValueError(
                f"A file's ids are all text or all 64-bit integers, so {id!r} would not come back"
                " as it is. Convert the ids first, or pickle the graph."
            )
    with lend(ids.values.astype(np.int64)) as (lent,):
        wait_for(helper("NamedGraphs").write(graph, lent, _absolute(file)))


def joined(texts: Iterable[str]) -> bytes:
    """Texts as Java takes many at once: each in UTF-8, and ended by a byte that UTF-8 lacks."""
    return b"\xff".join([*map(str.encode, texts), b""])


def ids_of(graph: Any) -> Ids:
    numbers = np.empty(graph.vertexCount(), np.int64)
    with lend(numbers) as lent:
        are_numbers = helper("NamedGraphs").copyNumbers(graph, *lent)
    if are_numbers:
        return Numbers(numbers) if (numbers[:-1] < numbers[1:]).all() else Labels(numbers)
    names = bytes(memoryview(helper("NamedGraphs").names(graph))).split(b"\xff")[:-1]
    return Labels(np.array([name.decode() for name in names], object))


def _absolute(file: str | os.PathLike[str]) -> str:
    """Java would resolve a relative path against the folder that it started in."""
    return str(Path(file).expanduser().absolute())
