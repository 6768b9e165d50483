"""Times stepwave.shortest_paths against SciPy's Dijkstra on one matrix, conversion included.

usage: python -m stepwave_lab.against_scipy [GENERATOR]
"""

import statistics
import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

import stepwave

ROUNDS = 5


def main(specification: str = "random4:scale=22") -> None:
    tails, heads, weights = stepwave.Graph.generate(specification).arcs()
    count = 1 + max(tails.max(), heads.max())
    matrix = sparse.csr_array((weights.astype(float), (tails, heads)), shape=(count, count))
    searches: dict[str, Callable[[int], Any]] = {
        "SciPy": lambda source: csgraph.dijkstra(matrix, indices=source, return_predecessors=True),
        "shortest_paths": lambda source: stepwave.shortest_paths(matrix, source),
        "Graph.distances": lambda source: [stepwave.Graph(matrix).distances(source)],
    }
    times: dict[str, list[float]] = {name: [] for name in searches}
    for source in np.random.default_rng(1).choice(tails, ROUNDS):
        answers = []
        for name, search in searches.items():
            started = time.perf_counter()
            answers.append(search(source)[0])
            times[name].append(1000 * (time.perf_counter() - started))
        if not all(np.array_equal(answer, answers[0]) for answer in answers):
            sys.exit(f"The distances from {source} differ.")
    for name, trials in times.items():
        median = statistics.median(trials)
        ratio = statistics.median(times["SciPy"]) / median
        print(f"{name:16}{median:6.0f} ms {ratio:5.1f}×   in turn:", *map(round, trials))


if __name__ == "__main__":
    main(*sys.argv[1:])
