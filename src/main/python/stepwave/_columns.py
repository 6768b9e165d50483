"""Numbers that go by arc id: weights, and the columns that are added up along paths."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from stepwave._arrays import as_weights
from stepwave._bridge import helper, lend, wait_for
from stepwave._held import Held
from stepwave._jvm import java_class
from stepwave._series import in_order_of

Column: TypeAlias = str | ArrayLike
"""The title of one of a table's columns, or a number for each arc id."""


def java_column(held: Held, column: Column) -> Any:
    if isinstance(column, str):
        return helper("ArcValues").columnOf(held.graph, column)
    values = by_arc_id(held, column, "A column").astype(np.float64, copy=False)
    with lend(values) as (lent,):
        return helper("ArcValues").column("", lent, lent)


def by_arc_id(held: Held, values: Any, what: str) -> NDArray[Any]:
    """Checks an array that should have a number for each arc id. A Series goes by its index."""
    values = in_order_of(held.rows, values, what)
    if np.ma.is_masked(values):
        raise ValueError(f"{what} must not be masked. Fill the gaps in, with inf for no arc.")
    array = np.asarray(values)
    if array.ndim != 1:
        raise ValueError(f"{what} must be a flat array, and not of the shape {array.shape}.")
    held.graph.arcIds().checkLength(min(len(array), np.iinfo(np.int32).max), what)
    return as_weights(array)


def weights_of(graph: Any, backward: bool | None, exact: bool) -> NDArray[Any]:
    if exact and not graph.hasIntegerWeights():
        raise ValueError("Exact weights must be integers, and these are floats.")
    if backward is None:
        _require_same_both_ways(graph, "Choose one with backward=False or backward=True.")
    weights = np.empty(helper("ArcValues").count(graph), np.int64 if exact else np.float64)
    with lend(weights) as (lent,):
        helper("ArcValues").copyWeights(graph, bool(backward), lent)
    return weights


def with_weights(held: Held, weights: Column, backward: ArrayLike | None) -> Any:
    if isinstance(weights, str):
        if backward is not None:
            raise ValueError("With a column's title, the table says what the way back weighs.")
        return wait_for(helper("ArcValues").withColumnForWeights(held.graph, weights))
    arrays = [by_arc_id(held, weights, "The weights")]
    if backward is None:
        _require_same_both_ways(
            held.graph,
            "Give the way back too: backward=graph.weights(backward=True) keeps it, and the same"
            " array again replaces it.",
        )
    else:
        arrays.append(by_arc_id(held, backward, "The weights of the way back"))
    kind = np.result_type(*arrays)
    with lend(*(array.astype(kind, copy=False) for array in arrays)) as lent:
        return wait_for(helper("ArcValues").withWeights(held.graph, lent[0], lent[-1]))


def _require_same_both_ways(graph: Any, advice: str) -> None:
    java_class("org.stepwave.internal.store.NewWeights").requireSameBothWays(graph, advice)
