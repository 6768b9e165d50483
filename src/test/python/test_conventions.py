"""A frame is read by the rules that its file is: the tools' conventions, gaps, and matrices."""

import io
import os
import random
import warnings

import numpy as np
import pandas as pd
import pytest

import stepwave

pytestmark = pytest.mark.filterwarnings("error::UserWarning")


def frame(lines, **options):
    return pd.read_csv(io.StringIO(lines.replace("/", "\n")), **options)


def arcs(data, **options):
    graph = stepwave.Graph(data, **options)
    return ", ".join(
        sorted(
            f"{graph.ids[tail]}>{graph.ids[head]} {weight:g}"
            for tail, head, weight in zip(*graph.arcs(), strict=True)
        )
    )


@pytest.fixture(params=["frame", "file"])
def table(request, tmp_path):
    def file(lines):
        (tmp_path / "g.csv").write_text(lines.replace("/", "\n"))
        return tmp_path / "g.csv"

    return frame if request.param == "frame" else file


@pytest.mark.parametrize(
    ("lines", "options", "expected"),
    [
        ("destination,origin,distance/2,1,4", {}, "1>2 4"),
        ("source,target,cost,reverse_cost/1,2,5,6/2,3,-1,4", {}, "1>2 5, 2>1 6, 3>2 4"),
        ("source,target,cost,reverse_cost/2,3,-1,4", {"convention": "none"}, "2>3 -1"),
        ("source,target,cost/1,2,5/2,3,-1", {}, "1>2 5, 2>3 -1"),
        ("source,target,cost/1,2,5/2,3,-1", {"convention": "pgrouting"}, "1>2 5"),
        ("u,v,key,oneway,length/1,2,0,False,3/2,1,0,False,9", {}, "1>2 3, 2>1 9"),
        ("oneway,u,v,length/,1,2,1/yes,3,4,3/-1,4,5,4", {}, "1>2 1, 2>1 1, 3>4 3, 5>4 4"),
        ("oneway,u,v,length/no,1,2,1", {"direction_column": "none"}, "1>2 1"),
        (
            "from_node_id,to_node_id,directed,length/1,2,TRUE,1/3,2,FALSE,5",
            {},
            "1>2 1, 2>3 5, 3>2 5",
        ),
        ("from_stop_id,to_stop_id,is_bidirectional,length/a,b,1,3", {}, "a>b 3, b>a 3"),
        (
            "a_node,b_node,direction,time_ab,time_ba/1,2,1,3,/3,2,0,4,5/2,4,-1,,6",
            {"weight_column": "time"},
            "1>2 3, 2>3 5, 3>2 4, 4>2 6",
        ),
        ("Source,Target,Type,Weight/3,2,Undirected,1", {}, "2>3 1, 3>2 1"),
        (":START_ID(Person),:END_ID(City),cost:int/1,1,3", {}, "Person:1>City:1 3"),
        ("from,to,weight,direction/1,2,5,N/2,3,6,SW", {}, "1>2 5, 2>3 6"),
        (
            "from,to,up,down/1,2,5,3",
            {"weight_column": "up", "reverse_weight_column": "down"},
            "1>2 5, 2>1 3",
        ),
        ("from,to,weight/1e+05,2,1/3,100000,4", {}, "100000>2 1, 3>100000 4"),
    ],
)
def test_titles_give_the_same_graph_in_a_frame_and_in_a_file(table, lines, options, expected):
    assert arcs(table(lines), **options) == expected


@pytest.mark.parametrize(
    ("row", "options"), [("2,NA,1", {}), (",2,1", {}), ("2,3,", {}), ("2,3,-9", {"missing": -9})]
)
def test_a_row_with_a_gap_is_refused_or_dropped_and_counted(table, row, options):
    data = table(f"from,to,weight/1,2,5/{row}")
    with pytest.raises(ValueError, match="(Row 1|g.csv:3).*skip_missing=True"):
        stepwave.Graph(data, **options)
    with pytest.warns(UserWarning, match="1 row is dropped"):
        assert arcs(data, skip_missing=True, **options) == "1>2 5"


def test_a_column_that_may_change_the_graph_is_refused_until_it_is_settled(table):
    data = table("from,to,weight,direction/1,2,5,0/2,3,6,1")
    with pytest.raises(ValueError, match='"direction" has "0".*direction_column='):
        stepwave.Graph(data)
    assert arcs(data, direction_column="none") == "1>2 5, 2>3 6"
    assert arcs(data, direction_column="direction") == "1>2 5, 2>1 5, 2>3 6"


def test_the_graph_says_how_it_was_read(table):
    reading = stepwave.Graph(table("source,target,cost,reverse_cost/1,2,5,-1")).reading
    assert 'the way back is "reverse_cost"; as in pgRouting' in reading


def test_osmnx_keeps_the_ends_in_the_index():
    edges = pd.DataFrame(
        {"osmid": [[7, 8], 9], "oneway": [True, True], "length": [2.5, 4.0]},
        pd.MultiIndex.from_tuples([(1, 2, 0), (2, 3, 0)], names=["u", "v", "key"]),
    )
    assert arcs(edges) == "1>2 2.5, 2>3 4"


def test_names_that_look_like_gaps_or_numbers_stay_names():
    assert arcs(pd.DataFrame({"from": ["NA"], "to": ["ZA"]})) == "NA>ZA 1"
    assert (
        arcs(pd.DataFrame({"from": ["007", "1.10"], "to": ["7", "1.1"]})) == "007>7 1, 1.10>1.1 1"
    )
    assert arcs(pd.DataFrame({"from": ["NA"], "to": ["7.0"]}), literal_ids=True) == "NA>7.0 1"


def test_a_number_and_its_text_are_one_vertex_as_in_a_file():
    graph = stepwave.Graph(pd.DataFrame({"from": [1, 2], "to": ["2", "3"]}))
    assert graph.distances(1).tolist() == [0, 1, 2]


def test_unknown_titles_are_refused_until_the_columns_are_named():
    with pytest.raises(ValueError, match='"von", "nach", "km" with columns='):
        stepwave.Graph(frame("von,nach,km/a,b,3"))
    assert arcs(frame("von,nach,km/a,b,3"), columns=("von", "nach", "km")) == "a>b 3"


@pytest.mark.parametrize("options", [{}, {"index_col": 0}])
def test_a_frame_with_the_same_labels_on_both_sides_is_a_matrix(options):
    assert arcs(frame(",c,a,b/a,0,0,2/b,3,0,0/c,0,0,0", **options)) == "a>b 2, b>c 3"


def test_a_square_frame_without_labels_is_a_matrix_only_if_it_is_said_to_be():
    assert arcs(pd.DataFrame([(1, 2, 5), (2, 3, 1)])) == "1>2 5, 2>3 1"
    square = pd.DataFrame([(0, 1, 5), (1, 0, 2), (2, 0, 0)])
    with pytest.raises(ValueError, match="format="):
        stepwave.Graph(square)
    assert arcs(square, format="edges") == "0>1 5, 1>0 2, 2>0 0"
    assert arcs(square, format="matrix") == "0>1 1, 0>2 5, 1>0 1, 1>2 2, 2>0 2"


def test_three_triples_that_may_be_arcs_are_refused():
    triples = [(0, 1, 5), (1, 2, 1), (2, 0, 7)]
    for data in (triples, tuple(triples)):
        with pytest.raises(ValueError, match="may be arcs"):
            stepwave.Graph(data)
    assert (
        arcs(tuple(np.array(each) for each in zip(*triples, strict=True))) == "0>1 5, 1>2 1, 2>0 7"
    )
    assert arcs([[0, 1, 0], [0, 0, 2], [0, 0, 0]]) == "0>1 1, 1>2 2"


CELLS = {
    "cost": ["3", "0", "-1", "2.5", ""],
    "reverse_cost": ["4", "-1", "1.5"],
    "length": ["1", "7", "NA", "inf"],
    "oneway": ["yes", "no", "-1", ""],
    "directed": ["true", "false", ""],
    "is_bidirectional": ["0", "1"],
    "direction": ["1", "0", "-1"],
    "type": ["Directed", "Undirected"],
    "key": ["0", "1"],
    "time_ab": ["2", "5", ""],
    "time_ba": ["6", "8", ""],
    "name": ["High Street", ""],
}
ENDS = ["source target", "u v", "a_node b_node", "from_node_id to_node_id", "origin destination"]


def outcome(data, options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            return set(arcs(data, **options).split(", ")), bool(caught)
        except ValueError:
            return "refused"


def test_any_table_gives_one_graph_as_a_frame_and_as_a_file(tmp_path):
    first = int(os.environ.get("STEPWAVE_SEED", "1"))
    answered = 0
    for seed in range(first, first + 300):
        draw = random.Random(seed)
        ids = draw.choice([["1", "2", "30"], ["1", "2.0", "2", "3", ""], ["a", "b", "c"]])
        columns = dict.fromkeys(draw.choice(ENDS).split(), ids)
        columns |= draw.sample(sorted(CELLS.items()), draw.randint(1, 4))
        titles = draw.sample(list(columns), len(columns))
        rows = [[draw.choice(columns[title]) for title in titles] for _ in range(8)]
        text = "\n".join(map(",".join, [titles, *rows]))
        (tmp_path / "g.csv").write_text(text)
        options = {"skip_missing": draw.random() < 0.7, "directed": draw.random() < 0.8}
        from_file = outcome(tmp_path / "g.csv", options)
        assert outcome(frame(text), options) == from_file, f"STEPWAVE_SEED={seed}\n{text}"
        answered += from_file != "refused"
    assert answered > 100
