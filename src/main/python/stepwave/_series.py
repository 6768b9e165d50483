"""Aligns a pandas Series by its index, as pandas would. It never imports pandas."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from stepwave._optional import is_instance

_BY_POSITION = "If its values are in the order of the arcs, give series.to_numpy()."


def in_order_of(rows: Any, values: Any, what: str) -> Any:
    """A Series as an array with an item for each of a frame's rows. Anything else stays as it is.

    Args:
        rows: The frame's index, or None if the arcs came from something that has none.
    """
    if not is_instance(values, "pandas", "Series"):
        return values
    if rows is None:
        if values.index.nlevels > 1 or not np.array_equal(values.index, np.arange(len(values))):
            raise ValueError(
                f"{what}: a Series cannot be aligned by its index, since the graph's arcs have"
                f" none. {_BY_POSITION} If its labels are the arc ids, give series.sort_index()."
            )
        return _numbers(values)
    return _numbers(values)[_positions(values, rows, what)]


def side_by_side(*columns: Any) -> list[Any]:
    """Some columns, in which each Series with the first one's labels is brought into its order."""
    rows = index_of(*columns)
    return [
        column.iloc[_positions(column, rows, "The columns")]
        if has_in_another_order(column, rows)
        else column
        for column in columns
    ]


def index_of(*columns: Any) -> Any:
    """That of the first Series among some columns, or None."""
    return next((each.index for each in columns if is_instance(each, "pandas", "Series")), None)


def has_in_another_order(column: Any, labels: Any) -> bool:
    """Whether this is a Series whose index has just these labels, but not in this order."""
    if not is_instance(column, "pandas", "Series") or len(column) != len(labels):
        return False
    if column.index.equals(labels):
        return False
    own, others = column.index.tolist(), labels.tolist()
    return bool(own != others and set(own) == set(others))


def _positions(series: Any, rows: Any, what: str) -> Any:
    index = series.index
    if len(set(rows.names)) == rows.nlevels > 1 and set(index.names) == set(rows.names):
        index = index.reorder_levels(rows.names)
    if index.equals(rows):
        return slice(None)
    if not (index.is_unique and rows.is_unique):
        raise ValueError(
            f"{what}: a Series cannot be aligned by an index that repeats labels. {_BY_POSITION}"
        )
    found = index.get_indexer(rows) if index.nlevels == rows.nlevels else np.full(len(rows), -1)
    if (found < 0).any():
        label = rows[[(found < 0).argmax()]].tolist()[0]
        raise ValueError(
            f"{what}: a Series is aligned by its index, which lacks the label {label!r} of one"
            f" of the graph's rows. {_BY_POSITION}"
        )
    return found


def _numbers(series: Any) -> NDArray[Any]:
    """A nullable column would give objects."""
    if isinstance(series.dtype, np.dtype) or not hasattr(series.dtype, "numpy_dtype"):
        return np.asarray(series)
    if series.hasnans and series.dtype.kind in "biuf":
        return np.asarray(series.to_numpy(np.float64, na_value=np.nan))
    return np.asarray(series.to_numpy(series.dtype.numpy_dtype))
