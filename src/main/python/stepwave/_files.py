"""Has Java read a file, and fetches the ids of a graph that Java made."""

import os
import warnings
from collections.abc import Hashable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from stepwave._bridge import helper, lend, wait_for
from stepwave._ids import Ids, Labels, Numbers
from stepwave._jvm import java_class


def from_file(
    file: str | os.PathLike[str],
    columns: Sequence[Hashable] | None,
    format: str | None,
    directed: bool,
) -> Any:
    # Java resolves a relative path against the folder that it started in.
    path = str(Path(file).expanduser().absolute())
    contents = wait_for(helper("NamedGraphs").read(path, _options(columns, format, directed)))
    if contents.profiles() is not None:
        raise ValueError(
            f"{path}: its costs depend on the time of departure. Solve it with the stepwave"
            " command and --depart."
        )
    for warning in contents.warnings():
        warnings.warn(str(warning), stacklevel=4)
    return contents.graph()


def _options(columns: Sequence[Hashable] | None, format: str | None, directed: bool) -> Any:
    options = java_class("org.stepwave.io.ReadOptions").defaults()
    if columns is not None:
        # Java counts columns from 1, and pandas from 0.
        names = [str(name + 1 if isinstance(name, int) else name) for name in [*columns, "none"]]
        options = options.sourceColumn(names[0]).targetColumn(names[1]).weightColumn(names[2])
    if format is not None:
        options = options.format(str(format))
    return options if directed else options.undirected()


def ids_of(graph: Any) -> Ids:
    numbers = np.empty(graph.vertexCount(), np.int64)
    with lend(numbers) as lent:
        are_numbers = helper("NamedGraphs").copyNumbers(graph, *lent)
    if are_numbers:
        return Numbers(numbers) if (numbers[:-1] < numbers[1:]).all() else Labels(numbers)
    names = bytes(memoryview(helper("NamedGraphs").names(graph))).split(b"\xff")[:-1]
    return Labels(np.array([name.decode() for name in names], object))
