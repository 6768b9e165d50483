"""Frames, displays, pickles, progress, counts and costs that depend on the time."""

import math
import pickle

import numpy as np
import pandas as pd
import pytest

import stepwave

FERRY = pd.DataFrame(
    [("quay", "island", 0, 90), ("quay", "island", 30, 20), ("island", (7, 7), 0, 5)],
    columns=["source", "target", "departure", "weight"],
)


@pytest.fixture
def roads():
    big = 2**60 + 1
    columns = {"from": [big, 2, 9], "to": [2, 3, 3], "cost": [1, 2, 5], "toll": [0.5, 1, 0]}
    return stepwave.Graph(pd.DataFrame(columns), weight_column="cost"), big


def test_a_tree_as_a_frame_keeps_large_ids_whole(roads):
    graph, big = roads
    frame = graph.shortest_paths(big).to_frame()
    assert frame["distance"].to_dict() == {2: 1, 3: 3, 9: math.inf, big: 0}
    assert frame["parent"].dropna().to_dict() == {2: big, 3: 2}
    both = graph.shortest_paths([9, big], exact=True).to_frame()
    assert both.index.names == ["source", "vertex"]
    assert both["distance"].dropna().to_dict() == {
        (9, 3): 5, (9, 9): 0, (big, 2): 1, (big, 3): 3, (big, big): 0
    }  # fmt: skip


def test_ids_that_are_tuples_stay_whole_in_frames():
    graph = stepwave.Graph(pd.DataFrame({"source": [(0, 0)], "target": [(0, 1)], "weight": [2]}))
    assert graph.shortest_paths((0, 0)).to_frame()["parent"].dropna().to_dict() == {(0, 1): (0, 0)}
    assert len(graph.shortest_paths([(0, 0), (0, 1)]).to_frame()) == 4
    assert graph.route((0, 0), (0, 1)).to_frame().to_numpy().tolist() == [[(0, 0), (0, 1), 0]]


def test_routes_pairs_and_matrices_as_frames(roads):
    graph, big = roads
    assert graph.route(big, 3).to_frame().to_numpy().tolist() == [[big, 2, 0], [2, 3, 1]]
    assert graph.route(3, big).to_frame().empty
    pairs = graph.pair_distances([big], [3], sum="toll", as_frame=True)
    assert pairs.to_dict("records") == [{"source": big, "target": 3, "distance": 3, "toll": 1.5}]
    distances, tolls = graph.matrix([big, 9], [2, 3], sum="toll", as_frame=True)
    assert distances.loc[9].tolist() == [math.inf, 5] and tolls.loc[big, 3] == 1.5
    assert graph.matrix([9], [2, 3], exact=True, as_frame=True).loc[9].tolist() == [pd.NA, 5]


def test_a_display_is_short_and_leaves_ids_as_text():
    names = ["<script>$x$", *map("v{}".format, range(30))]
    graph = stepwave.Graph(pd.DataFrame({"source": names[:-1], "target": names[1:]}))
    shown = graph, graph.shortest_paths(names[0]), graph.route(names[0], names[-1])
    for each in *shown, graph.shortest_paths(names[:2]):
        html = each._repr_html_()
        assert "&lt;script&gt;<span>$</span>x" in html and "<script" not in html
        assert html.count("<tr>") == 11 and "more</p>" in html
    assert "No route" in graph.route("v3", "v1")._repr_html_()


def test_a_pickled_graph_keeps_its_ids_columns_and_closed_arcs(roads):
    graph, big = roads
    copy = pickle.loads(pickle.dumps(graph.with_weights([1, math.inf, 5])))
    assert (copy.reading, set(copy.columns)) == (graph.reading, {"cost", "toll"})
    assert copy.route(big, 3).distance == math.inf
    assert copy.with_weights("toll").route(big, 3).distance == 1.5
    bare = stepwave.Graph([[0, 2], [0, 0]], arc_ids=False, directed=False)
    assert pickle.loads(pickle.dumps(bare)).distances(1).tolist() == [2, 0]


def test_a_pickled_graph_keeps_what_was_prepared():
    graph = stepwave.Graph.generate("road:n=20000").prepare(only="routes")
    copy = pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(graph))))
    assert copy.cache_state("routes") == "prepared"
    assert np.array_equal(copy.matrix(range(1, 9)), graph.matrix(range(1, 9)))


def test_joblibs_processes_search_one_graph(python):
    pytest.importorskip("joblib")
    program = """
        import joblib, stepwave
        graph = stepwave.Graph([[0, 2], [3, 0]])
        searches = (joblib.delayed(graph.shortest_paths)(source) for source in (0, 1))
        print([paths.distances.tolist() for paths in joblib.Parallel(2)(searches)])
    """
    assert python(program) == "[[0.0, 2.0], [3.0, 0.0]]"


def test_a_forked_pool_that_is_sent_a_graph_raises_and_does_not_hang(python):
    program = """
        import multiprocessing, stepwave
        graph = stepwave.Graph([[0]])
        with multiprocessing.get_context("fork").Pool(1) as pool:
            try:
                pool.map(graph.distances, [0])
            except stepwave.JavaNotAvailableError as error:
                print(error)
    """
    assert "forked" in python(program)


def test_searches_and_reading_report_their_progress(tmp_path):
    graph, steps = stepwave.Graph.generate("square:scale=14"), []
    graph.distances(range(200), progress=lambda *step: steps.append(step))
    assert steps == sorted(steps) and steps[-1] == ("searching", 200, 200)
    graph.save(tmp_path / "grid.gr")
    stepwave.Graph(tmp_path / "grid.gr", progress=lambda *step: steps.append(step))
    size = (tmp_path / "grid.gr").stat().st_size
    assert steps[-1] == ("reading", size, size)


def test_a_parameter_shows_in_the_counts():
    path = stepwave.Graph((np.arange(100), np.arange(100) + 1, np.full(100, 2)))
    assert path.shortest_paths(0, algorithm="dijkstra").counts["relaxations"] == 100
    both = path.shortest_paths([0, 60], algorithm="dijkstra")
    assert (both.counts["relaxations"], both.from_source(-1).counts["relaxations"]) == (140, 40)
    narrow, wide = (path.shortest_paths(0, algorithm="delta", delta=width) for width in (1, 500))
    assert narrow.counts != wide.counts
    assert len(wide.counts_per_phase["requests"]) == wide.counts["phases"]
    for name, options in {"rho": {"rho": 4}, "multi-queue": {"queues": 3}}.items():
        assert path.distances(0, algorithm=name, **options)[-1] == 200
    with pytest.raises(ValueError, match="auto has no parameter delta"):
        path.distances(0, delta=3)


def test_costs_may_depend_on_the_time():
    ferry = stepwave.Graph(FERRY)
    for graph in ferry, pickle.loads(pickle.dumps(ferry)), ferry.prepare():
        assert graph.shortest_paths("quay", depart=10, verify=True).distance_to((7, 7)) == 45
        assert graph.route("quay", "island", depart=40).distance == 20
        assert graph.matrix(["quay"], ["island", "quay"], depart=0).tolist() == [[50, 0]]
    with pytest.raises(ValueError, match="needs fixed costs"):
        ferry.reversed()
    with pytest.raises(ValueError, match="needs fixed costs"):
        ferry.weights()
    least = stepwave.Graph(FERRY, departure_column="none")
    assert least.distances("quay").max() == 25
    with pytest.raises(ValueError, match="depart does not apply"):
        least.distances("quay", depart=0)


def test_the_arc_that_was_faster_at_the_time_is_named():
    rows = [(1, 2, 0, 50), (1, 2, 100, 1), (2, 1, 0, 9)]
    graph = stepwave.Graph(pd.DataFrame(rows, columns=FERRY.columns), directed=False)
    assert [graph.shortest_paths(1, depart=time).arcs[2] for time in (0, 100)] == [2, 0]


def test_the_weights_are_not_added_up_in_place_of_the_travel_times():
    with pytest.raises(ValueError, match='no column "weight"'):
        stepwave.Graph(FERRY).shortest_paths("quay", depart=0).sum("weight")


def test_a_forked_child_can_read_the_paths_that_it_inherits(python):
    program = """
        import multiprocessing, stepwave
        paths = stepwave.shortest_paths([[0, 2], [3, 0]], [0, 1])
        def route(row):
            return paths.from_source(row).path_to(0)
        with multiprocessing.get_context("fork").Pool(1) as pool:
            print(pool.map(route, [0, 1]))
    """
    assert python(program) == "[[0], [1, 0]]"


def test_a_masked_source_is_refused():
    with pytest.raises(ValueError, match="No vertex has the id"):
        stepwave.shortest_paths([[0, 2], [3, 0]], np.ma.masked_equal([0, 1], 1))


def test_a_frame_that_is_called_a_list_of_edges_has_fixed_costs_as_such_a_file_has():
    assert stepwave.Graph(FERRY, format="edges").route("quay", "island").distance == 20
