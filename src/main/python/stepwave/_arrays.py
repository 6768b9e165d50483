"""Checks arrays of arcs, and has Java make a graph of them."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from stepwave._bridge import Loan, helper, wait_for
from stepwave._series import side_by_side


class Layout(NamedTuple):
    """How the arcs that come from some arrays relate to the user's input."""

    directed: bool
    keeps_ids: bool
    codes: NDArray[Any] | None = None
    """Each arc's id, or its complement for a row's way back. By default it is the arc's index."""
    id_count: int | None = None
    """By default, the number of arcs."""

    def among(self, present: NDArray[np.bool_]) -> "Layout":
        """That of some of the arcs."""
        codes = np.flatnonzero(present) if self.codes is None else self.codes[present]
        return self._replace(codes=codes, id_count=self.id_count or len(present))

    def lent_codes(self) -> list[NDArray[Any]]:
        """The codes, if Java needs them."""
        return [] if self.codes is None or not self.keeps_ids else [as_integers(self.codes)]

    def row_count(self, arc_count: int) -> int:
        """The number of arc ids, or -1 if they are declined."""
        return min(self.id_count or arc_count, 2**31 - 1) if self.keeps_ids else -1


def from_columns(columns: tuple[ArrayLike, ...], layout: Layout) -> Any:
    """The graph of (tails, heads) or (tails, heads, weights), on the vertices 0 to the largest."""
    arrays = [np.asarray(column) for column in side_by_side(*columns)]
    shapes = [array.shape for array in arrays]
    if len(arrays) not in (2, 3) or arrays[0].ndim != 1 or len(set(shapes)) > 1:
        raise ValueError(
            "A tuple must be (tails, heads) or (tails, heads, weights), in flat arrays of one"
            f" length. These have the shapes {shapes}."
        )
    if any(map(np.ma.is_masked, columns)):
        raise ValueError("Some arcs are masked. Leave them out of all the arrays.")
    tails, heads = arrays[:2]
    if tails.size and not {tails.dtype.kind, heads.dtype.kind} <= set("iu"):
        raise ValueError(
            f"Tails and heads must be integers, not {tails.dtype} and {heads.dtype}. Convert them"
            " with astype(int) or, for other ids, use a pandas DataFrame."
        )
    count = 1 + max(int(tails.max()), int(heads.max())) if tails.size else 0
    weights = arrays[2] if len(arrays) == 3 else np.ones(len(tails), np.int32)
    return from_arcs(count, tails, heads, weights, layout)


def from_arcs(
    vertex_count: int,
    tails: NDArray[Any],
    heads: NDArray[Any],
    weights: NDArray[Any],
    layout: Layout,
) -> Any:
    """The graph of arcs in any order. One of infinite weight is closed."""
    weights = as_weights(weights)
    if are_finite(weights):
        return _assemble(vertex_count, tails, heads, weights, layout)
    if (bad := np.flatnonzero(~(weights > -np.inf))).size:
        arc = int(bad[0])
        raise ValueError(
            f"The weight of the arc from {tails[arc]} to {heads[arc]} is {weights[arc]}. Leave it"
            " out, or give it a number."
        )
    kept = weights < np.inf
    graph = _assemble(vertex_count, tails[kept], heads[kept], weights[kept], layout.among(kept))
    if not layout.keeps_ids:
        return graph
    zeros = np.zeros(len(weights), np.int32)
    return graph.asOpenPartOf(_assemble(vertex_count, tails, heads, zeros, layout))


def _assemble(
    vertex_count: int,
    tails: NDArray[Any],
    heads: NDArray[Any],
    weights: NDArray[Any],
    layout: Layout,
) -> Any:
    ends = [as_vertices(end, vertex_count) for end in (tails, heads)]
    with Loan(*ends, weights, *layout.lent_codes()) as lent:
        count = min(vertex_count, np.iinfo(np.int64).max)
        rest = not layout.directed, layout.row_count(len(weights))
        return wait_for(helper("ArrayGraphs").fromArcs(count, lent, *rest))


def as_vertices(array: NDArray[Any], vertex_count: int) -> NDArray[Any]:
    for vertex in (array.min(), array.max()) if array.size else ():
        if not 0 <= vertex < vertex_count:
            raise ValueError(
                f"An arc ends at {vertex}, which is not among the {max(0, vertex_count)} vertices"
                " that are numbered from 0."
            )
    return as_integers(array)


def as_weights(array: NDArray[Any]) -> NDArray[Any]:
    if array.dtype.kind == "f":
        return _lendable(array, np.float64)
    if array.dtype.kind not in "biu":
        raise ValueError(f"Weights must be integers or floats, not {array.dtype}.")
    if array.dtype.kind == "u" and int(array.max(initial=0)) > np.iinfo(np.int64).max:
        raise ValueError(f"The weight {array.max()} does not fit in int64. Scale the weights down.")
    return as_integers(array)


def as_integers(array: NDArray[Any]) -> NDArray[Any]:
    """An array that can be lent, which is the same one where it can be."""
    narrow = array.dtype == np.int32 or np.can_cast(array.dtype, np.int32)
    return _lendable(array, np.int32 if narrow else np.int64)


def _lendable(array: NDArray[Any], dtype: type) -> NDArray[Any]:
    contiguous: NDArray[Any] = np.ascontiguousarray(array, dtype)
    return contiguous if contiguous.flags.aligned else contiguous.copy()


def are_finite(weights: NDArray[Any]) -> bool:
    return weights.dtype.kind != "f" or bool(np.isfinite(weights).all())
