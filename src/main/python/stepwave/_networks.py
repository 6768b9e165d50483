"""The graphs of NetworkX, OSMnx and igraph as tables, with a column for each attribute.

An arc's id is its edge's place in the library's own list of them.
"""

from collections.abc import Callable, Hashable, Sequence
from typing import Any

import numpy as np

from stepwave._ids import Ids, Labels
from stepwave._tables import Cells, Table, cells_of


def of_networkx(graph: Any) -> Table:
    places = {node: place for place, node in enumerate(graph)}
    ends, edges = [], []
    for tail, head, attributes in graph.edges(data=True):
        ends += [places[tail], places[head]]
        edges.append(attributes)
    names = list(dict.fromkeys(name for attributes in edges for name in attributes))
    table = _table(
        Labels.of(places), ends, names, lambda name, count: [e.get(name) for e in edges[:count]]
    )
    return table._replace(weighs_by_length="crs" in graph.graph or "osmid" in names)


def of_igraph(graph: Any) -> Table:
    ids = Ids(graph.vcount())
    if "name" in graph.vs.attributes():
        if None in (names := graph.vs["name"]) or len(set(names)) < len(names):
            raise ValueError(
                "The vertices' names would be their ids, but are not all there and distinct. Mend"
                ' them or, to go by their indices, del graph.vs["name"].'
            )
        ids = Labels.of(names)
    attributes = graph.es.attributes()
    table = _table(ids, graph.get_edgelist(), attributes, lambda name, n: graph.es[name][:n])
    return table._replace(weighs_by_length="osmid" in attributes)


def _table(
    ids: Ids, pairs: Any, names: list[Hashable], values: Callable[[Any, int], Sequence[Any]]
) -> Table:
    ends = np.array(pairs, np.int64).reshape(-1, 2)

    def column(place: int, count: int) -> Cells:
        return ends[:count, place] if place < 2 else cells_of(values(names[place - 2], count))

    def name_edge(edge: int) -> str:
        return "The edge from {!r} to {!r}".format(*ids.at(ends[edge].tolist()))

    return Table(["first node", "second node", *names], len(ends), column, name_edge, vertices=ids)
