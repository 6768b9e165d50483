"""pandas frames as they pass to and from Tablesaw. The other half is lab/FrameJson.java."""

from collections.abc import Callable
from datetime import date
from typing import Any, TypedDict

import pandas as pd


class Cells(TypedDict):
    """A column as text, under Tablesaw's name for its type. A missing value is None."""

    name: str
    type: str
    values: list[str | None]


# How to read a cell, the dtype, and the dtype of a column with missing values.
_READERS: dict[str, tuple[Callable[[str], Any], str, str]] = {
    **dict.fromkeys(["SHORT", "INTEGER", "LONG"], (int, "int64", "Int64")),
    **dict.fromkeys(["FLOAT", "DOUBLE"], (float, "float64", "float64")),
    "BOOLEAN": ("true".__eq__, "bool", "boolean"),
    "LOCAL_DATE": (date.fromisoformat, "object", "object"),
    "LOCAL_DATE_TIME": (pd.Timestamp, "datetime64[us]", "datetime64[us]"),
    "INSTANT": (pd.Timestamp, "datetime64[us, UTC]", "datetime64[us, UTC]"),
}

# By the kinds of pandas' infer_dtype: Tablesaw's type, and how to print a cell.
_WRITERS: dict[str, tuple[str, Callable[[Any], str]]] = {
    "integer": ("LONG", str),
    **dict.fromkeys(["floating", "mixed-integer-float"], ("DOUBLE", lambda x: repr(float(x)))),
    "boolean": ("BOOLEAN", str),
    "date": ("LOCAL_DATE", str),
    "datetime64": ("LOCAL_DATE_TIME", pd.Timestamp.isoformat),
}


def from_cells(columns: list[Cells]) -> Any:
    return pd.DataFrame({column["name"]: _series(column) for column in columns})


def to_cells(frame: Any) -> list[Cells]:
    """Tablesaw has no index, so one that is more than row numbers becomes the first columns."""
    frame = pd.DataFrame(frame)
    if any(name is not None for name in frame.index.names) or frame.index.dtype.kind != "i":
        frame = frame.reset_index(allow_duplicates=True)
    columns = [_cells(name, column) for name, column in frame.items()]
    names = [column["name"] for column in columns]
    if len({name.lower() for name in names}) < len(names):
        raise ValueError(
            f"Tablesaw's column names must differ by more than case. These are {names}"
        )
    return columns


def _series(column: Cells) -> Any:
    read, dtype, with_gaps = _READERS.get(column["type"], (str, "str", "str"))
    values = [None if text is None else read(text) for text in column["values"]]
    return pd.Series(values, dtype=with_gaps if None in column["values"] else dtype)


def _cells(name: Any, column: Any) -> Cells:
    if isinstance(column.dtype, pd.CategoricalDtype):
        column = column.astype(object)
    kind, write = _WRITERS.get(pd.api.types.infer_dtype(column), ("STRING", str))
    if isinstance(column.dtype, pd.DatetimeTZDtype):
        kind = "INSTANT"
    # Tablesaw marks a missing integer with the smallest one.
    if kind == "LONG" and not all(abs(int(value)) < 2**63 for value in column.dropna()):
        raise ValueError(f"The column {name!r} has an integer that Tablesaw cannot hold.")
    cells = zip(column, column.isna(), strict=True)
    return {
        "name": " ".join(map(str, name)).strip() if isinstance(name, tuple) else str(name),
        "type": kind,
        "values": [None if missing else write(value) for value, missing in cells],
    }
