"""A native program with the command line of GAP's sssp, and the search for its best setting."""

import math
import os
import re
import statistics
import subprocess
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

WIDEST = 30
PATIENCE_SECONDS = 120


class ComparisonError(Exception):
    """A program or a file that cannot take part."""


@dataclass(frozen=True)
class Peer:
    name: str
    program: Path
    graph: Path
    source: int
    threads: int
    shift: int = 0
    huge_pages: bool = True

    def __str__(self) -> str:
        return f"{self.name}, Δ = 2^{self.shift}"

    def median_ms(self, trials: int) -> float:
        """Infinity if it takes too long, as it may with a poor width."""
        options = {"-f": self.graph, "-r": self.source, "-n": trials, "-d": 2**self.shift}
        try:
            done = subprocess.run(
                [self.program, *(str(word) for pair in options.items() for word in pair)],
                env={
                    **os.environ,
                    "OMP_NUM_THREADS": str(self.threads),
                    "GLIBC_TUNABLES": f"glibc.malloc.hugetlb={self.huge_pages:d}",
                },
                capture_output=True,
                text=True,
                timeout=PATIENCE_SECONDS,
            )
        except subprocess.TimeoutExpired:
            return math.inf
        except OSError as error:
            raise ComparisonError(f"{self.program} cannot be run: {error.strerror}.") from error
        seconds = re.findall(r"Trial Time:\s*(\S+)", done.stdout)
        if done.returncode != 0 or not seconds:
            raise ComparisonError(
                f"{self.program} gave no times for {self.graph} (exit code {done.returncode}): "
                + (done.stderr or done.stdout).strip()[-300:]
            )
        return 1000 * statistics.median(map(float, seconds))

    def tuned(self, trials: int) -> "Peer":
        """This peer at the best width downhill from its own, and with huge pages if they help."""
        timed = cache(lambda peer: peer.median_ms(trials))
        shift = descend(lambda shift: timed(replace(self, shift=shift)), self.shift)
        return min((replace(self, shift=shift, huge_pages=on) for on in (True, False)), key=timed)


def descend(cost: Callable[[int], float], start: int) -> int:
    """Goes downhill in strides of two and then of one, until no neighbour is cheaper."""
    best = start
    for stride in (2, 1):
        while True:
            around = [at for at in (best, best - stride, best + stride) if 0 <= at <= WIDEST]
            best, previous = min(around, key=cost), best
            if best == previous:
                break
    return best
