"""A Series goes by its index, wherever one is taken."""

import pickle

import numpy as np
import pandas as pd
import pytest

import stepwave

INDEXES = {
    "plain": pd.RangeIndex(4),
    "sorted": pd.Index([2, 0, 3, 1]),
    "names": pd.Index(["A1", "B9", "A3", "K7"]),
    "levels": pd.MultiIndex.from_tuples([(1, 2), (2, 1), (1, 1), (2, 2)], names=["zone", "lane"]),
}


def roads(index=INDEXES["plain"]):
    rows = [("x", "y", 7, 70), ("a", "b", 1, 10), ("b", "c", 2, 20), ("a", "c", 30, 300)]
    return pd.DataFrame(rows, index, ["from", "to", "cost", "metres"])


@pytest.mark.parametrize("index", INDEXES)
@pytest.mark.parametrize("first_row", [0, 1])
@pytest.mark.parametrize("dtype", ["int64", "Int64", "Float64"])
def test_weights_and_sums_are_aligned(index, first_row, dtype):
    table = roads(INDEXES[index])
    metres = table["metres"].sort_values(ascending=False).astype(dtype)
    made = stepwave.Graph(table.iloc[first_row:], weight_column="cost", directed=False)
    for graph in made, pickle.loads(pickle.dumps(made)), made.reversed(), made.with_weights("cost"):
        assert graph.with_weights(metres).route("a", "c").distance == 30
        both = graph.with_weights(metres, backward=2 * metres)
        assert both.route("a", "c").distance + both.route("c", "a").distance == 90
        assert graph.route("a", "c").sum(metres) == 30
        assert graph.shortest_paths("a").sum(metres)["c"] == 30
        assert graph.matrix(["a"], ["c"], sum=metres)[1].tolist() == [[30]]
        assert graph.pair_distances(["a"], ["c"], sum=metres)[1].tolist() == [30]


def test_levels_go_by_their_names():
    table = roads(INDEXES["levels"])
    graph = stepwave.Graph(table, weight_column="cost")
    assert graph.with_weights(table["metres"].swaplevel()).weights().tolist() == [70, 10, 20, 300]


def test_a_series_that_cannot_be_aligned_is_refused(tmp_path):
    table = roads(INDEXES["sorted"])
    graph = stepwave.Graph(table, weight_column="cost")
    with pytest.raises(ValueError, match="lacks the label 2"):
        graph.with_weights(table["metres"].iloc[1:])
    graph.save(tmp_path / "roads.stepwave")
    with pytest.raises(ValueError, match="to_numpy"):
        stepwave.Graph(tmp_path / "roads.stepwave").with_weights(table["metres"])
    twice = roads(pd.Index([0, 1, 0, 1]))
    graph = stepwave.Graph(twice, weight_column="cost")
    assert graph.with_weights(twice["metres"]).route("a", "c").distance == 30
    with pytest.raises(ValueError, match="repeats labels"):
        graph.with_weights(twice["metres"].sort_values())


def test_series_side_by_side_are_aligned_if_they_have_the_same_labels():
    arcs = pd.DataFrame({"u": [0, 1, 0], "v": [1, 2, 2], "w": [1, 2, 30]}, [7, 5, 6])
    graph = stepwave.Graph((arcs.u, arcs.v, arcs.w[::-1]))
    assert graph.pair_distances(arcs.u, arcs.v[::-1]).tolist() == [1, 2, 3]
    assert graph.with_weights(2 * arcs.w.sort_index()).weights().tolist() == [2, 4, 60]
    stops = pd.Series([0, 1, 2])
    assert [route.distance for route in graph.routes(stops[:-1], stops[1:])] == [1, 2]


@pytest.mark.parametrize("directed", [True, False])
def test_a_road_that_was_loaded_as_closed_can_be_opened(directed):
    table = roads().assign(cost=[7, 5, 5, np.inf], planned=[np.nan, 5, 5, 1]).iloc[1:]
    made = stepwave.Graph(table, weight_column="cost", directed=directed)
    for graph in made, pickle.loads(pickle.dumps(made)), made.reversed().reversed():
        assert graph.route("a", "c").distance == 10
        assert graph.with_weights("planned").route("a", "c").distance == 1
        assert graph.with_weights(table["planned"]).route("a", "c").arcs == [2]
    arrays = stepwave.Graph(([0, 1], [1, 2], [np.inf, 2.5]), directed=directed)
    assert arrays.with_weights([1, 2]).distances(0).tolist() == [0, 1, 3]
