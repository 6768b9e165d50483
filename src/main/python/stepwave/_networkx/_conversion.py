"""Copies a NetworkX graph as its own searches see it, or declines where they would differ."""

import operator
from collections.abc import Hashable
from functools import partial
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from stepwave._arrays import Layout
from stepwave._bridge import python_errors
from stepwave._graph import Graph
from stepwave._held import Held
from stepwave._ids import Ids
from stepwave._matrices import from_compressed

_INTEGERS = {int, bool, np.int64}
_FLOATS = {float, np.float64}


class Declined(Exception):
    """Says why NetworkX should run a call itself."""


class Converted:
    """What NetworkX keeps in a graph's cache. It makes a copy for each weight that is asked for.

    NetworkX drops it when nodes or edges change, but cannot see `G[u][v]["weight"] = 5`. So each
    call reads again the weights that its answer rests on. With negative weights those are all, and
    otherwise a `Tree` checks the edges that leave the nodes it has reached.
    """

    __networkx_backend__ = "stepwave"

    def __init__(self, original: Any) -> None:
        self.original = original
        self._copies: dict[tuple[Hashable, bool], Copy] = {}

    def copy(self, weight: Any, *, reverse: bool = False, signed: bool = False) -> "Copy":
        """Declines negative weights unless `signed`, since NetworkX's Dijkstra has its own ways."""
        if callable(weight):
            raise Declined("the weight is a function")
        key = weight, reverse and self.original.is_directed()
        copy = self._copies.get(key)
        if copy is None or ((signed or copy.is_signed) and not copy.is_current()):
            copy = self.renew(*key)
        return copy if signed else copy.unsigned()

    def renew(self, weight: Hashable, reverse: bool) -> "Copy":
        copy = Copy(self, weight, reverse)
        if not _is_view(self.original):
            self._copies[weight, reverse] = copy
        return copy

    def __getstate__(self) -> dict[str, Any]:
        """NetworkX pickles a graph with its cache."""
        return vars(self) | {"_copies": {}}


class Copy:
    """A graph under one weight. Each node's arcs keep their order, which settles ties."""

    def __init__(self, owner: Converted, weight: Hashable, reverse: bool) -> None:
        graph = owner.original
        self.renewed = partial(owner.renew, weight, reverse)
        self.nodes = np.fromiter(graph, object, len(graph))
        self.places = {node: place for place, node in enumerate(self.nodes)}
        adjacency = graph._pred if reverse else graph._adj
        rows = [adjacency[node] for node in self.places]
        starts = np.cumsum([0, *map(len, rows)])
        heads = np.fromiter(map(self.places.__getitem__, chain.from_iterable(rows)), np.int32)
        self._starts: list[int] = starts.tolist()
        self._edges = list(chain.from_iterable(row.values() for row in rows))
        self._read = partial(_weights, weight=weight, is_multigraph=graph.is_multigraph())
        self._weight, self._weights = weight, self._read(self._edges)
        weights = _as_array(self._weights, len(rows))

        self.is_exact = weights.dtype.kind == "i"
        self.is_signed = bool((weights < 0).any())
        is_loop = heads == np.repeat(np.arange(len(rows)), np.diff(starts))
        self.has_negative_loop = bool((weights[is_loop] < 0).any())
        with python_errors():
            java = from_compressed(starts, heads, weights, Layout(True, False))
        self.graph = Graph._of(Held(java, Ids(len(rows))))

    def is_current(self, places: NDArray[Any] | None = None) -> bool:
        """Whether the edges that leave some nodes, or all, still have the numbers it has copied."""
        if self._weight is None:
            return True
        edges, copied = self._edges, self._weights
        if places is not None and len(places) < len(self.nodes) // 3:  # Else all are read sooner.
            runs = [slice(self._starts[v], self._starts[v + 1]) for v in places.tolist()]
            edges = [edge for run in runs for edge in edges[run]]
            copied = [weight for run in runs for weight in copied[run]]
        return all(map(operator.is_, copied, self._read(edges)))

    def unsigned(self) -> "Copy":
        if self.is_signed:
            raise Declined("a weight is negative")
        return self

    def place(self, node: Any) -> int:
        try:
            return self.places[node]
        except (KeyError, TypeError):
            raise Declined("a node is not in the graph") from None


def _is_view(graph: Any) -> bool:
    """A view's cache is not cleared when the graph under it changes."""
    return hasattr(graph, "_graph")


def _weights(edges: Any, weight: Hashable, is_multigraph: bool) -> list[Any]:
    if not is_multigraph:
        return [edge.get(weight, 1) for edge in edges]
    try:
        return [min([edge.get(weight, 1) for edge in parallel.values()]) for parallel in edges]
    except TypeError:
        raise Declined("a weight is no number") from None


def _as_array(weights: list[Any], node_count: int) -> NDArray[Any]:
    """Declines numbers that NetworkX would add in another way than Java does."""
    kinds = set(map(type, weights))
    if not kinds <= _INTEGERS | _FLOATS:
        raise Declined("a weight is neither an int nor a float")
    try:
        array = np.array(weights, np.int64 if kinds <= _INTEGERS else np.float64)
    except OverflowError:
        raise Declined("a weight is too large") from None
    largest = 2.0**62 if kinds <= _INTEGERS else 1e300 if kinds <= _FLOATS else 2.0**53
    heaviest = max(float(array.max(initial=0)), -float(array.min(initial=0)))
    if not heaviest * node_count < largest:
        raise Declined("a weight is too large, or not a number")
    return array
