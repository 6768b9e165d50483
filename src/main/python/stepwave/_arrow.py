"""Tables of polars and Arrow, and Parquet and Feather files.

``main`` prints such a file as CSV, which is how the command reads one.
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
            return _open(path, kind).to_table()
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
    places, titles = _columns(table.schema)
    return Table([*titles], len(table), lambda at, count: _arrow(table[places[at]][:count]))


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
            return "parquet" if any(path.glob("*.parquet")) or any(path.glob("*=*/")) else None
        if not path.is_file():
            return None
        with path.open("rb") as file:
            start = file.read(8)
    except (OSError, ValueError):  # Java will say what is wrong.
        return None
    if start.startswith(b"PAR1\x15"):
        return "parquet"
    return "feather" if start == b"ARROW1\0\0" else None


def _open(path: Path, kind: str) -> Any:
    """Arrow would fill in the columns that one of a folder's files lacks."""
    datasets = require("pyarrow.dataset", f"A {kind.title()} file")
    files = datasets.dataset(path, format=kind, partitioning="hive" if path.is_dir() else None)
    if len({frozenset(part.physical_schema.names) for part in files.get_fragments()}) > 1:
        raise ValueError("the folder's files have different columns. Name one of them.")
    return files


def _columns(schema: Any) -> tuple[list[int], list[str]]:
    """Their places and titles. A pandas index comes first, as it does in pandas' CSV."""
    index = (schema.pandas_metadata or {}).get("index_columns", [])
    names = schema.names
    places = sorted(range(len(names)), key=lambda at: names[at] not in index)
    return places, ["" if names[at].startswith("__index_level_") else names[at] for at in places]


def _print_as_csv(path: Path, kind: str) -> None:
    """It goes batch by batch, so the command's limits hold."""
    files = _open(path, kind)
    arrow, csv = (require(module, "This file") for module in ("pyarrow", "pyarrow.csv"))

    def printable(column: Any) -> Any:
        """Arrow would print a duration as a bare number, and cannot print a list."""
        if arrow.types.is_floating(column.type):
            return column.cast(arrow.float64())
        if arrow.types.is_integer(column.type) or str(column.type) in ("string", "large_string"):
            return column
        if arrow.types.is_timestamp(column.type):
            return column.cast(arrow.string())
        return arrow.array([None if cell is None else str(cell) for cell in column.to_pylist()])

    places, titles = _columns(files.schema)
    csv.write_csv(arrow.record_batch([[]] * len(titles), names=titles), sys.stdout.buffer)
    for batch in files.to_batches(batch_size=1 << 14, batch_readahead=1, fragment_readahead=1):
        rows = arrow.record_batch([printable(batch[at]) for at in places], names=titles)
        csv.write_csv(rows, sys.stdout.buffer, csv.WriteOptions(include_header=False))


def main() -> None:
    path = Path(sys.argv[1])
    if (kind := _kind_of(path)) is None:
        sys.exit("this is a folder. Name a file in it.")
    try:
        _print_as_csv(path, kind)
    except ImportError as error:
        sys.exit(str(error))
    except Exception as error:  # Arrow has many of its own.
        sys.exit(f"this {kind.title()} file cannot be read: {' '.join(str(error).split())}")
