"""The exception for a negative cycle."""

from collections.abc import Hashable


class NegativeCycleError(ValueError):
    """A source reaches a cycle of negative weight, so some vertices have no shortest path.

    `cycle` lists the ids of its vertices, each once, and `weight` is the sum of its arcs.
    """

    def __init__(self, cycle: list[Hashable], weight: float) -> None:
        super().__init__(cycle, weight)
        self.cycle = cycle
        self.weight = weight

    def __str__(self) -> str:
        route = " -> ".join(map(str, [*self.cycle, self.cycle[0]]))
        return f"There is a negative cycle, of weight {self.weight:.15g}: {route}"
