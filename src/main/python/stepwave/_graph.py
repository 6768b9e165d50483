"""The front door: a graph, and the searches in it."""

import operator
import os
from collections.abc import Hashable, Iterable
from typing import Any, Literal, Self, TypeAlias, Unpack, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from stepwave import _html
from stepwave._axes import as_places
from stepwave._bridge import helper, lend, python_errors, wait_for
from stepwave._by_id import ById
from stepwave._columns import Column, weights_of, with_weights
from stepwave._files import to_file
from stepwave._held import Held, Pickled, ids_of
from stepwave._ids import Ids
from stepwave._inputs import GraphData, convert
from stepwave._options import ReadOptions
from stepwave._paths import Paths
from stepwave._progress import Progress
from stepwave._route import Route
from stepwave._routing import Routing
from stepwave._search import Search, SearchOptions

Sources: TypeAlias = Hashable | Iterable[Hashable]


class Graph:
    """An immutable copy of a graph, which any number of threads may search at once.

    Args:
        data: A SciPy sparse matrix or a square NumPy array, read as `scipy.sparse.csgraph` reads
            them; a tuple of arrays `(tails, heads)` or `(tails, heads, weights)`; a table of
            pandas, polars or Arrow with a row for each arc or street, and ids of any kind; a
            DataFrame that is an adjacency matrix; a graph of NetworkX, OSMnx or igraph; or the
            path of a file.
        directed: If false, every arc can be used in both directions.
        columns: A table's or a file's `(source, target, weight)`, or `(source, target)`.
        weight_column: The weights' column, or the edges' attribute. "none" gives weights of 1.
        reverse_weight_column: The column that weighs each row's way back, or "none".
        direction_column: The column that says which way each row may be used, or "none".
        departure_column: The column of the times at which the weights hold, or "none".
        convention: The tool whose table it is: "pgrouting", "osmnx", "dodgr", "osm4routing",
            "osm", "geofabrik", "gmns", "gtfs", "aequilibrae", "gephi" or "neo4j". With "none", each
            row is one arc. By default it is told from the titles.
        skip_missing: Drops the rows with a missing id or weight, and counts them in a warning.
        missing: One more mark of a missing value, such as -999, or several.
        literal_ids: Whether ids such as "NA" and "7.0" are names, just as they are written.
        keep_zeros: Takes the zeros of a matrix in a file or a frame for arcs of weight 0.
        through_zones: Lets paths pass through the zones of a TNTP network.
        format: A file's format, where it cannot be detected. A frame's is "edges" or "matrix".
        encoding: That of a text that is not UTF-8 and has no byte-order mark.
        sheet: The name of a workbook's sheet.
        header: Whether a file has a row of titles, where that is in doubt.
        decimal_mark: That of numbers such as 1,234 that are given as text.
        arc_ids: If false, neither arc ids nor a table's other columns are kept. Ids take 4 bytes an
            arc, and each column of numbers 8 bytes a row.
        progress: True for a line on standard error while a file is read, or a function
            `(stage, done, total)`.

    Raises:
        ValueError: The data is broken or ambiguous, or a keyword does not apply to it.
        JavaNotAvailableError: Java 17 or later cannot be started.
    """

    _state: Held | Pickled

    def __init__(
        self, data: GraphData, *, progress: Progress = False, **options: Unpack[ReadOptions]
    ) -> None:
        _refuse_unknown(options, ReadOptions)
        with python_errors():
            plain = np.asarray(data) if isinstance(data, ById) else data
            self._state = convert(plain, options, progress)

    @classmethod
    def generate(cls, specification: str) -> Self:
        """A seeded random graph, such as `"random4:scale=20,seed=1"`."""
        with python_errors():
            return cls._of_java(wait_for(helper("NamedGraphs").generate(str(specification))))

    @classmethod
    def _of_java(cls, java_graph: Any) -> Self:
        return cls._of(Held(java_graph, ids_of(java_graph)))

    @classmethod
    def _of(cls, state: Held | Pickled) -> Self:
        graph = cls.__new__(cls)
        graph._state = state
        return graph

    @property
    def _held(self) -> Held:
        """An unpickled graph enters Java at its first use, which a scheduler never makes."""
        state = self._state
        if isinstance(state, Pickled):
            state = self._state = state.load()
        return state

    @property
    def _java(self) -> Any:
        return self._held.graph

    @property
    def _ids(self) -> Ids:
        return self._state.ids

    @property
    def ids(self) -> NDArray[Any]:
        """The id of the vertex at each place, which is the order of a result's items."""
        return self._ids.values

    @property
    def reading(self) -> str:
        """Which of a table's columns were taken, and how direction was understood; or else ""."""
        return self._state.reading

    @property
    def columns(self) -> list[str]:
        """The titles of the table's columns that can be added up along paths."""
        with python_errors():
            return [str(title) for title in self._java.columns()]

    def vertex(self, id: Hashable) -> int:
        """The place of the vertex that has this id: in `ids`, and in `np.asarray` of a result."""
        return cast(int, self._places(self._ids.vertex(id)))

    def arcs(self) -> tuple[NDArray[np.int32], NDArray[np.int32], NDArray[Any]]:
        """Copies of `(tails, heads, weights)` in order of tail, with vertices as their places.

        This is not the order of your input, so an arc id is no index here: see `arc_ids`.
        """
        with python_errors():
            count = self._java.arcCount()
            real = not self._java.hasIntegerWeights()
            tails, heads = np.empty(count, np.int32), np.empty(count, np.int32)
            weights = np.empty(count, np.float64 if real else np.int64)
            with lend(tails, heads, weights) as lent:
                helper("ArrayGraphs").copyArcs(self._java, *lent)
        return self._places(tails), self._places(heads), weights

    def arc_ids(self) -> NDArray[np.int32]:
        """The id of each of the sorted `arcs()`.

        An arc's id is its place in your input, from 0: a table's row, or an index into the arrays.
        Both directions of a two-way row have the same id.
        """
        with python_errors():
            helper("ArcValues").count(self._java)
            ids = np.empty(self._java.arcCount(), np.int32)
            with lend(ids) as (lent,):
                helper("ArcValues").copyIds(self._java, lent)
        return ids

    def weights(self, *, backward: bool | None = None, exact: bool = False) -> NDArray[Any]:
        """The weight for each arc id, with inf for a row that made no arc.

        Args:
            backward: Which direction is meant. It must be given if some row's two differ.
            exact: Gives int64, with its largest value in place of inf.
        """
        self._held.require_fixed_costs("To list the weights")
        with python_errors():
            return weights_of(self._java, backward, exact)

    def with_weights(self, weights: Column, *, backward: ArrayLike | None = None) -> Self:
        """This graph with other weights. It shares the ids, the structure and the columns.

        If this graph is prepared, to prepare that one starts from the same order of contraction.

        Args:
            weights: One for each arc id, as `weights()` has them, or one of the `columns`. A Series
                is aligned by its index. Inf closes an arc, and a number opens one that was closed.
            backward: Those of each row's way back. They must be given if some row's two directions
                now differ. Otherwise, both directions weigh the same.
        """
        with python_errors():
            return self._derived(with_weights(self._held, weights, backward))

    def reversed(self) -> Self:
        """This graph with every arc turned around, for distances *to* a vertex."""
        self._held.require_fixed_costs("To reverse a graph")
        with python_errors():
            return self._derived(wait_for(helper("NamedGraphs").reverse(self._java)))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the graph whole or not at all, in the format that the name ends in.

        A .stepwave file keeps its ids, arc ids and columns, and whatever has been prepared.
        `Graph(path)` and every command read it. Ids that another format cannot hold go into a file
        beside it, whose name ends in .ids.
        """
        self._held.require_fixed_costs("To save a graph")
        with python_errors():
            to_file(self._java, self._ids, path)

    def shortest_paths(self, source: Sources, **options: Unpack[SearchOptions]) -> Paths:
        """Finds the shortest paths from a vertex, or from each of several.

        Args:
            source: An id, or several for a row of results from each.
            min_only: Gives one row instead, of the paths from the nearest source.
            limit: Vertices farther than this count as not reached.
            target: Vertices farther than this one count as not reached.
            exact: Gives int64 distances, which float64 would round beyond 2^53.
            verify: Proves the result right, in linear time.
            algorithm: A name that `stepwave algorithms` lists. "bfs" ignores the weights.
            threads: The most to use. By default, one for each processor.
            delta, rho, queues: The parameter of an algorithm that has one.
            depart: The time at which the sources are left, where the costs depend on it.
            progress: True for a line on standard error, or a function `(stage, done, total)`. It
                counts the sources.

        Raises:
            NegativeCycleError: A source reaches a cycle of negative weight.
            ValueError: An id or an option is wrong, or a distance does not fit its type.
        """
        return self._search(options).paths(source)

    def distances(self, source: Sources, **options: Unpack[SearchOptions]) -> Any:
        """The distances of `shortest_paths`, without the cost of the predecessors."""
        return self._search(options).distances(source)

    def route(
        self,
        source: Hashable,
        target: Hashable,
        *,
        limit: float | None = None,
        depart: float | None = None,
    ) -> Route:
        """A shortest path between two vertices. It is a bidirectional search until `prepare`.

        Real weights may be added in another order than by `shortest_paths`, which changes a
        distance by less than a relative 1e-12. Of several shortest paths, any may be given.
        """
        ends = (np.array([self._ids.vertex(id)], np.int32) for id in (source, target))
        return self._routing(limit, depart=depart).routes(*ends)[0]

    def routes(
        self,
        sources: Iterable[Hashable],
        targets: Iterable[Hashable],
        *,
        limit: float | None = None,
        threads: int | None = None,
        progress: Progress = False,
        depart: float | None = None,
    ) -> list[Route]:
        """A `route` from each source to the target at the same index. See also `matrix`."""
        call = self._routing(limit, threads=threads, progress=progress, depart=depart)
        return call.routes(*call.pair_ends(sources, targets))

    def pair_distances(
        self,
        sources: Iterable[Hashable],
        targets: Iterable[Hashable],
        limit: float | None = None,
        *,
        sum: Column | None = None,
        exact: bool = False,
        threads: int | None = None,
        progress: Progress = False,
        depart: float | None = None,
        as_frame: bool = False,
    ) -> Any:
        """The distance from each source to the target at the same index. See also `matrix`."""
        call = self._routing(limit, exact=exact, threads=threads, progress=progress, depart=depart)
        return call.pairs(sources, targets, sum, as_frame)

    def matrix(
        self,
        sources: Iterable[Hashable],
        targets: Iterable[Hashable] | None = None,
        limit: float | None = None,
        *,
        sum: Column | None = None,
        exact: bool = False,
        threads: int | None = None,
        progress: Progress = False,
        depart: float | None = None,
        as_frame: bool = False,
    ) -> Any:
        """An array with a row for each source and a column for each target, and inf for no path.

        If the graph has ids of its own, it is indexed by those or by position in the two lists,
        and refuses a key that could be either. A call that is large enough prepares for routes.

        Args:
            targets: By default, the sources.
            limit: Greater distances count as no path.
            sum: One of the `columns`, or an array by arc id, to add up along each path. The result
                is then two arrays, `distances, sums`.
            exact: Gives int64 distances, with its largest value in place of inf.
            threads: The most to use. By default, one for each processor.
            progress: True for a line on standard error, or a function `(stage, done, total)`.
            depart: The time at which the sources are left, where the costs depend on it.
            as_frame: Gives pandas DataFrames, with the ids for their labels, in place of arrays.

        Raises:
            NegativeCycleError: A source reaches a cycle of negative weight.
            ValueError: An id or an option is wrong, or a distance does not fit its type.
        """
        call = self._routing(limit, exact=exact, threads=threads, progress=progress, depart=depart)
        return call.matrix(sources, targets, sum, as_frame)

    def prepare(
        self,
        *,
        budget: int | None = None,
        threads: int | None = None,
        only: Literal["trees", "routes"] | None = None,
        progress: Progress = False,
    ) -> Self:
        """Gets the graph ready for many questions, and returns it.

        Nothing is kept that would gain nothing or exceed the budget: see `cache_state`.

        Args:
            budget: The most bytes that this and later preparations may hold. By default, eight
                times the graph's size for trees and forty times for routes, if the heap has room.
            threads: The most to use. By default, one for each processor.
            only: "trees" is for `shortest_paths`, and takes as long as some ten of them. "routes"
                is for `route`, `pair_distances` and `matrix`, and takes as long as some hundred.
            progress: As in `matrix`.
        """
        if only not in (None, "trees", "routes"):
            raise ValueError(f'only is "trees" or "routes", not {only!r}.')
        if budget is not None:
            with python_errors():
                self._java.cache().setBudget(min(operator.index(budget), 2**63 - 1))
        if self._held.profiles is not None:  # Nothing can be prepared for such costs.
            return self
        if only != "routes":
            self._search({"threads": threads}).prepare()
        if only != "trees":
            self._routing(None, threads=threads, progress=progress).prepare()
        return self

    def prepare_automatically(self, allowed: bool) -> None:
        """Says whether many questions, or one large call, may prepare the graph, as by default."""
        with python_errors():
            self._java.cache().setAutomatic(bool(allowed))

    def cache_state(self, of: Literal["trees", "routes"] = "trees") -> str:
        """One of "not prepared", "preparing", "prepared", "no gain" and "over budget"."""
        if of not in ("trees", "routes"):
            raise ValueError(f'A graph is prepared for "trees" or "routes", not {of!r}.')
        with python_errors():
            cache = self._java.cache()
            state = cache.state() if of == "trees" else cache.routeState()
            return str(state).lower().replace("_", " ")

    def cache_parts(self) -> dict[str, int]:
        """The bytes of `cache_bytes`, by what they hold."""
        with python_errors():
            parts = self._java.cache().parts()
            return {str(name): int(parts.get(name)) for name in parts.keySet()}

    def cache_bytes(self) -> int:
        """About how much memory searches keep for this graph, with whatever they have prepared."""
        with python_errors():
            return int(self._java.cache().bytes())

    def clear_cache(self) -> None:
        """Drops that memory, so that the next search is as the graph's first."""
        with python_errors():
            self._java.cache().clear()

    def _search(self, options: SearchOptions) -> Search:
        _refuse_unknown(options, SearchOptions)
        return Search(self._held, **options)

    def _routing(self, limit: float | None, **options: Any) -> Routing:
        return Routing(Search(self._held, limit=limit, **options))

    def _places(self, found: Any) -> Any:
        return as_places(found) if self._ids.are_own else found

    def _derived(self, java_graph: Any) -> Self:
        return self._of(self._held._replace(graph=java_graph, profiles=None))

    def __repr__(self) -> str:
        with python_errors():
            return f"<stepwave.Graph: {self._java}>"

    def _repr_html_(self) -> str:
        with python_errors():
            java, total = self._java, int(self._java.arcCount())
            rows = [
                [*self._ids.at([int(java.tail(arc)), int(java.head(arc))]), float(java.weight(arc))]
                for arc in range(min(total, _html.SHOWN_ROWS))
            ]
            caption = f"A graph of {java}" + (f" ({self.reading})" if self.reading else "")
        weight = "weight" if self._held.profiles is None else "least weight"
        return _html.table(caption, ["source", "target", weight], rows, total)

    def __getstate__(self) -> dict[str, Any]:
        state = self._state
        return vars(self) | {"_state": state if isinstance(state, Pickled) else Pickled.of(state)}


class _AllOptions(ReadOptions, SearchOptions):
    pass


def shortest_paths(
    graph: Graph | GraphData, source: Sources, **options: Unpack[_AllOptions]
) -> Paths:
    """Makes a `Graph` and calls its `shortest_paths`, and takes the keywords of both.

    To search a graph more than once, keep the `Graph`.
    """
    _refuse_unknown(options, _AllOptions)
    searching: Any = dict(options)
    reading = {name: searching.pop(name) for name in options if name in ReadOptions.__annotations__}
    if not isinstance(graph, Graph):
        graph = Graph(graph, progress=options.get("progress", False), **reading)
    elif reading:
        raise ValueError(f"Give {' and '.join(reading)} when the Graph is made.")
    return graph.shortest_paths(source, **searching)


def _refuse_unknown(options: Iterable[str], kind: type) -> None:
    for name in options:
        if name not in kind.__annotations__:
            known = ", ".join(kind.__annotations__)
            raise TypeError(f"There is no keyword {name!r} here. These are: {known}.")
