"""Fast shortest paths, routes and distance matrices, in SciPy's conventions.

>>> import numpy as np, stepwave
>>> distances, predecessors = stepwave.shortest_paths(np.array([[0, 2], [0, 0]]), 0)
>>> distances.tolist(), predecessors.tolist()
([0.0, 2.0], [-9999, 0])

The work is done by a Java virtual machine inside this process, which starts at first use.
"""

from importlib import import_module as _import_module

from stepwave._errors import NegativeCycleError
from stepwave._graph import Graph, shortest_paths
from stepwave._paths import Paths
from stepwave._route import Route
from stepwave_launcher.java import CHECKOUT as _CHECKOUT
from stepwave_launcher.java import JavaNotAvailableError

__all__ = [
    "Graph",
    "JavaNotAvailableError",
    "NegativeCycleError",
    "Paths",
    "Route",
    "shortest_paths",
]


def __getattr__(name: str) -> object:
    """What would make the import slower, or need SciPy, comes when it is asked for."""
    if name == "__version__":
        return _version()
    if name == "csgraph":
        return _import_module("stepwave.csgraph")
    raise AttributeError(f"module 'stepwave' has no attribute {name!r}")


def _version() -> str:
    """That of the installed package or, in a checkout, of pom.xml."""
    from importlib import metadata
    from xml.etree import ElementTree

    if _CHECKOUT is None:
        return metadata.version("stepwave")
    return ElementTree.parse(f"{_CHECKOUT}/pom.xml").findtext("{*}version", "")
