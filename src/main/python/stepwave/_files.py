"""Has Java read or write a file, and fetches what it has made."""

import os
from numbers import Integral
from pathlib import Path
from typing import Any

import numpy as np

from stepwave._bridge import helper, joined, lend, wait_for
from stepwave._held import Held, held_of, ids_of
from stepwave._ids import Ids
from stepwave._options import ReadOptions, for_java
from stepwave._progress import Progress, Watcher


def from_file(file: str | os.PathLike[str], options: ReadOptions, progress: Progress) -> Held:
    watcher = Watcher(progress)
    choices = for_java(options, lambda column: column if isinstance(column, int) else None)
    read = watcher.wait_for(helper("NamedGraphs").read(_absolute(file), choices, watcher.java))
    return held_of(read, ids_of(read.graph()))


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


def _absolute(file: str | os.PathLike[str]) -> str:
    """Java would resolve a relative path against the folder that it started in."""
    return str(Path(file).expanduser().absolute())
