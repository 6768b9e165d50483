"""Routes, matrices, arc ids and saved graphs, against SciPy where it has an answer."""

import os
import pickle

import numpy as np
import pandas as pd
import pytest
from scipy import sparse
from scipy.sparse import csgraph

import stepwave

INF = np.inf
SEED = int(os.environ.get("STEPWAVE_SEED", "1"))


@pytest.fixture
def streets():
    return pd.DataFrame(
        {
            "from": ["Bonn", "Bonn", "Köln", "Au"],
            "to": ["Köln", "Köln", "Ulm", "Köln"],
            "cost": [30, 20, 200.5, 50],
            "metres": [28500, 33000, 440000, None],
            "oneway": [False, True, False, True],
            "name": ["B9", "A555", "A3", None],
        },
        index=[40, 30, 20, 10],
    )


@pytest.fixture(params=[False, True], ids=["plain", "prepared"])
def graph(request, streets):
    made = stepwave.Graph(streets)
    return made.prepare() if request.param else made


@pytest.mark.parametrize("scale", [1, 1e-9, 1e9])
@pytest.mark.parametrize("prepared", [False, True])
def test_every_answer_is_scipys(scale, prepared):
    print(f"Rerun with STEPWAVE_SEED={SEED}")
    random = np.random.default_rng(SEED)
    tails, heads = random.integers(300, size=(2, 700))
    tails[-1], weights = 299, random.integers(4, size=700) * scale
    lightest = pd.Series(weights).groupby([tails, heads]).min()
    ends = np.array(lightest.index.tolist(), np.int32).T
    expected = csgraph.dijkstra(
        sparse.csr_array((lightest.to_numpy(float), tuple(ends)), (300, 300))
    )
    graph = stepwave.Graph((tails, heads, weights))
    graph.prepare_automatically(False)
    if prepared:
        assert graph.prepare(only="routes").cache_state("routes") == "prepared"
    sources, targets = random.integers(300, size=(2, 60))

    distances, sums = graph.matrix(sources, targets, sum=weights)
    np.testing.assert_allclose(distances, expected[np.ix_(sources, targets)], rtol=1e-12)
    np.testing.assert_allclose(sums, distances, rtol=1e-12)
    np.testing.assert_allclose(graph.pair_distances(sources, targets), np.diag(distances), 1e-12)
    for route, distance in zip(graph.routes(sources, targets), np.diag(distances), strict=True):
        assert route.distance == pytest.approx(distance, rel=1e-12, abs=0)
        assert route.sum(weights) == pytest.approx(distance, rel=1e-12, abs=0)
        assert tails[route.arcs].tolist() == route.vertices[:-1]
        assert heads[route.arcs].tolist() == route.vertices[1:]


def test_a_routes_arcs_are_the_frames_rows_by_position(graph, streets):
    route = graph.route("Bonn", "Ulm")
    assert (route.distance, route.vertices, route.arcs) == (220.5, ["Bonn", "Köln", "Ulm"], [1, 2])
    assert streets.iloc[route.arcs]["name"].tolist() == ["A555", "A3"]
    assert (route.sum("metres"), route.sum("cost")) == (473000, 220.5)
    assert graph.route("Ulm", "Bonn").arcs == [2, 0]
    assert np.isnan(graph.route("Au", "Köln").sum("metres"))
    assert pickle.loads(pickle.dumps(route)).arcs == [1, 2]


def test_no_route_and_no_way_to_go(graph):
    for route in graph.route("Bonn", "Au"), graph.route("Bonn", "Ulm", limit=220):
        assert (route.distance, route.vertices, route.arcs, route.sum("metres")) == (
            INF,
            [],
            [],
            INF,
        )
    route = graph.route("Au", "Au")
    assert (route.distance, route.vertices, route.arcs) == (0, ["Au"], [])


def test_a_matrix_with_a_limit_and_a_sum(graph):
    times, metres = graph.matrix(
        pd.Series(["Bonn", "Köln"]), ("Köln", "Ulm", "Köln"), 200.5, sum="metres"
    )
    assert times.tolist() == [[20, INF, 20], [0, 200.5, 0]]
    assert metres.tolist() == [[33000, INF, 33000], [0, 440000, 0]]
    assert graph.matrix(["Bonn", "Köln"]).tolist() == [[0, 20], [30, 0]]
    assert graph.matrix([], ["Au"]).shape == (0, 1) and graph.matrix("Au", []).shape == (1, 0)


def test_paths_name_the_nearest_source_and_the_last_arc(graph):
    paths = graph.shortest_paths(["Ulm", "Bonn"], min_only=True)
    assert graph.ids.tolist() == ["Bonn", "Köln", "Ulm", "Au"]
    assert paths.sum("metres").tolist() == [0, 33000, 0, INF]
    for each in (
        paths,
        pickle.loads(pickle.dumps(graph.shortest_paths(["Ulm", "Bonn"], min_only=True))),
    ):
        assert each.origins.tolist() == ["Bonn", "Bonn", "Ulm", None]
        assert each.arcs.tolist() == [-9999, 1, -9999, -9999]
    assert graph.shortest_paths(["Ulm", "Au"]).arcs[:, "Köln"].tolist() == [2, 3]


def test_integer_origins_are_ids_and_not_places():
    graph = stepwave.Graph(pd.DataFrame({"from": [10, 30, 50], "to": [20, 40, 10]}))
    assert graph.shortest_paths([10, 30], min_only=True).origins.tolist() == [10, 10, 30, 30, -9999]


def test_reversed_gives_distances_to_a_vertex(graph):
    paths = graph.reversed().shortest_paths("Bonn")
    assert paths.distances.tolist() == [0, 30, 230.5, 80]
    assert paths.arcs.tolist() == [-9999, 0, 2, 3]


def test_new_weights_go_by_arc_id_and_the_old_stay_as_a_column(graph):
    assert graph.weights().tolist() == [30, 20, 200.5, 50]
    closed = graph.with_weights([1, INF, 2, 3]).prepare()
    assert closed.weights().tolist() == [1, INF, 2, 3]
    route = closed.route("Bonn", "Ulm")
    assert (route.distance, route.arcs, route.sum("cost")) == (3, [0, 2], 230.5)
    assert closed.with_weights("cost").route("Bonn", "Ulm").arcs == [1, 2]
    assert graph.route("Bonn", "Ulm").distance == 220.5


def test_two_weights_in_a_row_are_not_lost_in_silence():
    edges = {"source": [1, 2], "target": [2, 3], "cost": [5, -1], "reverse_cost": [6, 7]}
    graph = stepwave.Graph(pd.DataFrame(edges | {"cost_s": [50, -1], "reverse_cost_s": [60, 70]}))
    with pytest.raises(ValueError, match="backward=False or backward=True"):
        graph.weights()
    forward, backward = graph.weights(backward=False), graph.weights(backward=True)
    assert (forward.tolist(), backward.tolist()) == ([5, 7], [6, 7])
    with pytest.raises(ValueError, match="Give the way back too"):
        graph.with_weights(forward)
    assert graph.with_weights(2 * forward, backward=2 * backward).route(3, 1).distance == 26
    assert graph.route(3, 1).sum("cost_s") == 130


@pytest.mark.parametrize("kind", ["coo", "csr", "csc", "tuple"])
@pytest.mark.parametrize("directed", [True, False])
@pytest.mark.parametrize("last", [4.5, INF])
def test_an_arc_id_indexes_the_arrays_that_were_given(kind, directed, last):
    tails, heads, weights = (
        np.array([2, 0, 1, 0]),
        np.array([0, 2, 2, 1]),
        np.array([1, 9, last, 3]),
    )
    matrix = sparse.coo_array((weights, (tails, heads)))
    data = (tails, heads, weights) if kind == "tuple" else matrix.asformat(kind)
    graph = stepwave.Graph(data, directed=directed)
    assert graph.weights().tolist() == (weights if kind == "tuple" else data.data).tolist()
    assert graph.weights()[graph.arc_ids()].tolist() == graph.arcs()[2].tolist()


def test_duplicates_that_are_summed_have_the_first_ones_id():
    graph = stepwave.Graph(sparse.coo_array(([1.0, 2, 4], ([1, 0, 1], [0, 1, 0]))))
    assert graph.weights().tolist() == [5, 2, INF]


def test_a_dropped_row_keeps_its_place(streets):
    streets.iloc[0, 2] = np.nan
    with pytest.warns(UserWarning, match="dropped"):
        graph = stepwave.Graph(streets, skip_missing=True)
    assert graph.weights().tolist() == [INF, 20, 200.5, 50]


def test_arc_ids_can_be_declined(streets):
    graph = stepwave.Graph(streets, arc_ids=False)
    route = graph.route("Bonn", "Ulm")
    assert route.vertices == ["Bonn", "Köln", "Ulm"] and graph.columns == []
    for ask in lambda: route.arcs, graph.weights, lambda: graph.shortest_paths("Au").arcs:
        with pytest.raises(ValueError, match="arc.ids"):
            ask()


def test_integers_stay_exact():
    graph = stepwave.Graph(([0, 1], [1, 2], [2**53, 1])).prepare()
    assert graph.route(0, 2).distance == 2**53 + 1
    assert graph.matrix([0], [2], exact=True).tolist() == [[2**53 + 1]]
    assert graph.with_weights(graph.weights(exact=True) + 1).route(0, 2).distance == 2**53 + 3


def test_a_negative_cycle_is_told_in_the_users_ids():
    graph = stepwave.Graph(
        pd.DataFrame({"from": ["a", "b", "c"], "to": ["b", "a", "d"], "weight": [1, -2, -3]})
    )
    assert graph.route("c", "d").distance == -3
    with pytest.raises(stepwave.NegativeCycleError, match="a -> b|b -> a"):
        graph.matrix(["a"])


@pytest.mark.parametrize(
    ("ask", "message"),
    [
        (lambda graph: graph.pair_distances(["Au"], ["Au", "Ulm"]), "1 sources and 2 targets"),
        (lambda graph: graph.matrix(["Au", "Mainz"]), "No vertex has the id 'Mainz'"),
        (lambda graph: graph.matrix(["Au"], sum="name"), 'no column "name".*"metres"'),
        (lambda graph: graph.matrix(["Au"], limit=-1), "zero or more"),
        (lambda graph: graph.matrix(pd.DataFrame({"Au": [1]})), "not as a whole table"),
        (lambda graph: graph.with_weights(graph.arcs()[2]), "each of the 4 arc ids, and not 6"),
        (lambda graph: graph.with_weights("metres"), "arc id 3 is NaN"),
        (lambda graph: graph.prepare(only="pairs"), '"trees" or "routes"'),
    ],
)
def test_bad_questions_are_refused(streets, ask, message):
    with pytest.raises(ValueError, match=message):
        ask(stepwave.Graph(streets))


def test_a_saved_graph_has_its_ids_its_columns_and_its_preparation(graph, tmp_path):
    graph.save(tmp_path / "a.stepwave")
    loaded = stepwave.Graph(tmp_path / "a.stepwave")
    assert loaded.cache_state("routes") == graph.cache_state("routes")
    assert (loaded.ids.tolist(), loaded.columns) == (
        graph.ids.tolist(),
        ["cost", "metres", "oneway"],
    )
    assert loaded.route("Bonn", "Ulm").sum("metres") == 473000
    (tmp_path / "cut.stepwave").write_bytes((tmp_path / "a.stepwave").read_bytes()[:-1])
    with pytest.raises(ValueError, match="cut short"):
        stepwave.Graph(tmp_path / "cut.stepwave")


@pytest.mark.parametrize("name", ["a.stepwave", "a.csv", "a.wel", "a.gr", "a.mtx", "a.wsg"])
@pytest.mark.parametrize(
    "ids", [[7, -3], ["1", "2"], ["Köln", "NA"], ["7", "7.0"], [" a", "a\nb"], ["=1", "#x"]]
)
def test_ids_come_back_from_any_file_with_their_types(ids, name, tmp_path):
    nx = pytest.importorskip("networkx")
    stepwave.Graph(nx.DiGraph([(*ids, {"weight": 3})])).save(tmp_path / name)
    again = stepwave.Graph(tmp_path / name)
    assert set(again.ids.tolist()) == set(ids)
    assert again.route(*ids).distance == 3


@pytest.mark.parametrize("ids", [[(0, 1), 5], [1, "a"], [0.5, 1.5]])
def test_ids_that_no_file_can_hold_are_refused(ids, tmp_path):
    graph = stepwave.Graph(pd.DataFrame({"from": ids[:1], "to": ids[1:]}))
    with pytest.raises(ValueError, match="would not come back"):
        graph.save(tmp_path / "a.stepwave")
    assert not list(tmp_path.iterdir())


def test_progress_is_reported_and_an_exception_from_it_ends_the_call():
    graph = stepwave.Graph.generate("road:n=30000")
    reports = []
    graph.matrix(range(2000), range(50), progress=lambda *step: reports.append(step))
    assert reports[-1] == ("rows", 2000, 2000)

    def interrupt(*_):
        raise KeyboardInterrupt

    graph.clear_cache()
    with pytest.raises(KeyboardInterrupt):
        graph.prepare(progress=interrupt)
    assert graph.route(0, 29999).distance == graph.distances(0)[29999]
