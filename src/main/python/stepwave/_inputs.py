"""Tells what kind of data a graph is given as, and has it read."""

import os
import sys
from collections.abc import Sequence
from typing import Any, Protocol, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from stepwave import _arrow
from stepwave._arrays import Layout, from_columns
from stepwave._files import from_file
from stepwave._held import Held
from stepwave._ids import Ids
from stepwave._matrices import from_dense, from_sparse
from stepwave._networks import of_igraph, of_networkx
from stepwave._optional import is_instance
from stepwave._options import ReadOptions, given
from stepwave._progress import Progress
from stepwave._series import index_of
from stepwave._tables import from_table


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
    if "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(data):
        return Held(from_sparse(data, _layout(options)), Ids(int(data.shape[0])))
    if isinstance(data, tuple | list | np.ndarray):
        return _from_numbers(data, _layout(options))
    if isinstance(data, str | os.PathLike):
        if (table := _arrow.read_file(data)) is None:
            return from_file(data, options, progress)
        data = table
    if is_instance(data, "pandas", "DataFrame"):
        from stepwave._frames import of_pandas

        return from_table(of_pandas(data), options)
    if _arrow.is_table(data):
        return from_table(_arrow.of_arrow(data), options)
    if (is_igraph := is_instance(data, "igraph", "Graph")) or is_instance(
        data, "networkx", "Graph"
    ):
        edges = of_igraph(data) if is_igraph else of_networkx(data)
        return from_table(edges, options if data.is_directed() else options | {"directed": False})
    raise TypeError(
        "A graph is a SciPy sparse matrix, a square NumPy array, a tuple (tails, heads, weights), a"
        " table of pandas, polars or Arrow, a graph of NetworkX or igraph, or a path, not"
        f" {type(data).__name__}."
    )


def _layout(options: ReadOptions) -> Layout:
    """That of bare numbers, which have no other options."""
    if others := given(options):
        raise ValueError(f"{min(others)} applies only to a table or a file. Leave it out.")
    return Layout(bool(options.get("directed", True)), bool(options.get("arc_ids", True)))


def _from_numbers(data: Any, layout: Layout) -> Held:
    _refuse_lookalikes(data)
    is_tuple = isinstance(data, tuple)
    graph = from_columns(data, layout) if is_tuple else from_dense(np.asanyarray(data), layout)
    return Held(graph, Ids(int(graph.vertexCount())), rows=index_of(*data) if is_tuple else None)


def _refuse_lookalikes(data: Any) -> None:
    """Three triples are a matrix in a list, and three arrays in a tuple. They may be arcs."""
    if isinstance(data, np.ndarray) or len(data) not in (2, 3):
        return
    if not all(isinstance(item, list | tuple) and len(item) == len(data) for item in data):
        return
    cells = np.array(data, float)
    ends, diagonal = cells[:, :2], np.diag(cells)
    # Nearly every matrix has an empty diagonal, and arcs are mostly written as tuples.
    if isinstance(data, tuple):
        may_be_arcs = isinstance(data[0], tuple) and (cells != cells.T).any()
    else:
        may_be_arcs = isinstance(data[0], tuple) or diagonal[np.isfinite(diagonal)].any()
    if may_be_arcs and (np.isfinite(ends) & (ends >= 0) & (ends == np.floor(ends))).all():
        items = "two pairs" if len(data) == 2 else "three triples"
        others = "tails, heads and any weights" if isinstance(data, tuple) else "a matrix's rows"
        raise ValueError(
            f"These {items} may be arcs, or {others}. If they are arcs, give"
            " tuple(np.array(column) for column in zip(*arcs)); if not, NumPy arrays."
        )
