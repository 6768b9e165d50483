"""The command reads a Parquet file as stepwave.Graph does."""

import os
import subprocess
import sys
from datetime import timedelta
from decimal import Decimal

import pytest

import stepwave

pa = pytest.importorskip("pyarrow")
pq = pytest.importorskip("pyarrow.parquet")
ROADS = {"from": ["a", "b", "a"], "to": ["b", "c", "c"], "length": [1.5, 2.0, 7.0]}


@pytest.fixture
def solve(checkout):
    def run(file, source="a", **more):
        ended = subprocess.run(
            [sys.executable, "-m", "stepwave", "solve", file, "--source", str(source)],
            env=os.environ | {"PYTHONPATH": str(checkout / "src/main/python")},
            capture_output=True,
            timeout=120,
            **more,
        )
        return (ended.stderr if ended.returncode else ended.stdout).decode()

    return run


@pytest.fixture
def file(tmp_path):
    return tmp_path / "roads.parquet"


@pytest.mark.parametrize(
    "write",
    [
        lambda roads, file: roads.iloc[[2, 0, 1]].to_parquet(file),
        lambda roads, file: roads.set_index(["from", "to"]).to_parquet(file),
        lambda roads, file: roads.astype({"from": "category"}).to_parquet(file),
        lambda roads, file: roads.assign(wkb=b"\xff\0", tags=[[1]] * 3).to_parquet(file),
        lambda roads, file: roads.to_parquet(file, partition_cols=["from"]),
        lambda roads, file: roads.to_feather(file),
    ],
    ids=["shuffled", "ends in the index", "categories", "geometry", "folder", "feather"],
)
def test_what_pandas_writes_is_the_same_graph(solve, file, write):
    write(pytest.importorskip("pandas").DataFrame(ROADS), file)
    assert "c,3.5,b" in solve(file)
    assert stepwave.Graph(file).distances("a")["c"] == 3.5


def test_a_pipe_is_read(solve, file):
    pq.write_table(pa.table(ROADS), file)
    assert "c,3.5,b" in solve("-", input=file.read_bytes())


@pytest.mark.parametrize("kind", [int, Decimal])
def test_large_ids_keep_their_digits(solve, file, kind):
    first, second = 2**60 + 1, 2**60 + 2
    pq.write_table(pa.table({"from": [kind(first)], "to": [kind(second)], "length": [3]}), file)
    assert f"{second},3,{first}" in solve(file, first)


@pytest.mark.parametrize(
    ("weights", "words"),
    [
        ([1, None, 2], ":3: the weight is missing"),
        ([timedelta(minutes=5)] * 3, '"0:05:00" is not a number'),
        ([[3]] * 3, '"[3]" is not a number'),
    ],
)
def test_a_weight_that_is_no_number_is_refused(solve, file, weights, words):
    pq.write_table(pa.table(ROADS | {"length": weights}), file)
    assert words in solve(file)


def test_a_folder_must_be_one_table(solve, file, tmp_path):
    assert "this is a folder" in solve(tmp_path)
    pq.write_table(pa.table(ROADS), file)
    pq.write_table(pa.table({"from": ["a"], "to": ["c"]}), tmp_path / "trips.parquet")
    assert "different columns" in solve(tmp_path)
    with pytest.raises(ValueError, match="different columns"):
        stepwave.Graph(tmp_path)


def test_a_file_that_is_cut_short_is_refused_in_one_line(solve, file):
    pq.write_table(pa.table(ROADS), file)
    file.write_bytes(file.read_bytes()[:100])
    [line] = solve(file).splitlines()
    assert "this Parquet file cannot be read" in line


def test_titles_are_never_taken_for_an_arc(solve, file):
    pq.write_table(pa.table({"x": ["a", "y"], "y": ["y", "x"]}), file)
    assert solve(file) == "vertex,distance,parent\na,0,\ny,1,a\nx,2,y\n"
    pq.write_table(pa.table({"0": [1, 2], "1": [2, 0], "2": [5, 6]}), file)
    assert solve(file, 1) == "vertex,distance,parent\n0,11,2\n1,0,\n2,5,1\n"
    pq.write_table(pa.table({"nach": ["b"], "von": ["a"], "km": [1]}), file)
    assert "--source-column" in solve(file)
