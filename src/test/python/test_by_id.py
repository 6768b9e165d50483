"""A graph with ids of its own answers in ids, and code that indexes by place is told so."""

import copy
import pickle

import numpy as np
import pandas as pd
import pytest

import stepwave

INF = np.inf


def line(*ids):
    """A one-way street whose arcs weigh 10, 20 and 30."""
    rows = [(a, b, 10 * (i + 1), 1) for i, (a, b) in enumerate(zip(ids, ids[1:], strict=False))]
    frame = pd.DataFrame(rows, columns=["from", "to", "cost", "stops"])
    return stepwave.Graph(frame, weight_column="cost")


KINDS = [(1, 2, 3, 4), (7, 0, -1, 2), ("d", "a", "c", "b"), ((0, 1), (0, 0), (1, 0), (1, 1))]


@pytest.mark.parametrize("ids", KINDS)
def test_every_array_of_a_search_is_indexed_by_id(ids):
    a, b, c, d = ids
    graph = line(*ids)
    paths = graph.shortest_paths(b)
    none = -9999 if isinstance(a, int) else None
    assert [paths.sum("stops")[id] for id in ids] == [INF, 0, 1, 2]
    for each in (
        paths,
        pickle.loads(pickle.dumps(paths)),
        graph.shortest_paths([a, b]).from_source(1),
    ):
        distances, predecessors = each
        assert [distances[id] for id in ids] == [INF, 0, 20, 50]
        assert [predecessors[id] for id in ids] == [none, none, b, c]
        assert [each.origins[id] for id in ids] == [none, b, b, b]
        assert [each.arcs[id] for id in ids] == [-9999, -9999, 1, 2]
        assert distances[predecessors[d]] == 20
        assert distances[[d, c]].tolist() == [50, 20]
        assert predecessors[[d, c]].tolist() == [c, b]
    assert graph.distances(b)[graph.ids].tolist() == paths.distances.tolist()
    assert pickle.loads(pickle.dumps(paths.distances))[d] == 50


def test_what_is_computed_from_a_result_keeps_its_ids():
    graph = line(1, 2, 3, 4)
    distances = graph.distances(2)
    assert (distances / 10 + graph.distances(1))[3] == 32
    assert not np.isfinite(distances)[1] and (distances > 20)[4]
    assert np.where(np.isinf(distances), -1, distances).astype(int)[1] == -1
    assert distances[distances < INF][4] == distances.round()[4] == 50
    rows = graph.distances([1, 3])
    assert rows.min(axis=0)[4] == np.minimum.reduce(rows)[4] == 30
    assert rows.argmin(axis=0)[3] == 1 and rows.T[2, 0] == 10
    assert rows[..., None].shape == (2, 4, 1) and rows[..., 4].tolist() == [60, 30]
    assert [row[4] for row in rows] == [60, 30]
    predecessors = graph.shortest_paths(1).predecessors
    assert (predecessors.copy()[4], np.zeros_like(predecessors)[4]) == (3, 0)
    changed = copy.copy(distances)
    changed[np.isinf(changed)] = 0
    changed[2] = 5
    changed *= 2
    assert (changed.tolist(), changed[3], distances[1]) == ([0, 10, 40, 100], 40, INF)


@pytest.mark.parametrize(
    "by_place",
    [
        lambda graph, d, p: d[0],
        lambda graph, d, p: d[-1],
        lambda graph, d, p: d[1:],
        lambda graph, d, p: d[graph.vertex(3)],
        lambda graph, d, p: d[[graph.vertex(3), graph.vertex(4)]],
        lambda graph, d, p: d[d.argmax()],
        lambda graph, d, p: d[np.argsort(d)[1:]],
        lambda graph, d, p: d[np.flatnonzero(d > 0)[0]],
        lambda graph, d, p: d[np.where(d > 0)],
        lambda graph, d, p: [d[v] for v in np.flatnonzero(d > 0)],
        lambda graph, d, p: d[graph.arcs()[1]],
        lambda graph, d, p: d[p[d > 10]],
        lambda graph, d, p: d[p.tolist()[2]],
        lambda graph, d, p: d[p],
        lambda graph, d, p: p == 2,
        lambda graph, d, p: 2 in d,
        lambda graph, d, p: d * pd.Series([1, 2, 3, 4], [4, 3, 2, 1]),
        lambda graph, d, p: d[pd.Series([True, False, False, False], [4, 3, 2, 1])],
        lambda graph, d, p: d.sort(),
        lambda graph, d, p: d + line(2, 3, 4, 5).distances(2),
    ],
)
def test_what_would_change_its_meaning_fails(by_place):
    graph = line(1, 2, 3, 4)
    distances, predecessors = graph.shortest_paths(1)
    with pytest.raises((KeyError, TypeError, ValueError, AttributeError), match="asarray|graph"):
        by_place(graph, distances, predecessors)


def test_as_a_whole_a_result_is_the_plain_array():
    graph = line(1, 2, 3, 4)
    paths = graph.shortest_paths(1)
    distances, predecessors = paths
    assert type(np.asarray(distances)) is np.ndarray
    assert np.asarray(distances)[graph.vertex(2)] == 10
    assert np.asarray(predecessors).tolist() == predecessors.tolist() == [-9999, 0, 1, 2]
    assert dict(zip(paths.ids, distances, strict=True)) == {1: 0, 2: 10, 3: 30, 4: 60}
    assert (len(distances), distances.shape, distances.dtype) == (4, (4,), np.float64)
    assert (distances.max(), np.median(distances), np.sort(-distances)[0]) == (60, 20, -60)
    assert graph.ids[distances.argmax()] == 4 and graph.ids[distances < 20].tolist() == [1, 2]
    assert graph.ids[predecessors[predecessors >= 0]].tolist() == [1, 2, 3]
    assert (predecessors == graph.vertex(2)).tolist() == [False, False, True, False]
    assert graph.weights()[paths.arcs[paths.arcs != -9999]].tolist() == [10, 20, 30]
    assert pd.Series(distances, paths.ids)[4] == 60
    assert pd.DataFrame({"id": paths.ids, "d": distances}).assign(e=distances).e.sum() == 100
    np.testing.assert_array_equal(distances, [0, 10, 30, 60])


def test_a_list_of_sources_or_targets_is_indexed_by_id_or_by_position():
    graph = line("a", "b", "c", "d")
    matrix, sums = graph.matrix(["b", "a"], ["d", "c"], sum="stops")
    assert matrix["a", "d"] == matrix["a"]["d"] == matrix[1, 0] == matrix[-1][0] == 60
    assert sums["b", "c"] == 1 and matrix[:1, ::-1].tolist() == [[20, 50]]
    assert matrix.min(axis=1)["a"] == 30 and matrix[[0, 1], matrix.argmin(axis=1)].tolist() == [
        20,
        30,
    ]
    assert pd.DataFrame(matrix, ["b", "a"], ["d", "c"]).loc["a", "c"] == 30
    rows = graph.shortest_paths(["b", "a"])
    assert rows.distances["a", "c"] == rows.distances[1]["c"] == 30
    assert rows.predecessors["a", "c"] == "b"
    assert rows.predecessors[:, "b"].tolist() == [None, "a"]
    with pytest.raises(KeyError, match="not among"):
        matrix["c", "d"]


def test_a_key_that_is_both_an_id_and_another_position_is_refused():
    matrix = line(1, 2, 3, 4).matrix([1, 2, 3])
    with pytest.raises(KeyError, match="loc"):
        matrix[1, 2]
    assert matrix.loc[1, 2] == 10 and np.asarray(matrix)[1, 2] == 20


def test_where_ids_are_places_results_are_plain_arrays():
    for graph in line(0, 1, 2, 3), stepwave.Graph([[0, 2], [0, 0]]):
        paths = graph.shortest_paths(0)
        arrays = *paths, paths.origins, paths.arcs, graph.matrix([0, 1]), graph.arcs()[0]
        assert {type(array) for array in arrays} == {np.ndarray}
