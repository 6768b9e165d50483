"""Checks arrays of arcs, and has Java make a graph of them."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from stepwave._bridge import helper, lend, wait_for


def from_columns(columns: tuple[ArrayLike, ...], directed: bool) -> Any:
    """The graph of (tails, heads) or (tails, heads, weights), on the vertices 0 to the largest."""
    arrays = [np.asarray(column) for column in columns]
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
    return from_arcs(count, tails, heads, weights, directed)


def from_arcs(
    vertex_count: int,
    tails: NDArray[Any],
    heads: NDArray[Any],
    weights: NDArray[Any],
    directed: bool,
    name_arc: Callable[[int], str] | None = None,
) -> Any:
    """The graph of arcs in any order. One of infinite weight is left out."""
    weights = as_weights(weights)
    if not are_finite(weights):
        if (bad := np.flatnonzero(~(weights > -np.inf))).size:
            arc = int(bad[0])
            name = name_arc(arc) if name_arc else f"the arc from {tails[arc]} to {heads[arc]}"
            raise ValueError(
                f"The weight of {name} is {weights[arc]}. Leave it out, or give it a number."
            )
        present = weights < np.inf
        tails, heads, weights = tails[present], heads[present], weights[present]
    ends = [as_vertices(end, vertex_count) for end in (tails, heads)]
    with lend(*ends, weights) as lent:
        count = min(vertex_count, np.iinfo(np.int64).max)
        return wait_for(helper("ArrayGraphs").fromArcs(count, *lent, not directed))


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
        return np.require(array, np.float64, ["C", "A"])
    if array.dtype.kind not in "biu":
        raise ValueError(f"Weights must be integers or floats, not {array.dtype}.")
    if array.dtype.kind == "u" and int(array.max(initial=0)) > np.iinfo(np.int64).max:
        raise ValueError(f"The weight {array.max()} does not fit in int64. Scale the weights down.")
    return as_integers(array)


def as_integers(array: NDArray[Any]) -> NDArray[Any]:
    """An array that can be lent, which is the same one where it can be."""
    return np.require(
        array, np.int32 if np.can_cast(array.dtype, np.int32) else np.int64, ["C", "A"]
    )


def are_finite(weights: NDArray[Any]) -> bool:
    return weights.dtype.kind != "f" or bool(np.isfinite(weights).all())
