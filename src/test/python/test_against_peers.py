import struct

import pytest

from against_peers import table
from against_peers.peer import ComparisonError, Peer, descend, likely_shift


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
    peer = Peer("mock", program(tmp_path, mock), ring, 0, 2).tuned(1)
    assert (peer.shift, peer.huge_pages, peer.median_ms(1)) == (8, False, 3000)


def test_a_failing_peer_is_reported_in_its_own_words(tmp_path, ring):
    peer = Peer("mock", program(tmp_path, "echo no such graph >&2; exit 3"), ring, 0, 2)
    with pytest.raises(ComparisonError, match="exit code 3.*no such graph"):
        peer.median_ms(1)


def test_another_format_is_refused(tmp_path):
    (tmp_path / "roads.gr").write_text("p sp 2 1\na 1 2 700000\n")
    with pytest.raises(ComparisonError, match="roads.gr cannot be read as a .wsg file"):
        likely_shift(tmp_path / "roads.gr")


def test_the_headline_uses_only_cheap_preparation():
    cheap, dear = (table.Row("g", "GAP", 8, 4, 1, prepare_ms) for prepare_ms in (80, 81))
    assert table.summary([cheap, dear]).endswith("| 2.00× | 8.00× | 4.00× |")
