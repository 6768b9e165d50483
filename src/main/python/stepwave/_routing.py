"""Asks Java for routes, for the distances of pairs, and for matrices."""

from collections.abc import Hashable, Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from stepwave import _results
from stepwave._bridge import helper, lend, python_errors
from stepwave._by_id import by_id
from stepwave._columns import Column, java_column
from stepwave._progress import Watcher
from stepwave._route import Route, unpack
from stepwave._search import Search
from stepwave._series import side_by_side


class Routing:
    """One call, with the limit, the threads and the exactness of a search."""

    def __init__(self, search: Search) -> None:
        self._search, self._ids = search, search.held.ids
        with python_errors():
            self._watcher = Watcher(search.progress)
            query = search.query()
            if search.threads is not None:
                query = query.threads(search.thread_count())
            self._calls = helper("RouteCalls")(query, self._watcher.java)

    def prepare(self) -> None:
        with python_errors():
            self._watcher.wait_for(self._calls.prepare())

    def routes(self, sources: NDArray[np.int32], targets: NDArray[np.int32]) -> list[Route]:
        with python_errors(), self._search.in_own_ids():
            packed = np.array(self._watcher.wait_for(self._calls.find(sources, targets)), np.int64)
            real = bool(self._search.has_real_distances())
            return list(unpack(packed, real, self._search.held))

    def pair_ends(self, sources: Any, targets: Any) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
        sources, targets = side_by_side(sources, targets)
        return self._ids.vertices(sources), self._ids.vertices(targets)

    def pairs(
        self,
        sources: Iterable[Hashable],
        targets: Iterable[Hashable],
        sum: Column | None,
        as_frame: bool,
    ) -> Any:
        ends = self.pair_ends(sources, targets)
        results = self._fill(self._calls.pairs, ends, (len(ends[0]),), sum)
        if as_frame:
            title = sum if isinstance(sum, str) else "sum"
            return _results.pairs_frame(self._ids, ends, results, title)
        return results[0] if sum is None else tuple(results)

    def matrix(
        self,
        sources: Iterable[Hashable],
        targets: Iterable[Hashable] | None,
        sum: Column | None,
        as_frame: bool,
    ) -> Any:
        rows = self._ids.vertices(sources)
        columns = rows if targets is None else self._ids.vertices(targets)
        results = self._fill(self._calls.matrix, (rows, columns), (len(rows), len(columns)), sum)
        if as_frame:
            results = [_results.matrix_frame(self._ids, rows, columns, each) for each in results]
        else:
            results = [by_id(each, self._ids, rows, columns) for each in results]
        return results[0] if sum is None else tuple(results)

    def _fill(
        self, start: Any, ends: tuple[Any, Any], shape: tuple[int, ...], sum: Column | None
    ) -> list[Any]:
        results: list[NDArray[Any]] = [
            np.empty(shape, np.int64 if self._search.exact else np.float64)
        ]
        if sum is not None:
            results.append(np.empty(shape, np.float64))
        with python_errors(), self._search.in_own_ids(), lend(*results) as lent:
            column = None if sum is None else java_column(self._search.held, sum)
            self._watcher.wait_for(start(*ends, column, lent[0], None if sum is None else lent[1]))
        return results
