"""Times a first query of auto and native peers in turns, each peer at its best bucket width."""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median

from against_peers import table, wsg
from against_peers.peer import ComparisonError, Peer

SMALL_FILE_BYTES = 2**25

# Real weights are the integers times this, so that their sums are rounded.
REAL_FACTOR = 1.2732395447351628


def parse() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="bin/compare", description=__doc__)
    parser.add_argument("graphs", nargs="+", type=Path, metavar="GRAPH.wsg")
    parser.add_argument("--gap", type=Path, metavar="PATH", help="the GAP benchmark suite's sssp")
    parser.add_argument("--wasp", type=Path, metavar="PATH", help="Wasp's sssp-int32")
    parser.add_argument("--wasp-float", type=Path, metavar="PATH", help="Wasp's sssp-float")
    parser.add_argument("--source", type=int, default=5, help="default: %(default)s")
    parser.add_argument("--threads", type=positive, default=2, help="default: %(default)s")
    parser.add_argument("--rounds", type=positive, default=5, help="default: %(default)s")
    options = parser.parse_args()
    if not (options.gap or options.wasp):
        parser.error("give --gap, --wasp or both")
    for path in filter(None, [options.gap, options.wasp, options.wasp_float, *options.graphs]):
        if not path.is_file():
            parser.error(f"{path} is not a file")
    return options


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError(f"it must be 1 or more, not {text}")
    return int(text)


def first_query_ms(graph: Path, source: int, trials: int, *flags: str) -> float:
    command = [str(Path(os.environ["STEPWAVE_HOME"], "bin", "stepwave")), "bench", str(graph)]
    command += [f"--source={source}", f"--trials={trials}", "--fresh", "--json", *flags]
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode != 0:
        raise ComparisonError(done.stderr.strip())
    return float(json.loads(done.stdout)["median_ms"])


def in_turns(timers: dict[str, Callable[[], float]], rounds: int, title: str) -> dict[str, float]:
    """Each contestant's median over the rounds. The single times go to standard error."""
    turns = [{name: timer() for name, timer in timers.items()} for _ in range(rounds)]
    for name in timers:
        print(f"{title}: {name}:", *(f"{turn[name]:.1f}" for turn in turns), file=sys.stderr)
    return {name: median(turn[name] for turn in turns) for name in timers}


def compare(graph: Path, options: argparse.Namespace, folder: Path) -> table.Row:
    sweep_trials, trials = (21, 21) if graph.stat().st_size < SMALL_FILE_BYTES else (3, 5)
    shift = wsg.likely_shift(graph)

    def tuned(name: str, program: Path, file: Path) -> Peer:
        peer = Peer(name, program.absolute(), file, options.source, options.threads, shift)
        return peer.tuned(sweep_trials)

    programs = {"GAP": options.gap, "Wasp": options.wasp}
    peers = [tuned(name, program, graph) for name, program in programs.items() if program]
    timers: dict[str, Callable[[], float]] = {str(p): partial(p.median_ms, trials) for p in peers}
    ours = partial(first_query_ms, graph, options.source, trials)
    threads = f"--threads={options.threads}"
    timers["auto"] = partial(ours, threads)
    timers["parents"] = partial(ours, threads, "--parents")
    timers["one thread"] = partial(ours, "--threads=1")
    timers["doubles"] = partial(ours, threads, f"--scale-weights={REAL_FACTOR}")
    if options.wasp_float:
        floats = folder / "floats.wsg"
        wsg.copy_with_floats(graph, floats, REAL_FACTOR)
        timers["float peer"] = partial(tuned("Wasp", options.wasp_float, floats).median_ms, trials)
    ms = in_turns(timers, options.rounds, graph.stem)
    best = min(map(str, peers), key=ms.__getitem__)
    variants = (ms[name] for name in ("auto", "parents", "doubles", "one thread"))
    return table.Row(graph.stem, best, ms[best], ms.get("float peer"), *variants)


def main() -> int:
    options = parse()
    rows = []
    try:
        with tempfile.TemporaryDirectory() as folder:
            for graph in options.graphs:
                rows.append(compare(graph, options, Path(folder)))
    except (ComparisonError, OSError) as error:
        print(error, file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    finally:
        if rows:
            print(table.heading(), *rows, table.summary(rows), "", table.headline(rows), sep="\n")
    return 0


if __name__ == "__main__":
    sys.exit(main())
