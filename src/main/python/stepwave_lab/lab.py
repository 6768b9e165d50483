"""A Python notebook's connection to the lab, whose Java finds its graphs and files its results."""

import io
import json
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import pandas as pd
from numpy.typing import NDArray

import stepwave
from stepwave._bridge import python_errors
from stepwave._jvm import java_class
from stepwave_lab.frames import to_cells

T = TypeVar("T")


class Lab:
    """Starts a notebook's section of the report afresh.

    Args:
        name: The notebook's file name without .ipynb, which names its folder of results.
        display: IPython's.
    """

    def __init__(self, name: str, title: str, display: Callable[..., object]) -> None:
        self._display = display
        with python_errors():
            java_class("java.lang.System").setProperty("java.awt.headless", "true")
            self._lab = java_class("org.stepwave.lab.Lab").open(name, title, self._show)

    def scaled(self, quick: T, paper: T) -> T:
        """Chooses between a value for the quick run and one for the run at the papers' scale."""
        return quick if self._lab.scaled(True, False) else paper

    def dataset(self, name: str) -> tuple[str, stepwave.Graph]:
        """A real graph of the catalogue or a stand-in, and the name to show it under."""
        with python_errors():
            workload = self._lab.dataset(name)
            return str(workload.name()), stepwave.Graph._of_java(workload.graph())

    def road_map(self, name: str) -> tuple[str, stepwave.Graph, NDArray[Any], NDArray[Any]]:
        """As `dataset`, for a road graph, with how far east and north each vertex lies."""
        with python_errors():
            roads = self._lab.roadMap(name)
            places, java_graph = roads.coordinates(), roads.roads().graph()
            vertices = range(java_graph.vertexCount())
            east, north = (np.fromiter(map(axis, vertices), float) for axis in (places.x, places.y))
            graph = stepwave.Graph._of_java(java_graph)
            return str(roads.roads().name()), graph, east, north

    def trials(self, name: str, trials: Any) -> None:
        """Files a frame as NAME.csv. A false in its column "certified" fails the run."""
        with python_errors():
            self._lab.trials(name, _to_java(trials))

    def figure(self, id: str, caption: str, figure: Any) -> None:
        """Shows a Matplotlib figure and files it."""
        png = io.BytesIO()
        figure.savefig(png, format="png", dpi=150)
        self._display({"image/png": png.getvalue()}, raw=True)
        with python_errors():
            self._lab.figure(id, caption, png.getvalue())

    def table(self, id: str, caption: str, table: Any) -> None:
        """Shows a small frame and files it."""
        with python_errors():
            self._lab.table(id, caption, _to_java(table))

    def about(self, summary: str) -> None:
        """Says in a few sentences what the notebook asks, for its page."""
        self._lab.about(summary)

    def conclude(self, *findings: str) -> None:
        """Shows what the notebook found, and puts it at the top of its page."""
        self._lab.conclude(*findings)

    def filed_trials(self, notebook: str) -> dict[str, Any]:
        """The trials that a notebook has filed in this report, by experiment. There may be none."""
        setup = java_class("org.stepwave.internal.lab.Setup").fromEnvironment()
        folder = Path(str(setup.results()), notebook)
        return {
            file.stem: pd.read_csv(file, dtype={"source": str})
            for file in sorted(folder.glob("*.csv"))
        }

    def _show(self, item: object, mime: object) -> None:
        if str(mime).startswith("text/"):  # `figure` shows its own picture.
            self._display({str(mime): str(item)}, raw=True)


def _to_java(frame: Any) -> Any:
    cells = json.dumps(to_cells(frame))
    return java_class("org.stepwave.internal.lab.snippet.FrameJson").read(cells)
