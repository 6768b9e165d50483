package org.stepwave.lab.figure;

import java.awt.Color;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.stepwave.Algorithm;
import org.stepwave.graph.InputException;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Trace;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.LabelTree;

/** One algorithm's search, recorded so that its state after any step can be drawn. */
final class Replay {
  /** What a vertex is at some moment. Later ones are drawn over earlier ones. */
  enum State {
    UNTOUCHED("not scanned yet", Style.FAINT),
    RIGHT("scanned at its true distance", Palette.SKY),
    TOO_SOON("scanned too soon, in vain", Palette.ORANGE),
    NOW("scanned in this step", Style.INK);

    final String meaning;

    @SuppressWarnings("ImmutableEnumChecker") // A colour never changes.
    final Color colour;

    State(String meaning, Color colour) {
      this.meaning = meaning;
      this.colour = colour;
    }
  }

  final String name;
  final Trace trace = new Trace();

  /** The label of each vertex's last scan, which is its true one. */
  private final long[] lastLabels;

  Replay(Csr graph, int source, Algorithm algorithm) {
    name = algorithm.toString();
    SolverChoice solver = (SolverChoice) algorithm;
    LabelTree tree = Plan.in(graph).using(solver).onACleanGraph().traceFrom(source, trace).verify();
    if (name.equals(SolverChoice.AUTO.name())
        || trace.scans() == 0
        || trace.scans() != tree.counts().get("scans")) {
      String remedy =
          solver.isFunction()
              ? "Call tools.scan(vertex, distance) before you relax a vertex's arcs."
              : "Choose dijkstra, delta, frontier-bellman-ford or another of the papers' algorithms.";
      throw new InputException(
          name + " does not say what it scans, so its steps cannot be drawn. " + remedy);
    }
    lastLabels = new long[graph.vertexCount()];
    IntStream.range(0, trace.scans())
        .forEach(scan -> lastLabels[trace.vertex(scan)] = trace.label(scan));
  }

  /** Each vertex's state after so many steps. */
  State[] after(int steps) {
    State[] states = new State[lastLabels.length];
    Arrays.fill(states, State.UNTOUCHED);
    long[] labels = Labels.unreached(states.length);
    int before = steps >= trace.steps() ? trace.scans() : trace.scansIn(Math.max(0, steps - 1));
    for (int scan = 0; scan < trace.scansIn(steps); scan++) {
      int vertex = trace.vertex(scan);
      // A pass of Bellman-Ford scans every vertex, and those that it changes are the ones to see.
      boolean isNew = scan >= before && trace.label(scan) < labels[vertex];
      labels[vertex] = trace.label(scan);
      states[vertex] =
          isNew ? State.NOW : labels[vertex] == lastLabels[vertex] ? State.RIGHT : State.TOO_SOON;
    }
    return states;
  }
}
