"""Tables of polars and Arrow, and Parquet and Feather files.

Run as a program, it prints such a file as CSV, which is how the command reads one.
"""

import os
import sys
from pathlib import Path
from typing import Any

import numpy as np

from stepwave._optional import find, is_instance, require
from stepwave._tables import Cells, Table, cells_of


def is_table(data: object) -> bool:
    """DuckDB's results and many others offer themselves as Arrow's streams."""
    is_series = is_instance(data, "pandas", "Series") or is_instance(data, "polars", "Series")
    is_column = is_series or is_instance(data, "pyarrow", "ChunkedArray")
    is_stream = hasattr(type(data), "__arrow_c_stream__") and not is_column
    return is_stream or is_instance(data, "polars", "DataFrame", "LazyFrame")


def read_file(file: str | os.PathLike[str]) -> Any:
    """The table in a Parquet or Feather file, or None if it is another kind of file."""
    path = Path(file).expanduser()
    kind = _kind_of(path)
    if kind is None:
        return None
    polars = None if find("pyarrow") else find("polars")
    try:
        if polars is None:
            return require(f"pyarrow.{kind}", f"A {kind.title()} file").read_table(path)
        if kind == "parquet":
            return polars.read_parquet(path, glob=False)
        return polars.read_ipc(path.read_bytes())
    except (ImportError, MemoryError):
        raise
    except Exception as error:  # Each library has many of its own.
        raise ValueError(f"{path}: this {kind.title()} file cannot be read: {error}") from error


def of_arrow(data: Any) -> Table:
    data = data.collect() if is_instance(data, "polars", "LazyFrame") else data
    if is_instance(data, "polars", "DataFrame"):
        return Table(data.columns, len(data), lambda at, count: _polars(data.to_series(at)[:count]))
    table = require("pyarrow", f"A {type(data).__name__}").table(data)
    return Table(table.column_names, len(table), lambda at, count: _arrow(table[at][:count]))


def _polars(column: Any) -> Cells:
    """Integers with gaps stay integers, since floats would round large ids."""
    is_plain = column.dtype.is_float() or (column.dtype.is_integer() and not column.null_count())
    return np.asarray(column.to_numpy()) if is_plain else cells_of(column.to_list())


def _arrow(column: Any) -> Cells:
    types = require("pyarrow.types", "This table")
    if types.is_floating(column.type) or (types.is_integer(column.type) and not column.null_count):
        return np.asarray(column.to_numpy())
    return cells_of(column.to_pylist())


def _kind_of(path: Path) -> str | None:
    """A pipe is left unread. Spark and Dask write a folder of files."""
    try:
        if path.is_dir():
            return "parquet" if any(path.glob("*.parquet")) else None
        if not path.is_file():
            return None
        with path.open("rb") as file:
            start = file.read(8)
    except (OSError, ValueError):  # Java will say what is wrong.
        return None
    if start.startswith(b"PAR1\x15"):
        return "parquet"
    return "feather" if start == b"ARROW1\0\0" else None


def _print_as_csv(path: Path) -> None:
    """It goes batch by batch, so the command's limits hold. A float keeps its decimal point."""
    arrow, compute, csv = (require(f"pyarrow{m}", "This file") for m in ("", ".compute", ".csv"))
    files = require("pyarrow.dataset", "This file").dataset(path, format=_kind_of(path))
    kinds = arrow.types.is_nested, arrow.types.is_binary, arrow.types.is_large_binary
    names = [field.name for field in files.schema if not any(is_(field.type) for is_ in kinds)]
    titles = ["" if name.startswith("__index_level_") else name for name in names]

    def as_text(column: Any) -> Any:
        if arrow.types.is_floating(column.type) or arrow.types.is_decimal(column.type):
            column = column.cast(arrow.float64()).cast(arrow.string())
            return compute.replace_substring_regex(column, r"^-?\d+$", r"\0.0")
        return column.cast(arrow.string())

    schema = arrow.schema([(title, arrow.string()) for title in titles])
    with csv.CSVWriter(sys.stdout.buffer, schema) as out:
        for batch in files.to_batches(columns=names, batch_size=1 << 14, batch_readahead=1):
            out.write(arrow.record_batch(list(map(as_text, batch.columns)), schema=schema))


if __name__ == "__main__":
    try:
        _print_as_csv(Path(sys.argv[1]))
    except Exception as error:
        sys.exit(f"it cannot be read as a table. {' '.join(str(error).split())}")
