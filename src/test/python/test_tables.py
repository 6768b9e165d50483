"""Tables and files, whose vertices have ids."""

import numpy as np
import pandas as pd
import pytest

import stepwave

RHINE = [("Köln", "Bonn", 28.5), ("Bonn", "Koblenz", 62), ("Köln", "Koblenz", 99)]


@pytest.mark.parametrize("dtype", ["str", "object", "category"])
def test_a_table_of_names_answers_in_names(dtype):
    table = pd.DataFrame(RHINE, columns=["From", "To", "km"]).astype({"From": dtype, "To": dtype})
    paths = stepwave.shortest_paths(table, "Koblenz", directed=False, columns=("From", "To", "km"))
    assert paths.ids.tolist() == ["Köln", "Bonn", "Koblenz"]
    assert paths.distances.tolist() == [90.5, 62, 0]
    assert paths.path_to("Köln") == ["Koblenz", "Bonn", "Köln"]


@pytest.mark.parametrize(
    ("table", "distance"),
    [
        (pd.DataFrame({"id": [9], "Length": [5], "TO": ["b"], "from": ["a"]}), 5),
        (pd.DataFrame({"target": ["b"], "source": ["a"]}), 1),
        (pd.DataFrame([("a", "b", 5)]), 5),
        (pd.DataFrame([("a", "b", 5)], dtype=object), 5),
        (pd.DataFrame([("a", "b", 5)]).convert_dtypes(), 5),
    ],
)
def test_columns_are_found_by_name_or_by_order(table, distance):
    assert stepwave.shortest_paths(table, "a").distance_to("b") == distance


@pytest.mark.parametrize(
    "ids",
    [
        [2**62 + 1, -7, 2**62],
        [2**64 - 1, 2**64 - 2, 2**63],
        [2**63 + 1, 2**62 + 1, 2**62],
        [(0, 0), (0, 1), (1, 1)],
        [0.5, 1.5, 2.5],
        list(pd.date_range("2020-01-01", periods=3)),
    ],
)
def test_any_ids_come_back_unchanged(ids):
    table = pd.DataFrame({"source": ids[:2], "target": ids[1:], "weight": [1, 2]})
    paths = stepwave.shortest_paths(table, ids[0])
    assert (paths.path_to(ids[2]), paths.distance_to(ids[2])) == (ids, 3)


def test_integer_ids_are_in_ascending_order_and_others_are_refused():
    graph = stepwave.Graph(pd.DataFrame([(30, 10, 1), (10, 20, 1)]))
    assert (graph.ids.tolist(), graph.vertex(30), graph.vertex(20.0)) == ([10, 20, 30], 2, 1)
    for stranger in (15, -1, 2**70, "10"):
        with pytest.raises(ValueError, match=f"{stranger!r}. The ids are the integers 10 to 30"):
            graph.distances(stranger)


@pytest.mark.parametrize(
    ("table", "columns", "message"),
    [
        (pd.DataFrame(columns=["length", "time", "from", "to"]), None, "is the weight"),
        (pd.DataFrame(columns=["weight", "x", "y"]), None, "are the source"),
        (pd.DataFrame(RHINE), (0, "b"), 'no column "b"'),
        (pd.DataFrame(np.eye(3)), None, 'format="matrix"'),
        (pd.DataFrame(RHINE), "01", "columns must be"),
        (
            pd.DataFrame([("a", "b"), ("b", None)], [7, 8]),
            None,
            "Row 8 of the table: the target is missing",
        ),
        (pd.DataFrame([("a", "b", np.nan)]), None, "Row 0 of the table: the weight is missing"),
        (pd.DataFrame([("a", "b", -np.inf)], [4]), None, 'Row 4 .* "-inf" is not a number'),
        (pd.DataFrame([("a", "b", "12,5 km")]), None, '"12,5 km" is not a number'),
    ],
)
def test_a_bad_table_is_refused_with_its_cause(table, columns, message):
    with pytest.raises(ValueError, match=message):
        stepwave.Graph(table, columns=columns)


def test_an_error_of_the_search_names_the_users_ids():
    table = pd.DataFrame([("a", "b", 2**62), ("b", "c", 2**62)])
    with pytest.raises(ValueError, match="vertex c does not fit in a 64-bit integer"):
        stepwave.shortest_paths(table, "a")
    with pytest.raises(ValueError, match="the arc from a to b weighs -1"):
        stepwave.shortest_paths(pd.DataFrame([("a", "b", -1)]), "a", algorithm="dijkstra")


def test_a_file_keeps_its_ids_and_is_found_from_the_current_folder(tmp_path, monkeypatch):
    stepwave.Graph([[0]])
    monkeypatch.chdir(tmp_path)
    (tmp_path / "straßen.txt").write_text("Köln 007 2\n007 7 3\n", "utf-8")
    (tmp_path / "roads.gr").write_text("p sp 3 1\na 1 3 4\n")
    assert stepwave.shortest_paths("straßen.txt", "Köln").path_to("7") == ["Köln", "007", "7"]
    paths = stepwave.shortest_paths(tmp_path / "roads.gr", 3, directed=False, format="dimacs")
    assert (paths.ids.tolist(), paths.distances.tolist()) == ([1, 2, 3], [4, np.inf, 0])


@pytest.mark.parametrize(("columns", "distance"), [("b a km", 5), ((1, 0, 3), 7), ("b a", 1)])
def test_a_files_columns_can_be_chosen(tmp_path, columns, distance):
    (tmp_path / "roads.csv").write_text("a,b,km,minutes\n1,2,5,7\n")
    columns = columns.split() if isinstance(columns, str) else columns
    paths = stepwave.shortest_paths(tmp_path / "roads.csv", 2, columns=columns)
    assert paths.distance_to(1) == distance


def test_the_readers_doubts_are_refusals_that_options_settle(tmp_path):
    (tmp_path / "roads.txt").write_text("here there\na b\nb c\n")
    with pytest.raises(ValueError, match="here there.*header=True"):
        stepwave.Graph(tmp_path / "roads.txt")
    assert stepwave.Graph(tmp_path / "roads.txt", header=True).ids.tolist() == ["a", "b", "c"]


@pytest.mark.parametrize(("mark", "distance"), [(",", 1.234), (".", 1234)])
def test_a_files_decimal_mark_can_be_chosen(tmp_path, mark, distance):
    (tmp_path / "roads.csv").write_text("from;to;weight\na;b;1,234\n")
    paths = stepwave.shortest_paths(tmp_path / "roads.csv", "a", decimal_mark=mark)
    assert paths.distance_to("b") == distance


def test_costs_that_depend_on_the_time_are_not_taken_for_weights(tmp_path):
    (tmp_path / "trains.csv").write_text("source,target,departure,weight\na,b,0,5\n")
    with pytest.raises(ValueError, match="depart=0"):
        stepwave.shortest_paths(tmp_path / "trains.csv", "a")


def test_javas_complaint_about_a_file_is_a_value_error(tmp_path):
    (tmp_path / "roads.gr").write_text("p sp 3 1\na 1 3 far\n")
    with pytest.raises(ValueError, match=r"roads.gr:2: .*far"):
        stepwave.Graph(tmp_path / "roads.gr")
    with pytest.raises(ValueError, match="absent.gr"):
        stepwave.Graph(tmp_path / "absent.gr")


def test_new_york_gets_its_known_distances(new_york):
    paths = stepwave.shortest_paths(new_york, 1, exact=True)
    assert (paths.distances.sum(), paths.distance_to(264346)) == (186_686_642_878, 495_306)


@pytest.mark.parametrize("last", ["c", "NA", "7.0", " c", None])
def test_names_give_what_their_file_gives_whether_or_not_one_is_in_doubt(last, tmp_path):
    table = pd.DataFrame({"to": ["b", "7", "a"], "from": ["a", last, "b"], "km": [1, -2, np.inf]})
    table.to_csv(tmp_path / "roads.csv", index=False)
    outcomes = []
    for data in (table, table.astype({"to": "category"}), tmp_path / "roads.csv"):
        try:
            graph = stepwave.Graph(data)
            outcomes.append((graph.ids.tolist(), [each.tolist() for each in graph.arcs()]))
        except ValueError:
            outcomes.append("refused")
    read = (["a", "b", "c", "7"], [[0, 2], [1, 3], [1, -2]])
    assert outcomes == [read if last in ("c", " c") else "refused"] * 3
