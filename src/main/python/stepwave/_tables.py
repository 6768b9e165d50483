"""Hands the columns of any table to Java, whose reader of files decides all that they mean."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from decimal import Decimal
from functools import cache
from numbers import Integral, Real
from typing import Any, NamedTuple, TypeAlias

import jpype
import numpy as np
from numpy.typing import NDArray

from stepwave._arrays import as_integers, as_weights
from stepwave._bridge import helper, is_input_error, joined, lend, wait_for
from stepwave._held import Held, held_of, ids_of
from stepwave._ids import Ids, Labels
from stepwave._options import ReadOptions, for_java


class Coded(NamedTuple):
    """A column as its distinct values, and the place among them of each cell, or -1 for a gap."""

    codes: NDArray[Any]
    distinct: list[Any]


Cells: TypeAlias = NDArray[Any] | Coded
"""An array holds numbers, with NaN for a gap."""


class Table(NamedTuple):
    """A table of any library's."""

    titles: list[Hashable]
    size: int
    column: Callable[[int, int], Cells]
    """So many of the first cells of the column at a place."""
    name_row: Callable[[int], str] = "Row {} of the table".format
    rows: Any = None
    """Its pandas index."""
    vertices: Ids | None = None
    """Those of a graph, whose first two columns are the places of each edge's ends."""
    weighs_by_length: bool = False


def from_table(table: Table, options: ReadOptions) -> Held:
    choices = for_java(options, lambda title: _place_of(title, table.titles))
    titles = [_text(title) for title in table.titles]
    places, java = range(len(titles)), helper("FrameGraph")
    column = cache(table.column)
    vertex_count = -1 if table.vertices is None else table.vertices.count
    with _named_rows(table), ExitStack() as loans:
        few = min(table.size, java.firstRows(len(titles)))
        first = [_lent(column(place, few), loans) for place in places]
        frame = java(titles, first, table.size, vertex_count, table.weighs_by_length, choices)
        columns = {place: column(place, table.size) for place in frame.needed()}
        ends = {place: _as_ids(columns[place]) for place in frame.idColumns()}
        is_matrix = len(ends) < 2
        labels = [id for end in ends.values() if isinstance(end, Coded) for id in end.distinct]
        labels += table.titles[len(ends) :] if is_matrix else []
        numbered = [end for end in ends.values() if not isinstance(end, Coded)]
        are_text = not numbered and all(issubclass(kind, str) for kind in set(map(type, labels)))
        columns |= ends
        cells = [_lent(columns[place], loans) if place in columns else None for place in places]
        read = wait_for(frame.read(cells, are_text))
    ids = table.vertices or ids_of(read.graph())
    if table.vertices is None and not are_text and ids.values.dtype == object:
        labels += [id for end in numbered for id in np.unique(end).tolist()]
        originals = {_text(id): id for id in labels if not isinstance(id, str)}
        ids = Labels.of([originals.get(name, name) for name in ids.values])
    return held_of(read, ids, None if is_matrix else table.rows)


def cells_of(values: Sequence[Any]) -> Cells:
    """A column of Python's objects."""
    kinds = set(map(type, values))
    if kinds <= {float, np.float64}:
        return np.array(values, np.float64)
    if kinds == {int} and (array := np.array(values)).dtype == np.int64:
        return array
    places: dict[Any, int] = {}
    try:
        codes = [places.setdefault(value, len(places)) for value in values]
    except TypeError:  # OSMnx puts lists in its cells, and they cannot be hashed.
        return cells_of([str(each) if type(each).__hash__ is None else each for each in values])
    return Coded(np.array(codes, np.int64), list(places))


def _as_ids(cells: Cells) -> Cells:
    """Ids that Java would print otherwise go as text, so that they can be told when they return."""
    if isinstance(cells, Coded) or (cells.dtype.kind in "iu" and cells.dtype != np.uint64):
        return cells
    distinct, codes = np.unique(cells, return_inverse=True)
    if cells.dtype == np.float32 and (abs(distinct) > 2**24).any():
        raise ValueError("Ids above 2^24 are rounded in float32. Read them as integers.")
    return Coded(codes, distinct.tolist())


def _lent(cells: Cells, loans: ExitStack) -> Any:
    if not isinstance(cells, Coded) and cells.dtype == np.uint64 and (cells >= 2**63).any():
        cells = _as_ids(cells)
    if not isinstance(cells, Coded):
        return helper("FrameGraph").numbers(*loans.enter_context(lend(as_weights(cells))))
    (codes,) = loans.enter_context(lend(as_integers(cells.codes)))
    are_text = set(map(type, cells.distinct)) == {str}
    texts = cells.distinct if are_text else map(_text, cells.distinct)
    return helper("FrameGraph").texts(codes, joined(texts))


def _text(value: Any) -> str:
    """A cell as a file would have it, but that a number leaves no doubt of its decimal mark."""
    if isinstance(value, Integral) and not isinstance(value, bool):
        return str(int(value))
    if isinstance(value, Real | Decimal):
        if value != value:
            return ""
        if abs(value) < (2**63 if isinstance(value, Decimal) else 2**53) and value == value // 1:  # type: ignore[operator]
            return str(int(value))  # type: ignore[arg-type]
        text = repr(float(value))
        return text + "0" if text[-4:-3] == "." and "e" not in text else text
    return "" if value is None else str(value)


def _place_of(title: Hashable, titles: list[Hashable]) -> int | None:
    """Java finds a title in another spelling, but would take a number for a place."""
    if titles.count(title) == 1 and title != "none":
        return titles.index(title)
    if isinstance(title, str) and not title.isdigit():
        return None
    raise ValueError(f"The table must have one column {title!r}. Its columns are {titles}.")


@contextmanager
def _named_rows(table: Table) -> Iterator[None]:
    try:
        yield
    except jpype.JException as error:
        if not is_input_error(error) or error.kind().name() != "READING":
            raise
        line, whole = error.line(), "The table" if table.vertices is None else "The graph"
        place = table.name_row(int(line.getAsLong()) - 1) if line.isPresent() else whole
        raise ValueError(f"{place}: {helper('Keywords').messageOf(error)}") from None
