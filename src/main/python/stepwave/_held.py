"""What a Graph holds, and how that is pickled."""

import inspect
import tempfile
import warnings
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from stepwave._bridge import helper, lend, python_errors, wait_for
from stepwave._ids import Ids, Labels, Numbers
from stepwave._jvm import java_class


class Held(NamedTuple):
    """A graph in Java, and what Python knows about it."""

    graph: Any
    ids: Ids
    reading: str = ""
    profiles: Any = None
    """Java's Profiles, if the costs depend on the time."""
    rows: Any = None
    """The pandas index of the frame whose rows are the arc ids, if there was one."""

    def require_fixed_costs(self, what: str) -> None:
        if self.profiles is not None:
            raise ValueError(
                f"{what} needs fixed costs, and these depend on the time of departure. For the"
                ' least cost of each arc, make the graph with departure_column="none".'
            )


def held_of(read: Any, ids: Ids, rows: Any = None) -> Held:
    """What Java's GraphFile holds. Dropped rows are counted at the line that called the package."""
    if (dropped := read.describeSkipped(read.skippedRows())).isPresent():
        level, frame = 1, inspect.currentframe()
        while frame is not None and frame.f_globals.get("__package__") == __package__:
            level, frame = level + 1, frame.f_back
        warnings.warn(str(dropped.get()), stacklevel=level)
    return Held(read.graph(), ids, str(read.reading()), read.profiles(), rows)


def ids_of(graph: Any) -> Ids:
    numbers = np.empty(graph.vertexCount(), np.int64)
    with lend(numbers) as lent:
        are_numbers = helper("NamedGraphs").copyNumbers(graph, *lent)
    if are_numbers:
        return Numbers(numbers) if (numbers[:-1] < numbers[1:]).all() else Labels(numbers)
    names = bytes(memoryview(helper("NamedGraphs").names(graph))).split(b"\xff")[:-1]
    return Labels(np.array([name.decode() for name in names], object))


class Pickled(NamedTuple):
    """The same without Java. It has the graph as a .stepwave file, with whatever was prepared."""

    file: bytes
    ids: Ids
    reading: str
    breakpoints: list[NDArray[Any]] | None
    budget: int | None
    automatic: bool
    rows: Any

    @staticmethod
    def of(held: Held) -> "Pickled":
        with python_errors(), tempfile.TemporaryDirectory(prefix="stepwave-") as folder:
            file, cache = Path(folder, "graph.stepwave"), held.graph.cache()
            wait_for(helper("NamedGraphs").write(held.graph, str(file)))
            return Pickled(
                file.read_bytes(),
                held.ids,
                held.reading,
                None if held.profiles is None else list(map(np.array, held.profiles.arrays())),
                int(cache.budget().getAsLong()) if cache.budget().isPresent() else None,
                bool(cache.isAutomatic()),
                held.rows,
            )

    def load(self) -> Held:
        with python_errors(), tempfile.TemporaryDirectory(prefix="stepwave-") as folder:
            file = Path(folder, "graph.stepwave")
            file.write_bytes(self.file)
            settings = java_class("org.stepwave.internal.read.table.ReadSettings").DEFAULTS
            options = settings.keepAllColumns()
            graph = wait_for(helper("NamedGraphs").read(str(file), options, None)).graph()
            graph.cache().setAutomatic(self.automatic)
            if self.budget is not None:
                graph.cache().setBudget(self.budget)
            profiles = None
            if self.breakpoints is not None:
                profiles = java_class("org.stepwave.internal.store.CsrProfiles")(
                    graph, *self.breakpoints
                )
            return Held(graph, self.ids, self.reading, profiles, self.rows)
