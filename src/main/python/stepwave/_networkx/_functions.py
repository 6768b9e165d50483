"""NetworkX's functions for Dijkstra and Bellman-Ford, under its names and with its parameters.

Each raises Declined before it has used up an argument. That includes a mistaken call, so that
NetworkX raises its own error.
"""

from collections.abc import Callable, Collection, Hashable, Iterator
from typing import Any

import networkx as nx
import numpy as np

from stepwave._errors import NegativeCycleError
from stepwave._networkx._conversion import Converted, Copy, Declined
from stepwave._networkx._tree import Tree, checked_cutoff

__all__ = [
    "all_pairs_bellman_ford_path",
    "all_pairs_bellman_ford_path_length",
    "all_pairs_dijkstra",
    "all_pairs_dijkstra_path",
    "all_pairs_dijkstra_path_length",
    "bellman_ford_path",
    "bellman_ford_path_length",
    "bellman_ford_predecessor_and_distance",
    "bidirectional_dijkstra",
    "dijkstra_path",
    "dijkstra_path_length",
    "dijkstra_predecessor_and_distance",
    "has_path",
    "johnson",
    "multi_source_dijkstra",
    "multi_source_dijkstra_path",
    "multi_source_dijkstra_path_length",
    "negative_edge_cycle",
    "shortest_path",
    "shortest_path_length",
    "single_source_bellman_ford",
    "single_source_bellman_ford_path",
    "single_source_bellman_ford_path_length",
    "single_source_dijkstra",
    "single_source_dijkstra_path",
    "single_source_dijkstra_path_length",
]

Node = Hashable


def multi_source_dijkstra(
    G: Converted, sources: Any, target: Node = None, cutoff: Any = None, weight: Any = "weight"
) -> Any:
    sources = _listed(sources)
    if target is not None and target in sources:
        raise Declined("there is nothing to search")
    tree = Tree(G.copy(weight), sources, cutoff, target)
    if target is None:
        return tree.distances(), tree.paths()
    return tree.to_target(f"No path to {target}.")


def multi_source_dijkstra_path(
    G: Converted, sources: Any, cutoff: Any = None, weight: Any = "weight"
) -> Any:
    return Tree(G.copy(weight), _listed(sources), cutoff).paths()


def multi_source_dijkstra_path_length(
    G: Converted, sources: Any, cutoff: Any = None, weight: Any = "weight"
) -> Any:
    return Tree(G.copy(weight), _listed(sources), cutoff).distances()


def single_source_dijkstra(
    G: Converted, source: Node, target: Node = None, cutoff: Any = None, weight: Any = "weight"
) -> Any:
    return multi_source_dijkstra(G, [source], target, cutoff, weight)


def single_source_dijkstra_path(
    G: Converted, source: Node, cutoff: Any = None, weight: Any = "weight"
) -> Any:
    return multi_source_dijkstra_path(G, [source], cutoff, weight)


def single_source_dijkstra_path_length(
    G: Converted, source: Node, cutoff: Any = None, weight: Any = "weight"
) -> Any:
    return multi_source_dijkstra_path_length(G, [source], cutoff, weight)


def dijkstra_path(G: Converted, source: Node, target: Node, weight: Any = "weight") -> Any:
    return multi_source_dijkstra(G, [source], target, None, weight)[1]


def dijkstra_path_length(G: Converted, source: Node, target: Node, weight: Any = "weight") -> Any:
    tree = Tree(G.copy(weight), [source], target=target)
    return tree.to_target(f"Node {target} not reachable from {source}")[0]


def dijkstra_predecessor_and_distance(
    G: Converted, source: Node, cutoff: Any = None, weight: Any = "weight"
) -> Any:
    tree = Tree(G.copy(weight), [source], cutoff, with_ties=True)
    return tree.predecessors(), tree.distances()


def bidirectional_dijkstra(G: Converted, source: Node, target: Node, weight: Any = "weight") -> Any:
    copy = G.copy(weight)
    complaint = f"No path between {source} and {target}."
    if weight is not None:  # Only a tree tells which weights the answer rests on.
        return Tree(copy, [source], target=target).to_target(complaint)
    route = copy.graph.route(copy.place(source), copy.place(target))
    if not route.vertices:
        raise nx.NetworkXNoPath(complaint)
    return int(route.distance), copy.nodes[np.array(route.vertices)].tolist()


def all_pairs_dijkstra(G: Converted, cutoff: Any = None, weight: Any = "weight") -> Any:
    return _from_each(G, weight, False, cutoff, lambda tree: (tree.distances(), tree.paths()))


def all_pairs_dijkstra_path(G: Converted, cutoff: Any = None, weight: Any = "weight") -> Any:
    return _from_each(G, weight, False, cutoff, Tree.paths)


def all_pairs_dijkstra_path_length(G: Converted, cutoff: Any = None, weight: Any = "weight") -> Any:
    return _from_each(G, weight, False, cutoff, Tree.distances)


def single_source_bellman_ford(
    G: Converted, source: Node, target: Node = None, weight: Any = "weight"
) -> Any:
    if source == target:
        raise Declined("there is nothing to search")
    tree = Tree(G.copy(weight, signed=True), [source], target=target)
    if target is None:
        return tree.distances(), tree.paths()
    return tree.to_target(f"Target {target} cannot be reached from given sources")


def single_source_bellman_ford_path(G: Converted, source: Node, weight: Any = "weight") -> Any:
    return Tree(G.copy(weight, signed=True), [source]).paths()


def single_source_bellman_ford_path_length(
    G: Converted, source: Node, weight: Any = "weight"
) -> Any:
    return Tree(G.copy(weight, signed=True), [source]).distances()


def bellman_ford_path(G: Converted, source: Node, target: Node, weight: Any = "weight") -> Any:
    return single_source_bellman_ford(G, source, target, weight)[1]


def bellman_ford_path_length(
    G: Converted, source: Node, target: Node, weight: Any = "weight"
) -> Any:
    if source == target:
        raise Declined("there is nothing to search")
    tree = Tree(G.copy(weight, signed=True), [source], target=target)
    return tree.to_target(f"node {target} not reachable from {source}")[0]


def bellman_ford_predecessor_and_distance(
    G: Converted, source: Node, target: Node = None, weight: Any = "weight", heuristic: bool = False
) -> Any:
    copy = G.copy(weight, signed=True)
    if copy.has_negative_loop or len(copy.nodes) == 1:
        raise Declined("it needs no search")
    tree = Tree(copy, [source], with_ties=True)
    return tree.predecessors(), tree.distances()


def all_pairs_bellman_ford_path(G: Converted, weight: Any = "weight") -> Any:
    return _from_each(G, weight, True, None, Tree.paths)


def all_pairs_bellman_ford_path_length(G: Converted, weight: Any = "weight") -> Any:
    return _from_each(G, weight, True, None, Tree.distances)


def johnson(G: Converted, weight: Any = "weight") -> Any:
    copy = G.copy(weight, signed=True)
    return {node: Tree(copy, [node]).paths() for node in copy.places}


def negative_edge_cycle(G: Converted, weight: Any = "weight", heuristic: bool = True) -> bool:
    copy = G.copy(weight, signed=True)
    try:
        if copy.is_signed:
            copy.graph.distances(copy.graph.ids, min_only=True)
    except NegativeCycleError:
        return True
    return False


def has_path(G: Converted, source: Node, target: Node) -> bool:
    copy = G.copy(None)
    return bool(copy.graph.route(copy.place(source), copy.place(target)).vertices)


def shortest_path(
    G: Converted,
    source: Node = None,
    target: Node = None,
    weight: Any = None,
    method: str = "dijkstra",
) -> Any:
    signed = _is_bellman_ford(method, weight)
    if source is not None and target is not None:
        if signed:
            return bellman_ford_path(G, source, target, weight)
        return bidirectional_dijkstra(G, source, target, weight)[1]
    if target is not None:
        return Tree(G.copy(weight, reverse=True, signed=signed), [target]).paths(backward=True)
    if source is None:
        return _from_each(G, weight, signed, None, Tree.paths)
    return Tree(G.copy(weight, signed=signed), [source]).paths()


def shortest_path_length(
    G: Converted,
    source: Node = None,
    target: Node = None,
    weight: Any = None,
    method: str = "dijkstra",
) -> Any:
    signed = _is_bellman_ford(method, weight)
    if source is not None and target is not None:
        if weight is None:
            return bidirectional_dijkstra(G, source, target, None)[0]
        length = bellman_ford_path_length if signed else dijkstra_path_length
        return length(G, source, target, weight)
    if source is None and target is None:
        return _from_each(G, weight, signed, None, Tree.distances)
    copy = G.copy(weight, reverse=target is not None, signed=signed)
    return Tree(copy, [source if target is None else target]).distances()


def _is_bellman_ford(method: str, weight: Any) -> bool:
    if method not in ("dijkstra", "bellman-ford"):
        raise Declined("the method is unknown")
    return method == "bellman-ford" and weight is not None


def _listed(sources: Any) -> list[Node]:
    if not isinstance(sources, Collection) or isinstance(sources, np.ndarray) or not sources:
        raise Declined("the sources are no list or set of nodes")
    return list(sources)


def _from_each(
    G: Converted, weight: Any, signed: bool, cutoff: Any, take: Callable[[Tree], Any]
) -> Iterator[tuple[Node, Any]]:
    """As in NetworkX, each source's search sees the weights as they are when its turn comes."""
    checked_cutoff(cutoff)
    first = G.copy(weight, signed=signed)

    def each(copy: Copy) -> Iterator[tuple[Node, Any]]:
        for node in first.places:
            if signed and not copy.is_current():
                copy = copy.renewed()
            tree = Tree(copy, [node], cutoff)
            copy = tree.copy
            yield node, take(tree)

    return each(first)
