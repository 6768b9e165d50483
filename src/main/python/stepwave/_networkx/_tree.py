"""One search, as the dicts and lists that NetworkX returns."""

import math
from collections.abc import Hashable, Iterable
from typing import Any

import networkx as nx
import numpy as np

from stepwave._bridge import helper, python_errors, wait_for
from stepwave._errors import NegativeCycleError
from stepwave._networkx._conversion import Copy, Declined
from stepwave._search import Search


class Tree:
    """The nodes that were reached, in the order in which NetworkX's Dijkstra settles them."""

    def __init__(
        self,
        copy: Copy,
        sources: Iterable[Hashable],
        cutoff: Any = None,
        target: Hashable = None,
        with_ties: bool = False,
    ) -> None:
        places = np.array([copy.place(source) for source in sources], np.int32)
        self._target = None if target is None else copy.place(target)
        self._search(copy, places, checked_cutoff(cutoff), with_ties)
        if not copy.is_current(self._vertices):
            self._search(copy.renewed().unsigned(), places, checked_cutoff(cutoff), with_ties)

    def _search(self, copy: Copy, places: Any, limit: float, with_ties: bool) -> None:
        self.copy = copy
        search = Search(copy.graph._held, limit=limit, target=self._target)
        try:
            with python_errors(), search.in_own_ids():
                order = helper("SettlingOrder").of(search.query(), places, copy.is_exact, with_ties)
                rows, self._ties = map(np.array, wait_for(order))
        except NegativeCycleError:
            raise nx.NetworkXUnbounded("Negative cycle detected.") from None
        self._nodes = copy.nodes
        self._vertices, distances, self._parents = rows.reshape(-1, 3).T
        self._distances = distances if copy.is_exact else distances.view(np.float64)

    def distances(self) -> dict[Hashable, Any]:
        distances = dict(zip(self._reached(), self._distances.tolist(), strict=True))
        distances.update(dict.fromkeys(self._nodes[self._vertices[self._parents < 0]], 0))
        return distances

    def paths(self, backward: bool = False) -> dict[Hashable, list[Hashable]]:
        """Each node's path from its source, or if `backward`, to it."""
        nodes = self._reached()
        paths: list[list[Hashable]] = []
        for node, parent in zip(nodes, self._parents.tolist(), strict=True):
            before = paths[parent] if parent >= 0 else []
            paths.append([node] + before if backward else before + [node])
        return dict(zip(nodes, paths, strict=True))

    def predecessors(self) -> dict[Hashable, list[Hashable]]:
        """All that each node has on shortest paths."""
        nodes = self._reached()
        found = {
            node: [nodes[parent]] if parent >= 0 else []
            for node, parent in zip(nodes, self._parents.tolist(), strict=True)
        }
        for tail, head in self._nodes[self._ties.reshape(-1, 2)].tolist():
            found[head].append(tail)
        return found

    def to_target(self, complaint: str) -> tuple[Any, list[Hashable]]:
        """The target's distance and path."""
        found = np.flatnonzero(self._vertices == self._target).tolist()
        if not found:
            raise nx.NetworkXNoPath(complaint)
        while (parent := self._parents.item(found[-1])) >= 0:
            found.append(parent)
        path = self._nodes[self._vertices[found[::-1]]].tolist()
        return self._distances.item(found[0]) if len(path) > 1 else 0, path

    def _reached(self) -> list[Hashable]:
        return list(self._nodes[self._vertices].tolist())


def checked_cutoff(cutoff: Any) -> float:
    if cutoff is None:
        return math.inf
    if not isinstance(cutoff, int | float | np.integer) or not cutoff >= 0:
        raise Declined("the cutoff is negative, or neither an int nor a float")
    return cutoff if isinstance(cutoff, float) else min(int(cutoff), 10**300)
