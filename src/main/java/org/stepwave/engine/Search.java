package org.stepwave.engine;

import org.jspecify.annotations.Nullable;
import org.stepwave.graph.Graph;
import org.stepwave.graph.WeightType;
import org.stepwave.solver.Counts;
import org.stepwave.solver.Labels;
import org.stepwave.solver.Query;
import org.stepwave.solver.Workers;

/**
 * One query: rounds that each scan the waiting vertices near the lowest label, until none waits.
 */
final class Search {
  /** The bits of a double's fraction. A step too small to change them would be no step. */
  private static final int FRACTION_BITS = 52;

  private final Graph graph;
  private final Survey survey;
  private final Query query;
  private final Pacer pacer;
  private final Ledger ledger;
  private final Workspace workspace;
  private final Workers workers;
  private final WeightType type;
  private final long heaviest;
  private final Tally tally = new Tally();
  private Pace pace;
  private Crew crew;

  /** No entry waits below this label. */
  private long lowest;

  /** No vertex was scanned above this label. */
  private long ceiling;

  Search(
      Graph graph,
      Survey survey,
      Query query,
      Pacer pacer,
      Ledger ledger,
      Workspace workspace,
      Workers workers) {
    this.graph = graph;
    this.survey = survey;
    this.query = query;
    this.pacer = pacer;
    this.ledger = ledger;
    this.workspace = workspace;
    this.workers = workers;
    type = graph.weightType();
    heaviest = graph.summary().maxLabel();
    pace = pacer.initial();
    crew = newCrew();
  }

  Counts run(Backlog seeds, @Nullable Horizon horizon) {
    crew.offer(seeds);
    if (horizon != null) {
      searchWithin(horizon);
    }
    while (hasWorkUpTo(Labels.INFINITE)) {
      round(Labels.INFINITE);
    }
    return tally.toCounts();
  }

  long ceiling() {
    return ceiling;
  }

  private void searchWithin(Horizon horizon) {
    while (hasWorkUpTo(horizon.label())) {
      horizon.watch(lowest, ceiling, tally.relaxations);
      round(horizon.label());
    }
    if (horizon.label() != Labels.INFINITE) {
      crew.offer(horizon.pull(ledger.layout(), ceiling, workers, tally));
      lowest = ceiling;
    }
  }

  private boolean hasWorkUpTo(long horizon) {
    return lowest <= Math.min(horizon, query.limit(ledger.layout()));
  }

  private void round(long horizon) {
    pace = pacer.next(pace, tally);
    if (lowest > room() || pace.lanes() != crew.size()) {
      changeCrew();
    }
    int shift = shift();
    long limit = Math.min(horizon, query.limit(ledger.layout()));
    long threshold = Math.min(Math.min(limit, room()), reach(shift));
    tally.steps += threshold > ceiling ? 1 : 0;
    ceiling = Math.max(ceiling, threshold);
    lowest = Math.max(lowest, crew.round(new Step(threshold, horizon, shift)));
  }

  /** The highest label from which every arc gives a label that the layout can hold. */
  private long room() {
    return ledger.layout().room(heaviest);
  }

  private int shift() {
    return type == WeightType.REAL
        ? Math.min(
            Double.MAX_EXPONENT,
            Math.max(pace.shift(), Math.getExponent(type.toDouble(lowest)) - FRACTION_BITS))
        : pace.shift();
  }

  /** A step beyond the lowest label. */
  private long reach(int shift) {
    return type.add(
        lowest, type == WeightType.REAL ? type.floor(Math.scalb(1.0, shift)) : 1L << shift);
  }

  private void changeCrew() {
    Backlog backlog = crew.disband();
    if (lowest > room()) {
      ledger.widen();
    }
    crew = newCrew();
    crew.adopt(backlog);
  }

  private Crew newCrew() {
    Ownership ownership = Ownership.of(pace.lanes(), graph.vertexCount(), survey);
    return new Crew(
        new Crew.Plan(graph, ledger.layout(), ownership, ceiling),
        ledger,
        workspace,
        workers,
        tally);
  }
}
