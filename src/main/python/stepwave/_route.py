"""One shortest path between two vertices."""

import math
from collections.abc import Hashable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from stepwave import _html, _results
from stepwave._bridge import python_errors
from stepwave._columns import Column, by_arc_id
from stepwave._held import Held


class Route:
    """A shortest path from one vertex to another. No vertex is on it twice.

    If there is none, `distance` is inf, and `vertices` and `arcs` are empty.
    """

    distance: float
    """The sum of the weights. An integer that a float would round is an int."""
    vertices: list[Hashable]
    """The ids along it, source first."""

    def __init__(
        self, distance: float, vertices: list[Hashable], codes: NDArray[Any] | None, held: Held
    ) -> None:
        self.distance, self.vertices = distance, vertices
        self._codes = codes
        self._held: Held | None = held

    @property
    def arcs(self) -> list[int]:
        """The id of each arc on it: its row in the table, for `iloc`, or its index in the arrays.

        These index `Graph.weights()`, and not the sorted arrays of `Graph.arcs()`.
        """
        if self._codes is None:
            raise ValueError("The graph was made with arc_ids=False, so its arcs have no ids.")
        return list(np.maximum(self._codes, ~self._codes).tolist())

    def sum(self, column: Column) -> float:
        """A column added up along it: one of `Graph.columns`, or an array by arc id.

        It is inf if there is no path, and NaN if an arc on it lacks the number.
        """
        ids = self.arcs
        if self._held is None:
            raise ValueError("This route has been pickled, and has lost its graph. Use its arcs.")
        with python_errors():
            if not isinstance(column, str):
                values = by_arc_id(self._held, column, "A column")[ids].tolist()
            elif (kept := self._held.graph.arcColumns().find(column)).isPresent():
                values = np.array(kept.get().ofCodes(self._codes)).tolist()
            else:  # It is the title of the weights.
                return self.distance
        return float(sum(values)) if self.vertices else math.inf

    def to_frame(self) -> Any:
        """A pandas DataFrame with a row for each arc: its `source`, `target` and id, `arc`."""
        return _results.route_frame(self.vertices, None if self._codes is None else self.arcs)

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_held": None}

    def __repr__(self) -> str:
        if not self.vertices:
            return "<stepwave.Route: none>"
        ends = f"{self.vertices[0]!r} to {self.vertices[-1]!r}"
        return f"<stepwave.Route: {ends}, distance {self.distance}, {len(self.vertices)} vertices>"

    def _repr_html_(self) -> str:
        first = self.vertices[: _html.SHOWN_ROWS + 1]
        ids = [None] * len(first) if self._codes is None else self.arcs
        rows = zip(first, first[1:], ids, strict=False)
        caption = "No route"
        if self.vertices:
            caption = f"From {first[0]} to {self.vertices[-1]}: a distance of {self.distance}"
        return _html.table(caption, ["source", "target", "arc"], rows, len(self.vertices) - 1)


def unpack(packed: NDArray[np.int64], real: bool, held: Held) -> Iterator[Route]:
    """The routes in the array that Java's RouteCalls.find makes."""
    start, ids, has_ids = 0, held.ids, bool(held.graph.hasArcIds())
    while start < len(packed):
        length, count = packed[start], int(packed[start + 1])
        distance = float(length.view(np.float64)) if real else _whole(int(length))
        vertices = packed[start + 2 : start + 2 + count]
        start += 2 + count
        codes = packed[start : start + max(0, count - 1)].astype(np.int32)
        start += len(codes)
        named = ids.at(vertices.tolist())
        yield Route(distance if count else math.inf, named, codes if has_ids else None, held)


def _whole(length: int) -> float:
    return float(length) if float(length) == length else length
