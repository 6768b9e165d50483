"""The result of a search."""

from collections.abc import Callable, Hashable, Iterator
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

from stepwave import _html, _results
from stepwave._arrays import as_integers, as_weights
from stepwave._bridge import helper, lend, python_errors
from stepwave._by_id import NO_PREDECESSOR, by_id, ids_at, predecessors_by_id
from stepwave._columns import Column, java_column
from stepwave._held import Held
from stepwave._ids import Ids
from stepwave._results import UNREACHED_EXACTLY
from stepwave_launcher.java import JavaNotAvailableError


class Origin(NamedTuple):
    """The search that some paths came from. What few callers want is worked out from it later."""

    held: Held | None
    """None once it has been pickled."""
    sources: Any
    counts: Any
    """For each row, Java's Counts, or once it has been pickled their two dicts."""
    depart: float | None
    first_row: int = 0
    """Of the search's rows, the one that these paths start with."""

    def counts_of(self, row: int) -> tuple[dict[str, int], dict[str, NDArray[Any]]]:
        """The totals, and the values in each phase."""
        if self.held is None:
            if self.counts is None:
                raise ValueError("These paths have lost their counts in a fork. Ask before.")
            return cast(tuple[Any, Any], self.counts[self.first_row + row])
        with python_errors():
            counts = self.counts[self.first_row + row]
            return (
                {str(name): int(counts.get(name)) for name in counts.totals().keySet()},
                {str(name): np.array(counts.perPhase(name)) for name in counts.perPhaseNames()},
            )


class Paths:
    """Shortest paths, which unpack as `distances, predecessors`.

    Each array has an item for each vertex, in the order of `ids`, and is indexed by id.
    `np.asarray` gives the plain one. After a search from each of several sources, they have a row
    for each source: see `from_source`.
    """

    def __init__(
        self, distances: NDArray[Any], predecessors: NDArray[np.int32], ids: Ids, origin: Origin
    ) -> None:
        self._distances = distances
        self._predecessors = predecessors
        self._ids = ids
        self._origin = origin

    @cached_property
    def distances(self) -> Any:
        """float64, with inf where a vertex was not reached. If exact, int64 with its largest."""
        return self._by_id(self._distances)

    @cached_property
    def predecessors(self) -> Any:
        """The vertex before each on its path.

        `predecessors[id]` is an id, or for none as in `origins`. As a whole it is SciPy's array: of
        int32 places, with -9999 for none.
        """
        return predecessors_by_id(self._predecessors, self._ids, *self._rows())

    @property
    def ids(self) -> NDArray[Any]:
        """The id of the vertex at each place."""
        return self._ids.values

    @property
    def origins(self) -> Any:
        """The id of the source at which each vertex's path starts: with `min_only`, the nearest.

        Where there is no path it is -9999 if the ids are integers, and otherwise None.
        """
        return self._by_id(self._origins)

    @property
    def arcs(self) -> Any:
        """The id of the last arc of each vertex's path, or -9999 if there is none.

        These index `Graph.weights()`, and not the sorted arrays of `Graph.arcs()`.
        """
        return self._by_id(self._arcs)

    @property
    def counts(self) -> dict[str, int]:
        """The operations of the search, such as "relaxations", added up over all rows."""
        totals: dict[str, int] = {}
        for row in range(self._row_count()):
            for name, count in self._origin.counts_of(row)[0].items():
                totals[name] = totals.get(name, 0) + count
        return totals

    @property
    def counts_per_phase(self) -> dict[str, NDArray[np.int32]]:
        """What the algorithm counts in each phase, such as the "requests" of Δ-stepping."""
        self._require_one_row()
        return self._origin.counts_of(0)[1]

    def to_frame(self) -> Any:
        """A pandas DataFrame of each vertex's `distance` and `parent`, with the ids for its index.

        After a search from each of several sources, the index is `(source, vertex)`.
        """
        sources = None if self._distances.ndim == 1 else self._origin.sources
        return _results.tree_frame(self._ids, self._distances, self._predecessors, sources)

    def sum(self, column: Column) -> Any:
        """A column added up along each path: one of `Graph.columns`, or an array by arc id.

        It is inf where there is no path, and NaN where an arc on it lacks the number.
        """
        with python_errors():
            kept = java_column(self._held(), column)
        sums = self._derive(np.float64, lambda tree, out: tree.copySums(kept, out))
        return self._by_id(np.where(self._reached(), sums, np.inf))

    def distance_to(self, id: Hashable) -> float:
        """The distance to a vertex, or inf. An exact one is an int."""
        distance: float = self._distances[self._place(id)].item()
        return np.inf if distance == UNREACHED_EXACTLY else distance

    def path_to(self, id: Hashable) -> list[Hashable]:
        """The ids along a shortest path, source first, or none if the vertex was not reached."""
        path = []
        vertex = self._place(id) if self.distance_to(id) < np.inf else NO_PREDECESSOR
        while vertex != NO_PREDECESSOR:
            path.append(vertex)
            vertex = int(self._predecessors[vertex])
        return self._ids.at(path[::-1])

    def from_source(self, row: int) -> "Paths":
        """One row of the result of a search from each of several sources."""
        if self._distances.ndim == 1:
            raise ValueError("These paths come from one search, so they have no rows.")
        distances, predecessors = self._distances[row], self._predecessors[row]
        origin = self._origin._replace(first_row=row % self._row_count())
        return Paths(distances, predecessors, self._ids, origin)

    def __iter__(self) -> Iterator[Any]:
        return iter((self.distances, self.predecessors))

    def __getitem__(self, index: int) -> Any:
        return (self.distances, self.predecessors)[index]

    def __getstate__(self) -> dict[str, Any]:
        """The graph would make each pickle large, so what needs it is worked out first."""
        origin = self._origin._replace(held=None, counts=None, first_row=0)
        state = dict(vars(self))
        with suppress(ValueError, JavaNotAvailableError):  # It has no arc ids, or was forked.
            counts = list(map(self._origin.counts_of, range(self._row_count())))
            origin = origin._replace(counts=counts)
            state["_origins"] = self._origins
            state["_arcs"] = self._arcs
        return state | {"_origin": origin}

    def __repr__(self) -> str:
        return f"Paths(distances={self.distances!r},\n      predecessors={self.predecessors!r})"

    def _repr_html_(self) -> str:
        reached = np.flatnonzero(self._reached())
        rows, count = self._row_count(), self._ids.count
        titles = ["vertex", "distance", "parent"]
        caption = f"Shortest paths to {len(reached):,} of {count:,} vertices"
        if self._distances.ndim == 2:
            titles.insert(0, "source")
            caption = f"Shortest paths from each of {rows:,} sources, in {count:,} vertices"
        shown = map(self._cells, reached[: _html.SHOWN_ROWS].tolist())
        return _html.table(caption, titles, shown, len(reached))

    def _cells(self, item: int) -> list[object]:
        row, vertex = divmod(item, self._ids.count)
        source = [] if self._distances.ndim == 1 else [self._origin.sources[row]]
        parent = self._predecessors.item(item)
        return [
            *self._ids.at([*source, vertex]),
            self._distances.item(item),
            None if parent == NO_PREDECESSOR else self._ids.at([parent])[0],
        ]

    def _rows(self) -> list[Any]:
        """The sources, if each has a row."""
        return [] if self._distances.ndim == 1 else [self._origin.sources]

    def _by_id(self, values: NDArray[Any]) -> Any:
        return by_id(values, self._ids, *self._rows())

    def _row_count(self) -> int:
        return 1 if self._distances.ndim == 1 else len(self._distances)

    def _require_one_row(self) -> None:
        if self._distances.ndim != 1:
            raise ValueError("There is a row for each source: choose one with from_source(row).")

    def _place(self, id: Hashable) -> int:
        self._require_one_row()
        return self._ids.vertex(id)

    @cached_property
    def _origins(self) -> NDArray[Any]:
        roots = self._derive(np.int32, lambda tree, out: tree.copyRoots(out))
        return ids_at(self._ids, np.where(self._reached(), roots, NO_PREDECESSOR))

    @cached_property
    def _arcs(self) -> NDArray[Any]:
        return self._derive(np.int32, lambda tree, out: tree.copyArcIds(out, NO_PREDECESSOR))

    def _reached(self) -> NDArray[np.bool_]:
        exact = self._distances.dtype.kind == "i"
        return np.asarray(self._distances != (UNREACHED_EXACTLY if exact else np.inf))

    def _derive(self, dtype: type, fill: Callable[[Any, Any], None]) -> NDArray[Any]:
        """Has Java fill an array from the predecessors, a row at a time."""
        derived: NDArray[Any] = np.empty(self._predecessors.shape, dtype)
        held, depart = self._held(), float(self._origin.depart or 0)
        arrays = map(np.atleast_2d, (self._predecessors, self._distances, derived))
        with python_errors():
            for row, distances, out in zip(*arrays, strict=True):
                tree = as_integers(row), as_weights(distances)
                with lend(*tree, out) as lent:
                    java = helper("Predecessors")(held.graph, *lent[:2], held.profiles, depart)
                    fill(java, lent[2])
        return derived

    def _held(self) -> Held:
        if self._origin.held is None:
            raise ValueError(
                "These paths have been pickled, and have lost their graph. Ask before."
            )
        return self._origin.held
