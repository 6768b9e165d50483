import struct

import pytest

from against_peers import table
from against_peers.peer import ComparisonError, Peer, descend
from against_peers.wsg import copy_with_floats, likely_shift


@pytest.fixture
def ring(tmp_path):
    """Four vertices with two arcs each, all of weight 40."""
    path = tmp_path / "ring.wsg"
    arcs = [number for v in range(4) for step in (1, 3) for number in ((v + step) % 4, 40)]
    path.write_bytes(struct.pack("<?qq5q16i", False, 8, 4, 0, 2, 4, 6, 8, *arcs))
    return path


def program(folder, script):
    path = folder / "sssp"
    path.write_text("#!/bin/sh\n" + script)
    path.chmod(0o755)
    return path


@pytest.mark.parametrize("best", [0, 3, 11, 30])
def test_the_sweep_finds_the_cheapest_width_from_anywhere(best):
    assert {descend(lambda at: abs(at - best), start) for start in range(31)} == {best}


def test_a_peer_gets_its_best_width_and_pages(tmp_path, ring):
    mock = """
        case $8 in 32) t=9 ;; 128) t=5 ;; 256) t=3 ;; 512) t=4 ;; *) t=20 ;; esac
        case $GLIBC_TUNABLES in *=1) t=$t.5 ;; esac
        echo "Trial Time:   $t"
    """
    assert likely_shift(ring) == 5
    peer = Peer("mock", program(tmp_path, mock), ring, 0, 2, shift=5).tuned(1)
    assert (peer.shift, peer.huge_pages, peer.median_ms(1)) == (8, False, 3000)


def test_a_failing_peer_is_reported_in_its_own_words(tmp_path, ring):
    peer = Peer("mock", program(tmp_path, "echo no such graph >&2; exit 3"), ring, 0, 2)
    with pytest.raises(ComparisonError, match="exit code 3.*no such graph"):
        peer.median_ms(1)


def test_another_format_is_refused(tmp_path):
    (tmp_path / "roads.gr").write_text("p sp 2 1\na 1 2 700000\n")
    with pytest.raises(ComparisonError, match="roads.gr cannot be read as a .wsg file"):
        likely_shift(tmp_path / "roads.gr")


@pytest.mark.parametrize("directed", [False, True])
def test_the_copy_for_a_float_peer_has_the_same_arcs(tmp_path, directed):
    def file(kind, weight):
        arcs = struct.pack(f"<3qi{kind}i{kind}", 0, 1, 2, 1, weight, 0, 2 * weight)
        return struct.pack("<?qq", directed, 2, 2) + arcs * (1 + directed)

    (tmp_path / "in.wsg").write_bytes(file("i", 6))
    copy_with_floats(tmp_path / "in.wsg", tmp_path / "out.wsg", 1.25)
    assert (tmp_path / "out.wsg").read_bytes() == file("f", 7.5)


def test_the_headline_is_the_first_querys_ratio_with_parents_and_doubles_beside_it():
    rows = [table.Row("a", "GAP", 8, 9, 1, 2, 3, 4), table.Row("b", "GAP", 8, 48, 4, 8, 4, 4)]
    assert table.summary(rows).endswith("| **4.00×** | 2.00× | 6.00× | 2.00× | 1.73× | 2.00× |")
    assert table.headline(rows).endswith(
        "4.00× as fast as the better peer, and 2.00× at worst, on b."
    )


def test_without_a_float_peer_its_column_is_empty():
    row = table.Row("a", "GAP", 8, None, 4, 4, 4, 4)
    assert str(row).endswith("| **2.00×** | 2.00× |  | 1.00× | 1.00× | 1.00× |")
    assert table.summary([row]).endswith("| 2.00× |  | 1.00× | 1.00× | 1.00× |")
