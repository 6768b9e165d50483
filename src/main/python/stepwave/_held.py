"""What a Graph holds, and how that is pickled."""

import tempfile
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from stepwave._bridge import helper, python_errors, wait_for
from stepwave._ids import Ids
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


class Pickled(NamedTuple):
    """The same without Java. It has the graph as a .stepwave file, with whatever was prepared."""

    file: bytes
    ids: Ids
    reading: str
    breakpoints: list[NDArray[Any]] | None
    budget: int | None
    automatic: bool
    rows: Any = None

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
                profiles = java_class("org.stepwave.internal.store.CsrProfiles")(graph, *self.breakpoints)
            return Held(graph, self.ids, self.reading, profiles, self.rows)
