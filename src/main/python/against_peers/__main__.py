"""Times auto and native peers in alternating rounds, each peer at its best bucket width."""

import argparse
import json
import os
import subprocess
import sys
from pathlib import Path
from statistics import median

from against_peers import table
from against_peers.peer import ComparisonError, Peer

SMALL_FILE_BYTES = 2**25


def parse() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="bin/compare", description=__doc__)
    parser.add_argument("graphs", nargs="+", type=Path, metavar="GRAPH.wsg")
    parser.add_argument("--gap", type=Path, metavar="PATH", help="the GAP benchmark suite's sssp")
    parser.add_argument("--wasp", type=Path, metavar="PATH", help="Wasp's sssp-int32")
    parser.add_argument("--source", type=int, default=5, help="default: %(default)s")
    parser.add_argument("--threads", type=positive, default=2, help="default: %(default)s")
    parser.add_argument("--rounds", type=positive, default=5, help="default: %(default)s")
    options = parser.parse_args()
    if not (options.gap or options.wasp):
        parser.error("give --gap, --wasp or both")
    for path in filter(None, [options.gap, options.wasp, *options.graphs]):
        if not path.is_file():
            parser.error(f"{path} is not a file")
    return options


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError(f"it must be 1 or more, not {text}")
    return int(text)


def bench(graph: Path, options: argparse.Namespace, *flags: str) -> dict[str, float]:
    command = [str(Path(os.environ["STEPWAVE_HOME"], "bin", "stepwave")), "bench", str(graph)]
    command += [f"--source={options.source}", f"--threads={options.threads}", "--json", *flags]
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode != 0:
        raise ComparisonError(done.stderr.strip())
    result: dict[str, float] = json.loads(done.stdout)
    return result


def compare(graph: Path, options: argparse.Namespace) -> table.Row:
    sweep_trials, trials = (21, 21) if graph.stat().st_size < SMALL_FILE_BYTES else (3, 5)
    peers = [
        Peer(name, program.absolute(), graph, options.source, options.threads).tuned(sweep_trials)
        for name, program in (("GAP", options.gap), ("Wasp", options.wasp))
        if program
    ]
    theirs: dict[Peer, list[float]] = {peer: [] for peer in peers}
    first, prepared = [], []
    for _ in range(options.rounds):
        for peer in peers:
            theirs[peer].append(peer.median_ms(trials))
        first.append(bench(graph, options, f"--trials={trials}", "--fresh"))
        prepared.append(bench(graph, options, f"--trials={trials}"))
    ours = {"auto, first query": first, "auto, prepared": prepared}
    rounds = {name: [run["median_ms"] for run in runs] for name, runs in ours.items()}
    for name, times in (*theirs.items(), *rounds.items()):
        print(f"{graph.stem}: {name}:", *(f"{ms:.1f}" for ms in times), file=sys.stderr)
    best = min(peers, key=lambda peer: median(theirs[peer]))
    first_ms, prepared_ms = map(median, rounds.values())
    prepare_ms = median(run["prepare_ms"] for run in prepared)
    return table.Row(graph.stem, str(best), median(theirs[best]), first_ms, prepared_ms, prepare_ms)


def main() -> int:
    options = parse()
    rows = []
    try:
        for graph in options.graphs:
            rows.append(compare(graph, options))
    except ComparisonError as error:
        print(error, file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    finally:
        if rows:
            print(table.heading(), *rows, table.summary(rows), sep="\n")
    return 0


if __name__ == "__main__":
    sys.exit(main())
