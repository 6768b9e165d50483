"""The comparison as a Markdown table."""

from dataclasses import dataclass
from statistics import geometric_mean

TITLES = [
    "Peer, ms",
    "auto, ms",
    "**Peer ÷ auto**",
    "Peer ÷ with parents",
    "Float peer ÷ with doubles",
    "Cost of parents",
    "Cost of doubles",
    "Gain from threads",
]


@dataclass(frozen=True)
class Row:
    """Medians in milliseconds. Each of ours is of a first query: nothing prepared, nothing kept."""

    graph: str
    peer: str
    peer_ms: float
    float_peer_ms: float | None
    first_ms: float
    parents_ms: float
    doubles_ms: float
    one_thread_ms: float

    def ratios(self) -> list[float | None]:
        """In the order of the titles. The first is the headline."""
        return [
            self.peer_ms / self.first_ms,
            self.peer_ms / self.parents_ms,
            None if self.float_peer_ms is None else self.float_peer_ms / self.doubles_ms,
            self.parents_ms / self.first_ms,
            self.doubles_ms / self.first_ms,
            self.one_thread_ms / self.first_ms,
        ]

    def __str__(self) -> str:
        times = (f"{ms:,.1f}" for ms in (self.peer_ms, self.first_ms))
        return line(self.graph, self.peer, *times, *cells(self.ratios()))


def cells(ratios: list[float | None]) -> list[str]:
    headline, *others = ("" if ratio is None else f"{ratio:.2f}×" for ratio in ratios)
    return [f"**{headline}**", *others]


def line(*texts: str) -> str:
    return "| " + " | ".join(texts) + " |"


def heading() -> str:
    return line("Graph", "Better peer", *TITLES) + "\n" + line("---", "---", *["--:"] * len(TITLES))


def summary(rows: list[Row]) -> str:
    columns = zip(*(row.ratios() for row in rows), strict=True)
    known = [[ratio for ratio in column if ratio is not None] for column in columns]
    means = [geometric_mean(ratios) if ratios else None for ratios in known]
    return line("Geometric mean", "", "", "", *cells(means))


def headline(rows: list[Row]) -> str:
    ratios = {row.graph: row.peer_ms / row.first_ms for row in rows}
    worst = min(ratios, key=ratios.__getitem__)
    return (
        f"A first query of auto is {geometric_mean(ratios.values()):.2f}× as fast as the better"
        f" peer, and {ratios[worst]:.2f}× at worst, on {worst}."
    )
