"""The result of a search."""

from collections.abc import Hashable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from stepwave._ids import Ids

NO_PREDECESSOR = -9999
UNREACHED_EXACTLY = np.iinfo(np.int64).max


class Paths:
    """Shortest paths, which unpack as `distances, predecessors`.

    Both arrays have an item for each vertex, in the order of `ids`. After a search from each of
    several sources they have a row for each source: see `from_source`.
    """

    distances: NDArray[Any]
    """float64, with inf where a vertex was not reached; if exact, int64 with its largest value."""
    predecessors: NDArray[np.int32]
    """The place of the vertex before each on its path, or -9999 if there is none."""

    def __init__(self, distances: NDArray[Any], predecessors: NDArray[np.int32], ids: Ids) -> None:
        self.distances = distances
        self.predecessors = predecessors
        self._ids = ids

    @property
    def ids(self) -> NDArray[Any]:
        """The id of the vertex at each place."""
        return self._ids.values

    def distance_to(self, id: Hashable) -> float:
        """The distance to a vertex, or inf. An exact one is an int."""
        distance: float = self.distances[self._place(id)].item()
        return np.inf if distance == UNREACHED_EXACTLY else distance

    def path_to(self, id: Hashable) -> list[Hashable]:
        """The ids along a shortest path, source first, or none if the vertex was not reached."""
        path = []
        vertex = self._place(id) if self.distance_to(id) < np.inf else NO_PREDECESSOR
        while vertex != NO_PREDECESSOR:
            path.append(vertex)
            vertex = int(self.predecessors[vertex])
        return self._ids.at(path[::-1])

    def from_source(self, row: int) -> "Paths":
        """One row of the result of a search from each of several sources."""
        if self.distances.ndim == 1:
            raise ValueError("These paths come from one search, so they have no rows.")
        return Paths(self.distances[row], self.predecessors[row], self._ids)

    def __iter__(self) -> Iterator[NDArray[Any]]:
        return iter((self.distances, self.predecessors))

    def __getitem__(self, index: int) -> NDArray[Any]:
        return (self.distances, self.predecessors)[index]

    def __repr__(self) -> str:
        return f"Paths(distances={self.distances!r},\n      predecessors={self.predecessors!r})"

    def _place(self, id: Hashable) -> int:
        if self.distances.ndim != 1:
            raise ValueError("There is a row for each source: choose one with from_source(row).")
        return self._ids.vertex(id)
