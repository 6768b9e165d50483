"""The backend, with NetworkX itself as the oracle. test_wheel.py runs NetworkX's own tests."""

import copy
import logging
import pickle
from collections.abc import Iterator
from decimal import Decimal

import pytest

nx = pytest.importorskip("networkx")
pytestmark = pytest.mark.filterwarnings("ignore:.*conversions to backend graphs")

KINDS = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]


@pytest.fixture
def runners(caplog):
    """Who has run each call so far."""
    caplog.set_level(logging.DEBUG, "stepwave.networkx")
    return lambda: [r.message.split()[0] for r in caplog.records if r.name == "stepwave.networkx"]


def awkward(random, kind, unit, count=25):
    """With many ties, zeros, loops, and nodes of mixed types in no order."""
    nodes = [[v, str(v), (v, v)][v % 3] for v in random.permutation(count).tolist()]
    graph = kind()
    graph.add_nodes_from(nodes)
    for tail, head, weight in random.integers(0, [count, count, 4], (2 * count, 3)).tolist():
        graph.add_edge(nodes[tail], nodes[head], km=weight * unit)
    return graph, nodes


def outcome(name, *arguments, **keywords):
    try:
        result = getattr(nx, name)(*arguments, **keywords)
        return list(result) if isinstance(result, Iterator) else result
    except (nx.NetworkXException, ValueError, TypeError) as error:
        return type(error), str(error)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("unit", [1, 0.1, 1.0, 2**54 + 1])
def test_dijkstra_gives_the_same_to_the_order_the_ties_and_the_types(random, runners, kind, unit):
    for _ in range(4):
        graph, (a, b, c, *_) = awkward(random, kind, unit)
        calls = [
            ("single_source_dijkstra", a),
            ("single_source_dijkstra", a, b),
            ("single_source_dijkstra", a, b, 3 * unit),
            ("single_source_dijkstra_path", a, 4 * unit),
            ("single_source_dijkstra_path_length", a, 2.5),
            ("multi_source_dijkstra_path_length", [c, a, c]),
            ("multi_source_dijkstra", {a, c}, b),
            ("dijkstra_path", a, b),
            ("dijkstra_path_length", a, b),
            ("dijkstra_path_length", a, a),
            ("all_pairs_dijkstra",),
            ("all_pairs_dijkstra_path_length", 3),
            ("shortest_path", a),
            ("shortest_path", None, b),
            ("shortest_path",),
            ("shortest_path_length", a, b),
            ("shortest_path_length", None, b),
        ]
        for name, *arguments in calls:
            expected = outcome(name, graph, *arguments, weight="km")
            found = outcome(name, graph, *arguments, weight="km", backend="stepwave")
            assert found == expected, name
            # Up to 3.5, NetworkX's dict of paths has another order than its dict of distances.
            assert nx.__version__ == "3.5" or repr(found) == repr(expected), name
        for name, *arguments in [
            ("dijkstra_predecessor_and_distance", a, None, "km"),
            ("multi_source_dijkstra_path", [a, b], None, "km"),
            ("shortest_path", a),
            ("shortest_path_length", a, b),
            ("has_path", a, b),
        ]:
            found = outcome(name, graph, *arguments, backend="stepwave")
            assert found == outcome(name, graph, *arguments), name
    assert set(runners()) == {"Stepwave"}


@pytest.mark.parametrize("kind", KINDS)
def test_a_pair_gets_a_shortest_path(random, kind):
    graph, nodes = awkward(random, kind, 1)
    for target, distance in nx.shortest_path_length(graph, nodes[0], weight="km").items():
        length, path = nx.bidirectional_dijkstra(graph, nodes[0], target, "km", backend="stepwave")
        assert length == distance == nx.path_weight(graph, path, "km") and type(length) is int
        assert (path[0], path[-1]) == (nodes[0], target)


@pytest.mark.parametrize("unit", [1, 0.25])
def test_bellman_ford_gives_the_same_distances_and_cycles(random, runners, unit):
    cycles = set()
    for _ in range(30):
        graph, (a, b, *_) = awkward(random, nx.DiGraph, unit, 12)
        for edge in list(graph.edges.values())[::5]:
            edge["km"] -= 2 * unit
        for name, *arguments in [
            ("single_source_bellman_ford_path_length", a),
            ("bellman_ford_path_length", a, b),
            ("all_pairs_bellman_ford_path_length",),
        ]:
            found = outcome(name, graph, *arguments, "km", backend="stepwave")
            assert found == outcome(name, graph, *arguments, "km"), name
        has_cycle = nx.negative_edge_cycle(graph, "km", backend="stepwave")
        assert has_cycle == nx.negative_edge_cycle(graph, "km")
        cycles.add(has_cycle)
        if not has_cycle:
            preds, lengths = nx.bellman_ford_predecessor_and_distance(graph, a, weight="km")
            ours = nx.bellman_ford_predecessor_and_distance(
                graph, a, None, "km", backend="stepwave"
            )
            assert {v: set(p) for v, p in ours[0].items()} == {v: set(p) for v, p in preds.items()}
            paths = nx.johnson(graph, "km", backend="stepwave")[a]
            assert {v: nx.path_weight(graph, path, "km") for v, path in paths.items()} == lengths
    assert cycles == {False, True} and set(runners()) == {"Stepwave"}


@pytest.mark.parametrize(
    ("value", "keywords"),
    [
        (1, {"weight": lambda u, v, edge: u + v}),
        (1, {"cutoff": -1}),
        (1, {"source": "nowhere"}),
        (None, {}),
        (Decimal("0.1"), {}),
        (float("inf"), {}),
        (float("nan"), {}),
        (10**30, {}),
        (-1, {}),
        ("far", {}),
    ],
)
def test_what_cannot_be_done_in_the_same_way_goes_to_networkx(runners, value, keywords):
    graph = nx.path_graph(4)
    graph.edges[1, 2]["weight"] = value
    keywords = {"source": 0} | keywords
    found = outcome("single_source_dijkstra", graph, **keywords, backend="stepwave")
    assert repr(found) == repr(outcome("single_source_dijkstra", graph, **keywords))
    assert runners() == ["NetworkX"]


def test_with_priority_it_takes_large_graphs_and_no_weight_functions(runners):
    with nx.config.backend_priority(algos=["stepwave"]):
        assert nx.dijkstra_path_length(nx.path_graph(5), 0, 4) == 4
        assert nx.dijkstra_path_length(nx.path_graph(500), 0, 4, lambda *_: 2) == 8
        assert runners() == []
        assert nx.dijkstra_path_length(nx.path_graph(500), 0, 4) == 4
    assert runners() == ["Stepwave"]


def test_the_conversion_is_kept_until_the_graph_changes():
    graph = nx.path_graph(4)
    view = graph.subgraph([0, 1, 2, 3]), nx.subgraph_view(graph)

    def length(of):
        return nx.dijkstra_path_length(of, 0, 3, backend="stepwave")

    def copies():
        [converted] = graph.__networkx_cache__["backends"]["stepwave"].values()
        return list(converted._copies.values())

    assert [*map(length, [graph, *view])] == [3, 3, 3]
    [first] = copies()
    assert length(graph) == 3 and copies() == [first]
    assert length(pickle.loads(pickle.dumps(graph))) == length(copy.deepcopy(graph)) == 3
    graph.add_edge(0, 3, weight=0.5)
    assert [*map(length, [graph, *view])] == [0.5, 0.5, 0.5]


def test_an_older_networkx_is_refused(python):
    program = """
        import networkx
        networkx.__version__ = "3.4.2"
        try:
            import stepwave._networkx
        except ImportError as error:
            print(error)
    """
    assert "needs NetworkX 3.5 or later, and this is 3.4.2" in python(program)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("value", [50, 0.5, Decimal(7), "deleted"])
def test_an_edited_weight_is_seen(kind, value):
    graph = nx.path_graph(4, kind)
    nx.set_edge_attributes(graph, 2, "km")
    calls = [
        ("single_source_dijkstra", 0, None, None, "km"),
        ("bidirectional_dijkstra", 0, 3, "km"),
        ("shortest_path_length", None, 3, "km"),
    ]
    for name, *arguments in calls:
        outcome(name, graph, *arguments, backend="stepwave")
    rows = nx.all_pairs_dijkstra_path_length(graph, weight="km", backend="stepwave")
    assert next(rows)[1][3] == 6
    *_, (_, _, edge) = graph.edges(data=True)
    edge.pop("km") if value == "deleted" else edge.update(km=value)
    assert list(rows) == list(nx.all_pairs_dijkstra_path_length(graph, weight="km"))[1:]
    for name, *arguments in calls:
        found = outcome(name, graph, *arguments, backend="stepwave")
        assert found == outcome(name, graph, *arguments)


def test_a_short_search_sees_edits_near_and_far():
    graph = nx.path_graph(100)
    assert nx.bidirectional_dijkstra(graph, 0, 2, backend="stepwave") == (2, [0, 1, 2])
    graph[90][91]["weight"] = 11
    graph[1][2]["weight"] = 5
    assert nx.bidirectional_dijkstra(graph, 0, 2, backend="stepwave") == (6, [0, 1, 2])
    graph[50][51]["weight"] = 0
    assert nx.dijkstra_path_length(graph, 0, 2, backend="stepwave") == 6
    near = nx.single_source_dijkstra_path_length(graph, 50, cutoff=0, backend="stepwave")
    assert near == {50: 0, 51: 0}
    graph[98][99]["weight"] = -1
    with pytest.raises(nx.NetworkXUnbounded):
        nx.bellman_ford_path_length(graph, 0, 2, backend="stepwave")
