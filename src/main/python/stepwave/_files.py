"""Has Java read a file, and fetches the ids of a graph that Java made."""

import os
import warnings
from collections.abc import Hashable, Sequence
from pathlib import Path
from typing import Any, Literal, TypedDict

import numpy as np

from stepwave._bridge import helper, lend, wait_for
from stepwave._ids import Ids, Labels, Numbers
from stepwave._jvm import java_class


class ReadOptions(TypedDict, total=False):
    """The keywords that say how to read a graph, which `Graph` explains."""

    directed: bool
    columns: Sequence[Hashable] | None
    format: str | None
    header: bool | None
    decimal_mark: Literal[".", ","] | None


def from_file(file: str | os.PathLike[str], options: ReadOptions) -> Any:
    # Java resolves a relative path against the folder that it started in.
    path = str(Path(file).expanduser().absolute())
    contents = wait_for(helper("NamedGraphs").read(path, _for_java(options)))
    if contents.profiles() is not None:
        raise ValueError(
            f"{path}: its costs depend on the time of departure. Solve it with the stepwave"
            " command and --depart."
        )
    for warning in contents.warnings():
        warnings.warn(str(warning), stacklevel=4)
    return contents.graph()


def _for_java(options: ReadOptions) -> Any:
    java = java_class("org.stepwave.io.ReadOptions").defaults()
    if (columns := options.get("columns")) is not None:
        # Java counts columns from 1, and pandas from 0.
        names = [str(name + 1 if isinstance(name, int) else name) for name in [*columns, "none"]]
        java = java.sourceColumn(names[0]).targetColumn(names[1]).weightColumn(names[2])
    if (format := options.get("format")) is not None:
        java = java.format(str(format))
    if (header := options.get("header")) is not None:
        java = java.header(bool(header))
    if (mark := options.get("decimal_mark")) is not None:
        if mark not in (".", ","):
            raise ValueError(f'decimal_mark is "." or ",", not {mark!r}.')
        java = java.decimalMark(mark)
    return java if options.get("directed", True) else java.undirected()


def ids_of(graph: Any) -> Ids:
    numbers = np.empty(graph.vertexCount(), np.int64)
    with lend(numbers) as lent:
        are_numbers = helper("NamedGraphs").copyNumbers(graph, *lent)
    if are_numbers:
        return Numbers(numbers) if (numbers[:-1] < numbers[1:]).all() else Labels(numbers)
    names = bytes(memoryview(helper("NamedGraphs").names(graph))).split(b"\xff")[:-1]
    return Labels(np.array([name.decode() for name in names], object))
