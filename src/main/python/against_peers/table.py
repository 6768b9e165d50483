"""The comparison as a Markdown table."""

from dataclasses import dataclass
from statistics import geometric_mean

MOST_QUERIES_TO_PREPARE = 10


@dataclass(frozen=True)
class Row:
    """Medians in milliseconds. A first query has nothing prepared, and no memory kept for it."""

    graph: str
    peer: str
    peer_ms: float
    first_ms: float
    prepared_ms: float
    prepare_ms: float

    def ratios(self) -> tuple[float, float, float]:
        """For a first query, for a prepared one, and the latter only if preparing was cheap."""
        first, prepared = self.peer_ms / self.first_ms, self.peer_ms / self.prepared_ms
        is_cheap = self.prepare_ms <= MOST_QUERIES_TO_PREPARE * self.peer_ms
        return first, prepared, prepared if is_cheap else first

    def __str__(self) -> str:
        times = (f"{ms:,.1f}" for ms in (self.peer_ms, self.first_ms, self.prepared_ms))
        cost = f"{self.prepare_ms:,.0f} ({self.prepare_ms / self.peer_ms:.1f})"
        return line(self.graph, self.peer, *times, cost, *(f"{r:.2f}×" for r in self.ratios()))


def line(*cells: str) -> str:
    return "| " + " | ".join(cells) + " |"


def heading() -> str:
    titles = ["Peer, ms", "First query, ms", "Prepared, ms", "Preparing, ms (peer's queries)"]
    titles += ["Peer ÷ first", "Peer ÷ prepared", "Headline"]
    return line("Graph", "Better peer", *titles) + "\n" + line("---", "---", *["--:"] * len(titles))


def summary(rows: list[Row]) -> str:
    means = map(geometric_mean, zip(*(row.ratios() for row in rows), strict=True))
    return line("Geometric mean", *[""] * 5, *(f"{mean:.2f}×" for mean in means))
