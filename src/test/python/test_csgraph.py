"""stepwave.csgraph, with SciPy's own tests and with SciPy as the oracle."""

import inspect

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from scipy import sparse
from scipy.sparse import csgraph as theirs

import stepwave
from stepwave import csgraph as ours

NAMES = ["dijkstra", "shortest_path", "bellman_ford", "johnson"]


def test_scipys_own_tests_pass(python):
    program = f"""
        import sys, pytest, scipy.sparse.csgraph, stepwave.csgraph
        for name in {NAMES}:
            setattr(scipy.sparse.csgraph, name, getattr(stepwave.csgraph, name))
        tests = "scipy.sparse.csgraph.tests.test_shortest_path"
        code = pytest.main(["-q", "-p", "no:faulthandler", "--pyargs", tests])
        print(sys.modules[tests].dijkstra.__module__)
        assert code == 0
    """
    assert python(program).endswith("stepwave.csgraph")


@pytest.mark.parametrize("name", NAMES)
def test_the_parameters_are_scipys(name):
    documented = getattr(theirs, name).__doc__.split("(", 1)[1].split(")", 1)[0]
    scipys = eval(f"lambda {' '.join(documented.split())}: None", {"np": np})
    found = inspect.signature(getattr(ours, name)).parameters.values()
    expected = inspect.signature(scipys).parameters.values()
    assert [(p.name, p.default) for p in found] == [(p.name, p.default) for p in expected]


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("indices", [None, 3, -1, [2], [[0, 1], [1, 5]], [], 2.0])
@pytest.mark.parametrize("directed", [True, False])
def test_results_have_scipys_values_shapes_and_types(random, name, indices, directed):
    matrix = sparse.random_array((20, 20), density=0.15, rng=random)
    dense = matrix.toarray()
    dense[0, 1:4] = 1e-9, np.inf, np.nan
    for data in (
        matrix,
        matrix.tocsc(),
        matrix.astype("f"),
        dense,
        np.ma.masked_equal(dense[4:, 4:], 0),
    ):
        options = {"indices": indices, "directed": directed, "return_predecessors": True}
        found, expected = (
            getattr(ours, name)(data, **options),
            getattr(theirs, name)(data, **options),
        )
        assert type(found) is tuple
        assert (found[0].shape, found[0].dtype) == (expected[0].shape, expected[0].dtype)
        np.testing.assert_allclose(found[0], expected[0], 1e-14)
        assert_array_equal(found[1], expected[1], strict=True)


@pytest.mark.parametrize(
    "options",
    [
        {"indices": [1, 7], "min_only": True, "return_predecessors": True},
        {"indices": [], "min_only": True, "return_predecessors": True},
        {"min_only": True},
        {"limit": 0.7},
        {"unweighted": True, "limit": 2},
    ],
)
def test_dijkstras_own_options_do_the_same(random, options):
    matrix = sparse.random_array((20, 20), density=0.2, rng=random, format="csr")
    matrix.data[:3] = np.nan, np.inf, 0
    for pair in zip(
        ours.dijkstra(matrix, **options), theirs.dijkstra(matrix, **options), strict=True
    ):
        assert_array_equal(*pair, strict=True)


def test_a_cycle_that_no_source_reaches_stops_johnson_alone():
    matrix = np.array([[0, 0, 0], [0, 0, -2], [0, 1, 0]])
    assert ours.bellman_ford(matrix, indices=0).tolist() == [0, np.inf, np.inf]
    for function in ours.johnson, ours.shortest_path, theirs.johnson:
        with pytest.raises(theirs.NegativeCycleError):
            function(matrix, indices=0)
    with pytest.raises(stepwave.NegativeCycleError) as raised:
        ours.bellman_ford(matrix, indices=1)
    assert sorted(raised.value.cycle) == [1, 2]


@pytest.mark.parametrize("options", [{"indices": 2}, {"indices": [-3]}, {"limit": -1}])
def test_mistakes_get_scipys_messages(options):
    messages = []
    for function in ours.dijkstra, theirs.dijkstra:
        with pytest.raises(ValueError) as raised:
            function(np.ones((2, 2)), **options)
        messages.append(str(raised.value))
    assert messages[0] == messages[1]


def test_the_other_names_are_scipys():
    assert ours.connected_components is theirs.connected_components
    assert ours.NegativeCycleError is theirs.NegativeCycleError
    assert not hasattr(ours, "no_such_function")


@pytest.mark.parametrize("name", NAMES)
def test_a_mask_that_hides_nothing_leaves_every_entry_an_arc(name):
    matrix = np.ma.masked_equal([[0, 2, 9], [3, 0, 0], [1, 1, 0]], 7)
    assert getattr(ours, name)(matrix).tolist() == [[0, 2, 2], [1, 0, 0], [1, 1, 0]]
