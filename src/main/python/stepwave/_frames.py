"""A pandas DataFrame as a table, with the levels of its index for its first columns."""

from typing import Any

import numpy as np
import pandas as pd

from stepwave._tables import Cells, Coded, Table, cells_of


def of_pandas(frame: Any) -> Table:
    index = frame.index
    is_default = index.names == [None] and index.equals(pd.RangeIndex(len(frame)))
    levels = [
        level
        for level, name in enumerate(index.names)
        if not is_default and (name is None or name not in list(frame.columns))
    ]

    def column(place: int, count: int) -> Cells:
        if place < len(levels):
            return _cells(pd.Series(index[:count].get_level_values(levels[place])))
        return _cells(frame.iloc[:count, place - len(levels)])

    titles = [*(index.names[level] for level in levels), *frame.columns]
    return Table(
        titles,
        len(frame),
        column,
        lambda row: f"Row {index[[row]].tolist()[0]} of the table",
        index,
    )


def _cells(column: Any) -> Cells:
    kind = getattr(column.dtype, "numpy_dtype", column.dtype)
    if isinstance(kind, np.dtype) and kind.kind == "f":
        return np.asarray(column.to_numpy(kind, na_value=np.nan))
    if isinstance(kind, np.dtype) and kind.kind in "biu" and not column.hasnans:
        return np.asarray(column.to_numpy(kind))
    try:
        codes, distinct = pd.factorize(column)
    except (TypeError, NotImplementedError):  # It has lists.
        return cells_of([None if cell is pd.NA else cell for cell in column.tolist()])
    return Coded(codes, distinct.tolist())
