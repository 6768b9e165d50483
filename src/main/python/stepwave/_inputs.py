"""Tells what kind of data a graph is given as, and has it read."""

import os
import sys
from collections.abc import Sequence
from typing import Any, Protocol, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from stepwave import _arrow, _networks
from stepwave._arrays import Layout, from_columns
from stepwave._files import from_file
from stepwave._held import Held
from stepwave._ids import Ids
from stepwave._lookalikes import warn_if_arcs
from stepwave._matrices import from_dense, from_sparse
from stepwave._optional import find, is_instance
from stepwave._options import ReadOptions, given
from stepwave._progress import Progress
from stepwave._series import index_of


class _Shaped(Protocol):
    """A SciPy matrix, or a table. None of their packages need be installed."""

    @property
    def shape(self) -> tuple[int, ...]: ...


class _Network(Protocol):
    """A graph of NetworkX or igraph."""

    def is_directed(self) -> bool: ...


GraphData: TypeAlias = (
    _Shaped | _Network | tuple[ArrayLike, ...] | Sequence[Sequence[float]] | str | os.PathLike[str]
)


def convert(data: Any, options: ReadOptions, progress: Progress) -> Held:
    columns = options.get("columns")
    if columns is not None and (isinstance(columns, str) or len(columns) not in (2, 3)):
        raise ValueError(
            f"columns must be (source, target, weight) or (source, target), not {columns!r}."
        )
    if "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(data):
        return Held(from_sparse(data, _layout(options)), Ids(int(data.shape[0])))
    if isinstance(data, tuple | list | np.ndarray):
        return _from_numbers(data, _layout(options))
    if isinstance(data, str | os.PathLike):
        table = _arrow.read_file(data)
        return from_file(data, options, progress) if table is None else _from_table(table, options)
    if is_instance(data, "pandas", "DataFrame") or _arrow.is_table(data):
        return _from_table(data, options)
    if is_instance(data, "networkx", "Graph") or is_instance(data, "igraph", "Graph"):
        return _from_network(data, options)
    raise TypeError(
        "A graph is a SciPy sparse matrix, a square NumPy array, a tuple (tails, heads, weights), a"
        " table of pandas, polars or Arrow, a graph of NetworkX or igraph, or a path, not"
        f" {type(data).__name__}."
    )


def _layout(options: ReadOptions) -> Layout:
    """That of bare numbers, which have no other options."""
    if options:
        _refuse_those_of_files(options, (None,))
        if for_tables := sorted(given(options) - {"directed", "arc_ids"}):
            raise ValueError(f"Only a table or a file has {for_tables[0]}.")
    return Layout(bool(options.get("directed", True)), bool(options.get("arc_ids", True)))


def _refuse_those_of_files(options: ReadOptions, formats: tuple[str | None, ...]) -> None:
    if options.get("format") not in formats or given(options) & {"header", "decimal_mark"}:
        raise ValueError("Only a file has a format, a header or a decimal mark.")
    if options.get("through_zones"):
        raise ValueError("Only a file has zones.")


def _from_numbers(data: Any, layout: Layout) -> Held:
    is_tuple = isinstance(data, tuple)
    graph = from_columns(data, layout) if is_tuple else from_dense(np.asanyarray(data), layout)
    warn_if_arcs(data)
    return Held(graph, Ids(int(graph.vertexCount())), rows=index_of(*data) if is_tuple else None)


def _from_table(table: Any, options: ReadOptions) -> Held:
    _refuse_those_of_files(options, (None, "edges", "matrix"))
    rows = table.index if is_instance(table, "pandas", "DataFrame") else None
    if rows is None:
        if find("pandas") is None:
            return _arrow.without_pandas(table, options)
        table = _arrow.to_pandas(table)
    from stepwave._matrix_frames import as_matrix, from_matrix
    from stepwave._tables import from_table

    matrix = as_matrix(table, options)
    if matrix is not None:
        return Held(*from_matrix(matrix, options))
    return from_table(table, options)._replace(rows=rows)


def _from_network(graph: Any, options: ReadOptions) -> Held:
    if others := sorted(given(options) - _networks.OPTIONS):
        raise ValueError(
            f"Only a table or a file has {others[0]}. Name the edges' attribute with weight_column."
        )
    is_igraph = is_instance(graph, "igraph", "Graph")
    network = _networks.of_igraph(graph) if is_igraph else _networks.of_networkx(graph)
    return _networks.from_network(network, options)
