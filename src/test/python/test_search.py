"""The options of a search, and its result."""

import doctest
import pickle
import weakref
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal
from scipy import sparse
from scipy.sparse import csgraph

import stepwave

inf = np.inf


@pytest.fixture(scope="module")
def line():
    return stepwave.Graph((np.arange(3), [1, 2, 3], [10, 20, 30]))


def test_what_searches_keep_can_be_measured_and_dropped():
    graph = stepwave.Graph.generate("square:scale=12")
    assert graph.cache_bytes() == 0
    before = graph.distances(0, target=1)
    assert graph.cache_bytes() >= 4 * 2**12
    graph.clear_cache()
    assert graph.cache_bytes() == 0
    assert_array_equal(graph.distances(0, target=1), before)


def test_a_graph_is_prepared_on_request_within_a_budget():
    graph = stepwave.Graph.generate("square:scale=17")
    graph.prepare_automatically(False)
    before = graph.distances(range(10))
    assert graph.cache_state() == "not prepared"
    assert graph.prepare(budget=1000).cache_state() == "over budget"
    assert graph.prepare(budget=10**30, threads=1, only="trees").cache_state() == "prepared"
    assert graph.cache_parts()["contraction"] > graph.cache_bytes() / 2
    assert_array_equal(graph.distances(range(10)), before)
    with pytest.raises(ValueError, match="zero or more bytes"):
        graph.prepare(budget=-1)


def test_an_error_is_told_by_its_kind_and_not_by_its_words(tmp_path):
    with pytest.raises(ValueError, match="no such file"):
        stepwave.Graph(tmp_path / "-Xmx.csv")


def test_a_target_or_a_limit_leaves_the_farther_vertices_unreached(line):
    assert line.distances(0, target=2).tolist() == [0, 10, 30, inf]
    assert line.shortest_paths(0, limit=29.5).predecessors.tolist() == [-9999, 0, -9999, -9999]
    assert line.shortest_paths(0, limit=29).path_to(2) == []


def test_bfs_counts_arcs(line):
    assert line.distances(0, algorithm="bfs", threads=1).tolist() == [0, 1, 2, 3]


def test_exact_distances_keep_all_their_bits():
    graph = stepwave.Graph((np.array([0, 1, 3]), [1, 2, 0], [2**60, 1, 1]))
    paths = graph.shortest_paths(0, exact=True)
    assert paths.distances.tolist() == [0, 2**60, 2**60 + 1, 2**63 - 1]
    assert [paths.distance_to(2), paths.distance_to(3)] == [2**60 + 1, inf]
    assert graph.shortest_paths(0, exact=True, limit=2**60 + 1).path_to(2) == [0, 1, 2]
    with pytest.raises(ValueError, match="need integer weights"):
        stepwave.shortest_paths([[0, 0.5], [0, 0]], 0, exact=True)


@pytest.mark.parametrize("weight", [2.0**31, -(2.0**31), 1e300, -0.0])
def test_a_whole_float_at_the_edge_of_the_integers_keeps_its_value(weight):
    assert stepwave.Graph(([0], [1], [weight])).distances(0).tolist() == [0, weight]


def test_negative_weights_get_bellman_fords_distances():
    random = np.random.default_rng(3)
    tails, heads = np.unique(random.integers(0, 60, (2, 300)), axis=1)
    potential = random.integers(0, 50, 60)
    weights = random.integers(0, 9, len(tails)) + potential[tails] - potential[heads]
    matrix = sparse.coo_array((weights, (tails, heads)), (60, 60))
    assert_array_equal(stepwave.Graph(matrix).distances(range(60)), csgraph.bellman_ford(matrix))


@pytest.mark.parametrize("source", ["start", ["end", "start", "end"]])
def test_a_negative_cycle_is_spelt_out_in_the_users_ids(source):
    table = pd.DataFrame([("start", "a", 1), ("a", "b", 2), ("b", "a", -3), ("b", "end", 1)])
    with pytest.raises(
        stepwave.NegativeCycleError, match="-1: (a -> b -> a|b -> a -> b)"
    ) as raised:
        stepwave.shortest_paths(table, source)
    error = pickle.loads(pickle.dumps(raised.value))
    assert (sorted(error.cycle), error.weight) == (["a", "b"], -1)


def test_several_sources_give_a_row_each(line):
    paths = line.shortest_paths([2, 0])
    assert paths.from_source(1).path_to(2) == [0, 1, 2]
    assert line.distances([]).shape == (0, 4)
    with pytest.raises(ValueError, match="from_source"):
        paths.path_to(2)


@pytest.mark.parametrize(
    ("source", "options", "message"),
    [
        (4, {}, "id 4. The ids are the integers 0 to 3"),
        (0.5, {}, "id 0.5"),
        (np.array([True, False, False, True]), {}, "id True"),
        ([], {"min_only": True}, "at least one source"),
        (0, {"target": "far"}, "id 'far'"),
        (0, {"limit": -1}, "zero or more"),
        (0, {"limit": np.nan}, "zero or more"),
        ([0, 1], {"threads": 0}, "threads must be from 1"),
        (0, {"algorithm": "best"}, "These are: auto"),
        (0, {"directed": False}, "when the Graph is made"),
    ],
)
def test_a_bad_question_is_refused_with_its_cause(line, source, options, message):
    with pytest.raises(ValueError, match=message):
        stepwave.shortest_paths(line, source, **options)


def test_an_unknown_keyword_is_refused_with_those_there_are(line):
    with pytest.raises(TypeError, match="'unweighted'.*algorithm"):
        stepwave.shortest_paths(line, 0, unweighted=True)
    with pytest.raises(TypeError, match="'directed'.*limit"):
        line.distances(0, directed=False)
    with pytest.raises(TypeError, match="'limit'.*directed"):
        stepwave.Graph([[0]], limit=1)


def test_many_threads_may_search_one_graph():
    graph = stepwave.Graph.generate("random4:scale=12")
    tails, heads, weights = graph.arcs()
    starts = np.searchsorted(tails, np.arange(len(graph.ids) + 1))
    matrix = sparse.csr_array((weights.astype(float), heads, starts))
    with ThreadPoolExecutor(8) as pool:
        rows = list(pool.map(graph.distances, graph.ids[:32]))
    assert_array_equal(rows, csgraph.dijkstra(matrix, indices=range(32)))


def test_java_keeps_no_hold_on_an_array(line):
    weights = np.array([0.5])
    stepwave.Graph(([0], [1], weights))
    arrays = [weakref.ref(weights), weakref.ref(line.distances(0))]
    del weights
    assert [array() for array in arrays] == [None, None]


def test_a_result_can_be_pickled(line):
    paths = line.shortest_paths([1, 2])
    copy = pickle.loads(pickle.dumps(paths))
    assert copy.from_source(0).path_to(3) == [1, 2, 3]
    assert copy.counts == paths.counts and copy.to_frame().equals(paths.to_frame())


def test_the_packages_example_runs():
    assert tuple(doctest.testmod(stepwave)) == (0, 3)
