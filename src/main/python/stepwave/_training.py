"""Makes the calls that programs usually start with, for the JVM to record in a class archive."""

import tempfile
from pathlib import Path

import numpy as np

from stepwave._arrays import Layout
from stepwave._graph import Graph
from stepwave._jvm import java_class
from stepwave._matrices import from_compressed


def train() -> None:
    """Prints the class path, for which alone the archive will hold."""
    print(java_class("java.lang.System").getProperty("java.class.path"), flush=True)
    for specification in "road:n=250000", "kronecker:scale=15":
        tails, heads, whole = Graph.generate(specification).arcs()
        starts = np.searchsorted(tails, np.arange(max(tails[-1], heads.max()) + 2)).astype(np.int32)
        for weights in whole / 3, whole / 7, whole.astype(float):
            for source in tails[:: len(tails) // 3]:
                java = from_compressed(starts, heads, weights, Layout(True, True))
                Graph._of_java(java).shortest_paths(source)

    graph = Graph((tails[:1000], heads[:1000], whole[:1000] / 3), directed=False)
    graph.distances([0, 1], limit=1)
    graph.route(0, 1)
    graph.matrix([0, 1])
    with tempfile.TemporaryDirectory() as folder:
        graph.save(Path(folder, "graph.csv"))
        Graph(Path(folder, "graph.csv"))
