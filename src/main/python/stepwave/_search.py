"""Turns a search's options into a Java query, and runs it."""

import math
import operator
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from numbers import Integral
from typing import Any, TypedDict

import jpype
import numpy as np
from numpy.typing import NDArray

from stepwave._bridge import Loan, helper, is_input_error, python_errors, wait_for
from stepwave._by_id import by_id
from stepwave._errors import NegativeCycleError
from stepwave._held import Held
from stepwave._jvm import java_class
from stepwave._paths import Origin, Paths
from stepwave._progress import Progress, Watcher


class SearchOptions(TypedDict, total=False):
    """The keywords of a search, which `Graph.shortest_paths` explains."""

    min_only: bool
    limit: float | None
    target: Hashable
    exact: bool
    verify: bool
    algorithm: str
    threads: int | None
    delta: float | None
    rho: int | None
    queues: int | None
    depart: float | None
    progress: Progress


@dataclass(slots=True)
class Search:
    held: Held
    min_only: bool = False
    limit: float | None = None
    target: Hashable = None
    exact: bool = False
    verify: bool = False
    algorithm: str = "auto"
    threads: int | None = None
    delta: float | None = None
    rho: int | None = None
    queues: int | None = None
    depart: float | None = None
    progress: Progress = False

    def paths(self, source: Any) -> Paths:
        (distances, predecessors), sources, counts = self._run(source, True)
        origin = Origin(self.held, sources, counts, self.depart)
        return Paths(distances, predecessors, self.held.ids, origin)

    def distances(self, source: Any) -> Any:
        [distances], sources, _ = self._run(source, False)
        return by_id(distances, self.held.ids, *([sources] if distances.ndim == 2 else []))

    def prepare(self) -> None:
        with python_errors():
            wait_for(helper("Searches").prepare(self.query().threads(self.thread_count())))

    def query(self) -> Any:
        if self.exact and self.has_real_distances():
            raise ValueError("Exact distances need integer weights, and these are floats.")
        query = java_class("org.stepwave.internal.query.Plan").in_(self.held.graph)
        query = self._departing(self._using_algorithm(query))
        if self.target is not None:
            query = query.to(self.held.ids.vertex(self.target))
        if self.limit is None:
            return query
        if isinstance(self.limit, Integral) and abs(int(self.limit)) < 2**63:
            return query.within(jpype.JLong(int(self.limit)))
        return query.within(jpype.JDouble(float(self.limit)))

    def has_real_distances(self) -> bool:
        return self.algorithm != "bfs" and not self.held.graph.hasIntegerWeights()

    def thread_count(self) -> int:
        workers = java_class("org.stepwave.internal.parallel.Workers")
        threads = operator.index(workers.processors() if self.threads is None else self.threads)
        if not 1 <= threads <= workers.MAX_THREADS:
            raise ValueError(f"threads must be from 1 to {workers.MAX_THREADS}, not {threads}.")
        return threads

    @contextmanager
    def in_own_ids(self) -> Iterator[None]:
        """Puts the user's ids in an error. Java knows a table's vertices only by number."""
        try:
            yield
        except jpype.JException as error:
            graph, ids = self.held.graph, self.held.ids
            if isinstance(error, java_class("org.stepwave.solver.NegativeCycleException")):
                cycle = ids.at(np.array(error.vertices()).tolist())
                raise NegativeCycleError(cycle, float(error.weight())) from None
            if is_input_error(error) and error.vertexIds():
                named = ids.at([int(graph.vertex(id)) for id in error.vertexIds()])
                raise ValueError(str(error.messageWith(*map(str, named)))) from None
            raise

    def _run(self, source: Any, with_predecessors: bool) -> tuple[list[NDArray[Any]], Any, Any]:
        """The arrays of the result, the sources' places, and Java's Counts for each row."""
        ids = self.held.ids
        is_one = ids.is_one(source)
        sources: Any = [ids.vertex(source)] if is_one else ids.vertices(source)
        in_one_row = is_one or bool(self.min_only)
        shape = (ids.count,) if in_one_row else (len(sources), ids.count)
        results: list[NDArray[Any]] = [np.empty(shape, np.int64 if self.exact else np.float64)]
        if with_predecessors:
            results.append(np.empty(shape, np.int32))
        with python_errors(), self.in_own_ids(), Loan(*results) as lent:
            watcher = Watcher(self.progress)
            outcome = helper("Searches").run(
                self.held.graph,
                None if self._has_default_query() else self.query(),
                sources,
                in_one_row,
                bool(self.verify),
                0 if self.threads is None else self.thread_count(),
                lent,
                watcher.java,
            )
            return results, sources, watcher.wait_for(outcome)

    def _has_default_query(self) -> bool:
        unset = self.target is self.delta is self.rho is self.queues is self.depart is None
        plain = self.algorithm == "auto" and self.held.profiles is None and not self.exact
        return unset and plain and (self.limit is None or bool(self.limit == math.inf))

    def _using_algorithm(self, query: Any) -> Any:
        parameters = {"delta": self.delta, "rho": self.rho, "queues": self.queues}
        given = {name: value for name, value in parameters.items() if value is not None}
        if self.algorithm == "auto" and not given:
            return query
        algorithm = java_class("org.stepwave.internal.query.SolverChoice").named(
            str(self.algorithm)
        )
        for name, value in given.items():
            algorithm = algorithm.with_(name, float(value))
        return query.using(algorithm)

    def _departing(self, query: Any) -> Any:
        if self.held.profiles is None:
            if self.depart is not None:
                raise ValueError(
                    "depart does not apply, since the costs do not depend on the time. Leave it out"
                    " or, if a column holds the departures, name that with departure_column."
                )
            return query
        if self.depart is None:
            raise ValueError(
                "The costs depend on the time of departure: give it, as in depart=0. For the least"
                ' cost of each arc, make the graph with departure_column="none".'
            )
        return query.departingAt(float(self.depart), self.held.profiles)
