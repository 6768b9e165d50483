"""The keywords that say how to read a graph, and their way into Java."""

from collections.abc import Callable, Hashable, Sequence
from typing import Any, Literal, TypedDict

import jpype

from stepwave._jvm import java_class


class ReadOptions(TypedDict, total=False):
    """The keywords that say how to read a graph, which `Graph` explains."""

    directed: bool
    columns: Sequence[Hashable] | None
    weight_column: Hashable
    reverse_weight_column: Hashable
    direction_column: Hashable
    departure_column: Hashable
    convention: str | None
    skip_missing: bool
    missing: str | float | Sequence[str | float] | None
    literal_ids: bool | None
    keep_zeros: bool
    through_zones: bool
    format: str | None
    encoding: str | None
    sheet: str | None
    header: bool | None
    decimal_mark: Literal[".", ","] | None
    arc_ids: bool


_SWITCHES = {"skip_missing", "literal_ids", "keep_zeros", "through_zones", "header"}


def given(options: ReadOptions) -> dict[str, Any]:
    """The keywords that have a value, but for the two that any data takes."""
    general = "directed", "arc_ids"
    return {k: value for k, value in options.items() if value is not None and k not in general}


def for_java(options: ReadOptions, place_of: Callable[[Hashable], int | None]) -> Any:
    """Java's ReadSettings. `place_of` finds a column that is chosen, or leaves that to Java."""
    chosen = given(options)
    if (columns := chosen.pop("columns", None)) is not None:
        if isinstance(columns, str) or len(columns) not in (2, 3):
            raise ValueError(
                f"columns must be (source, target, weight) or (source, target), not {columns!r}."
            )
        if len(columns) == 3 and "weight_column" in chosen:
            raise ValueError("Name the weight in columns or in weight_column, and not in both.")
        roles = "source_column", "target_column", "weight_column"
        chosen = dict(zip(roles, [*columns, "none"], strict=False)) | chosen
    java = java_class("org.stepwave.internal.read.table.ReadSettings").DEFAULTS
    for name, value in chosen.items():
        if name in _SWITCHES:
            value = jpype.JObject(bool(value), "java.lang.Boolean")
        elif name == "missing":
            marks = value if isinstance(value, list | tuple | set | frozenset) else [value]
            value = java_class("java.util.ArrayList")([str(mark) for mark in marks])
        elif name.endswith("_column") and (place := place_of(value)) is not None:
            value = jpype.JObject(place, "java.lang.Integer")
        else:
            value = str(value)
        setting = java_class("org.stepwave.internal.advice.Setting").valueOf(name.upper())
        java = java.choose(setting, value)
    java = java.keepAllColumns() if options.get("arc_ids", True) else java.withoutArcIds()
    return java if options.get("directed", True) else java.undirected()
