"""Partitions an edge list with METIS, and prints each vertex's part as gpmetis does.

usage: metis_partition.py EDGES.wel PARTS
The edge list is one that Stepwave wrote, with numbers for ids. Directions and weights are ignored.
"""

import sys
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

import pymetis  # type: ignore[import-untyped,unused-ignore]


def partition(lines: Iterable[str], parts: int) -> list[int]:
    """Returns the part of each vertex, in the order of the ids."""
    neighbours: dict[int, set[int]] = defaultdict(set)
    for line in lines:
        if not line.startswith(("%", "source")):
            tail, head = map(int, line.split()[:2])
            neighbours[tail].add(head)
            neighbours[head].add(tail)
    index = {vertex: place for place, vertex in enumerate(sorted(neighbours))}
    adjacency = [[index[other] for other in neighbours[vertex] - {vertex}] for vertex in index]
    return list(pymetis.part_graph(parts, adjacency=adjacency)[1])


if __name__ == "__main__":
    with Path(sys.argv[1]).open(encoding="utf-8") as edges:
        print("\n".join(map(str, partition(edges, int(sys.argv[2])))))
