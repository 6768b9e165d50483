"""Reads a pandas DataFrame that has a row for each arc."""

from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from stepwave._arrays import from_arcs
from stepwave._ids import Ids, Labels, Numbers

_TAILS = ("source", "from", "src", "tail", "u")
_HEADS = ("target", "to", "dst", "head", "v")
_WEIGHTS = ("weight", "length", "distance", "cost", "time")


def from_table(table: Any, columns: Sequence[Hashable] | None, directed: bool) -> tuple[Any, Ids]:
    names = _guess(table) if columns is None else columns
    tails, heads, *rest = (_column(table, name) for name in names)
    vertices, ids = _number(tails, heads)
    weights = _weights(rest[0]) if rest else np.ones(len(table), np.int32)
    graph = from_arcs(
        ids.count,
        vertices[:, 0],
        vertices[:, 1],
        weights,
        directed,
        lambda arc: f"row {table.index[arc]}",
    )
    return graph, ids


def _guess(table: Any) -> list[Hashable]:
    """Goes by the names or, if they say nothing of the ends, by the order of two or three."""
    names = list(table.columns)
    if table.index.equals(table.columns):
        raise ValueError(
            "The table's rows and columns have the same labels. If it is an adjacency matrix, give"
            " table.to_numpy(); if it has a row for each arc, columns=(source, target, weight)."
        )
    tails, heads, weights = (
        [name for name in names if str(name).strip().lower() in words]
        for words in (_TAILS, _HEADS, _WEIGHTS)
    )
    if len(tails) == len(heads) == 1 and (len(weights) == 1 or len(names) == 2):
        return tails + heads + weights
    if not tails and not heads and len(names) in (2, 3) and weights in ([], names[2:]):
        return names
    raise ValueError(
        f"It is not clear which of the columns {names} to use. Name them with"
        " columns=(source, target, weight), or columns=(source, target) to give every arc weight 1."
    )


def _column(table: Any, name: Hashable) -> Any:
    names = list(table.columns)
    if names.count(name) != 1:
        raise ValueError(f"The table must have one column {name!r}. Its columns are {names}.")
    column = table[name]
    if (missing := column.isna()).any():
        raise ValueError(
            f"Row {missing.idxmax()} has no value in the column {name!r}. Fill it in, or drop it."
        )
    return column


def _number(tails: Any, heads: Any) -> tuple[NDArray[Any], Ids]:
    """Numbers the vertices as a file's are: integers in ascending order, others as they appear."""
    ends = [tails.to_numpy(), heads.to_numpy()]
    # NumPy would join int64 and uint64 as floats, and round them.
    integers = all(end.dtype.kind in "iu" for end in ends) and np.result_type(*ends).kind != "f"
    if not integers:
        ends = [column.astype(object).to_numpy() for column in (tails, heads)]
    vertices, ids = pd.factorize(np.column_stack(ends).ravel(), sort=integers)
    return vertices.reshape(-1, 2), Numbers(ids) if integers else Labels(ids)


def _weights(column: Any) -> NDArray[Any]:
    weights: NDArray[Any] = column.infer_objects().to_numpy()
    if weights.size and weights.dtype.kind not in "biuf":
        raise ValueError(
            f"The column {column.name!r} holds {column.dtype}, such as {column.iloc[0]!r}, and"
            " weights must be integers or floats. Convert it, or choose another with columns=."
        )
    return weights if weights.size else np.empty(0, np.int32)
