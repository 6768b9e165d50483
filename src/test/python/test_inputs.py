"""Graphs of NetworkX and igraph, tables of polars and Arrow, and their files."""

import math

import numpy as np
import pandas as pd
import pytest

import stepwave

BIG = 2**60 + 1
STREETS = {"source": [BIG, 2, 3], "target": [2, 3, BIG], "cost": [1.5, 2.0, 4.0], "toll": [1, 2, 3]}


@pytest.fixture
def nx():
    return pytest.importorskip("networkx")


@pytest.mark.parametrize("kind", ["Graph", "DiGraph", "MultiGraph", "MultiDiGraph"])
def test_a_networkx_graph_has_its_distances_and_its_order_of_nodes(nx, random, kind):
    graph = getattr(nx, kind)()
    graph.add_nodes_from(["alone", (0, 0)])
    for a, b, weight in random.integers(0, 12, (30, 3)).tolist():
        graph.add_edge((a, a), (b, b), weight=weight / 4, toll=a)
    paths = stepwave.shortest_paths(graph, (0, 0))
    expected = nx.single_source_dijkstra_path_length(graph, (0, 0))
    assert paths.ids.tolist() == list(graph)
    assert paths.distances.tolist() == [expected.get(node, math.inf) for node in graph]
    route = stepwave.Graph(graph).route((0, 0), list(expected)[-1])
    edges = [list(graph.edges(data=True))[arc][2] for arc in route.arcs]
    assert sum(edge["weight"] for edge in edges) == route.distance
    assert sum(edge["toll"] for edge in edges) == route.sum("toll")


def test_an_osmnx_graph_weighs_its_lengths(nx):
    streets = nx.MultiDiGraph(crs="epsg:4326")
    streets.add_edge(BIG, 5, length=9.0, osmid=[1, 2], oneway=False, travel_time=1.0)
    streets.add_edge(BIG, 5, length="4.5", osmid=3, oneway=True, travel_time=7.0)
    graph = stepwave.Graph(streets)
    assert 'weight is "length"; every row is one-way' in graph.reading
    assert graph.route(BIG, 5).distance == 4.5 and graph.route(BIG, 5).sum("travel_time") == 7
    assert graph.route(5, BIG).distance == math.inf
    assert stepwave.Graph(streets, weight_column="travel_time").route(BIG, 5).arcs == [0]


def test_no_weight_is_guessed_in_silence(nx):
    graph = nx.DiGraph([("a", "b", {"km": 3}), ("b", "c", {"km": None, "name": "B9"})])
    with pytest.raises(ValueError, match="edge from 'b' to 'c': the weight is missing"):
        stepwave.Graph(graph)
    assert stepwave.Graph(graph, weight_column="none").route("a", "c").distance == 2
    with pytest.warns(UserWarning, match="1 row is dropped"):
        kept = stepwave.Graph(graph, weight_column="km", skip_missing=True)
    assert kept.weights().tolist() == [3, math.inf]
    with pytest.raises(ValueError, match='no column "miles"'):
        stepwave.Graph(graph, weight_column="miles")
    with pytest.raises(ValueError, match='the weight is missing|"B9" is not a number'):
        stepwave.Graph(graph, weight_column="name")


def test_networks_may_be_empty(nx):
    assert len(stepwave.Graph(nx.Graph()).ids) == 0
    assert stepwave.Graph(nx.empty_graph(2)).distances(1).tolist() == [math.inf, 0]


def test_an_igraph_graph_goes_by_its_names_or_else_its_indices():
    igraph = pytest.importorskip("igraph")
    graph = igraph.Graph(4, [(0, 1), (2, 1)], edge_attrs={"weight": [0.5, 2]})
    assert stepwave.Graph(graph).distances(0).tolist() == graph.distances(0, weights="weight")[0]
    graph.vs["name"] = list("abcd")
    assert stepwave.Graph(graph).route("c", "a").arcs == [1, 0]
    graph.vs["name"] = list("abca")
    with pytest.raises(ValueError, match="their indices"):
        stepwave.Graph(graph)


def tables(columns, folder):
    polars, arrow = pytest.importorskip("polars"), pytest.importorskip("pyarrow")
    frame = polars.DataFrame(columns)
    frame.write_parquet(folder / "streets [1].bin")
    frame.write_ipc(folder / "streets.feather")
    (folder / "parts").mkdir()
    frame.write_parquet(folder / "parts/0.parquet")
    files = [folder / "streets [1].bin", folder / "streets.feather", folder / "parts"]
    return [frame, frame.lazy(), arrow.table(columns), arrow.record_batch(columns), *files]


def test_every_kind_of_table_is_read_as_pandass_is(tmp_path):
    columns = STREETS | {"reverse_cost": [-1.0, 2.0, 0.25], "shape": [[1], [2], []]}
    expected = stepwave.Graph(pd.DataFrame(columns))
    assert expected.route(BIG, 2).distance == 1.5 and expected.route(2, BIG).distance == 6
    for table in tables(columns, tmp_path):
        graph = stepwave.Graph(table)
        assert (graph.reading, graph.columns) == (expected.reading, expected.columns)
        assert np.array_equal(graph.matrix([BIG, 2, 3]), expected.matrix([BIG, 2, 3]))


def test_a_gap_among_large_ids_rounds_none(tmp_path):
    for table in tables(STREETS | {"source": [BIG, 2, None]}, tmp_path):
        with pytest.raises(ValueError, match="Row 2 of the table: the source is missing"):
            stepwave.Graph(table)
        with pytest.warns(UserWarning):
            assert stepwave.Graph(table, skip_missing=True).ids.tolist() == [2, 3, BIG]


@pytest.mark.parametrize(
    ("absent", "table"),
    [
        ("pandas pyarrow", "polars.DataFrame(columns)"),
        ("pandas pyarrow", "'streets.parquet'"),
        ("pandas polars", "pyarrow.table(columns)"),
        ("pyarrow", "polars.DataFrame(columns)"),
    ],
)
def test_a_table_needs_only_its_own_package(python, tmp_path, absent, table):
    columns = STREETS | {"shape": [[1], [2], []], "name": ["a,b", "c\nd", '"']}
    pytest.importorskip("pyarrow")
    pytest.importorskip("polars").DataFrame(columns).write_parquet(tmp_path / "streets.parquet")
    program = f"""
        import sys
        class Absent:
            def find_spec(self, name, *_):
                if name in {absent.split()}:
                    raise ModuleNotFoundError(name, name=name)
        sys.meta_path.insert(0, Absent())
        import stepwave, {"pyarrow" if "polars" in absent else "polars"}
        columns = {columns}
        route = stepwave.Graph({table}).route({BIG}, 3)
        print(route.distance, route.sum("toll"))
    """
    assert python(program) == "3.5 3.0"


def test_a_parquet_file_that_cannot_be_read_says_why(python, tmp_path):
    (tmp_path / "cut.parquet").write_bytes(b"PAR1\x15\x04")
    program = """
        import sys, stepwave
        sys.modules["pyarrow"] = sys.modules["polars"] = None
        try:
            stepwave.Graph("cut.parquet")
        except ImportError as error:
            print(error)
    """
    assert python(program) == "A Parquet file needs pyarrow: pip install pyarrow"
    pytest.importorskip("pyarrow")
    with pytest.raises(ValueError, match="cut.parquet: this Parquet file cannot be read"):
        stepwave.Graph(tmp_path / "cut.parquet")


def test_a_tables_columns_serve_as_ids_and_are_no_graphs():
    polars, arrow = pytest.importorskip("polars"), pytest.importorskip("pyarrow")
    for table in polars.DataFrame(STREETS), arrow.table(STREETS):
        distances = stepwave.Graph(table).pair_distances(table["source"], table["target"])
        assert distances.tolist() == STREETS["cost"]
        with pytest.raises(TypeError, match="A graph is"):
            stepwave.Graph(table["source"])
