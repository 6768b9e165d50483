"""The shortest-path functions of scipy.sparse.csgraph, with the same arguments and results.

    from stepwave import csgraph  # in place of: from scipy.sparse import csgraph

Every other name is SciPy's own. docs/python.md lists the few differences.
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse
from scipy.sparse import csgraph as _scipy
from scipy.sparse.csgraph import NegativeCycleError

from stepwave import _errors
from stepwave._graph import Graph

__all__ = list(_scipy.__all__)


class _NegativeCycle(_errors.NegativeCycleError, NegativeCycleError):  # type: ignore[misc]
    """Is caught as SciPy's exception and as Stepwave's, and has the cycle."""


def shortest_path(
    csgraph: Any,
    method: str = "auto",
    directed: bool = True,
    return_predecessors: bool = False,
    unweighted: bool = False,
    overwrite: bool = False,
    indices: ArrayLike | None = None,
) -> Any:
    """As SciPy's. One solver serves every `method`, and the input is never overwritten."""
    if method not in ("auto", "FW", "D", "BF", "J"):
        raise ValueError(f"unrecognized method '{method}'")
    if method == "FW" and indices is not None:
        raise ValueError("Cannot specify indices with method == 'FW'.")
    solve: Any = {"D": dijkstra, "BF": bellman_ford}.get(method, johnson)
    return solve(csgraph, directed, indices, return_predecessors, unweighted)


def dijkstra(
    csgraph: Any,
    directed: bool = True,
    indices: ArrayLike | None = None,
    return_predecessors: bool = False,
    unweighted: bool = False,
    limit: float = np.inf,
    min_only: bool = False,
) -> Any:
    """As SciPy's. With negative weights it is right too, or raises NegativeCycleError."""
    if limit < 0:
        raise ValueError("limit must be >= 0")
    graph = _as_graph(csgraph, directed, unweighted)
    return _search(graph, indices, return_predecessors, limit=float(limit), min_only=min_only)


def bellman_ford(
    csgraph: Any,
    directed: bool = True,
    indices: ArrayLike | None = None,
    return_predecessors: bool = False,
    unweighted: bool = False,
) -> Any:
    """As SciPy's: a negative cycle is an error if a source reaches it."""
    return _search(_as_graph(csgraph, directed, unweighted), indices, return_predecessors)


def johnson(
    csgraph: Any,
    directed: bool = True,
    indices: ArrayLike | None = None,
    return_predecessors: bool = False,
    unweighted: bool = False,
) -> Any:
    """As SciPy's: a negative cycle is an error wherever it lies."""
    graph = _as_graph(csgraph, directed, unweighted)
    if indices is not None and graph._java.minWeight() < 0:
        _search(graph, None, False, min_only=True)
    return _search(graph, indices, return_predecessors)


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(_scipy, name)


def _as_graph(data: Any, directed: bool, unweighted: bool) -> Graph:
    """SciPy's own functions say what a dense matrix means, and sum a sparse one's duplicates."""
    if hasattr(data, "to_scipy_sparse"):  # An array of the package sparse.
        data = data.to_scipy_sparse()
    if sparse.issparse(data):
        matrix = data.T if data.format == "csc" and not directed else data
        matrix = matrix.tocsr().astype(np.float64, copy=False)
    elif np.ma.isMaskedArray(data):
        matrix = _scipy.csgraph_from_masked(_with_a_whole_mask(data))
    else:
        matrix = _scipy.csgraph_from_dense(data)
    if unweighted:
        matrix = _with_weights(matrix, np.ones(len(matrix.data)))
    try:
        return Graph(matrix, directed=directed, arc_ids=False)
    except ValueError:
        if not (gaps := np.isnan(matrix.data)).any():
            raise
    # No path of SciPy's passes a NaN.
    closed = _with_weights(matrix, np.where(gaps, np.inf, matrix.data))
    return Graph(closed, directed=directed, arc_ids=False)


def _with_a_whole_mask(data: Any) -> Any:
    """NumPy shrinks a mask that hides nothing to one False, which SciPy's function cannot take."""
    return np.ma.array(np.asarray(data), mask=np.ma.getmaskarray(data))


def _with_weights(matrix: Any, weights: NDArray[np.float64]) -> Any:
    return sparse.csr_array((weights, matrix.indices, matrix.indptr), matrix.shape)


def _search(
    graph: Graph, indices: ArrayLike | None, with_predecessors: bool, **options: Any
) -> Any:
    count, min_only = graph._ids.count, bool(options.get("min_only"))
    sources = np.arange(count) if indices is None else np.asarray(indices).astype(np.int64)
    shape = (count,) if min_only else (*sources.shape, count)
    if sources.size and not -count <= sources.min() <= sources.max() < count:
        raise ValueError("indices out of range 0...N")
    if min_only and not sources.size:
        none = [np.full(count, np.inf), *np.full((2, count), -9999, np.int32)]
        return tuple(none) if with_predecessors else none[0]
    places = sources.item() if sources.size == 1 else sources.ravel()
    try:
        if not with_predecessors:
            return graph.distances(places, **options).reshape(shape)
        paths = graph.shortest_paths(places, **options)
    except _errors.NegativeCycleError as error:
        raise _NegativeCycle(error.cycle, error.weight) from None
    if min_only:
        return *paths, paths.origins.astype(np.int32)
    return paths.distances.reshape(shape), paths.predecessors.reshape(shape)
