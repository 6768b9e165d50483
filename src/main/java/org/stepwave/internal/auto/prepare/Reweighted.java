package org.stepwave.internal.auto.prepare;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.auto.signed.ComponentSearch;
import org.stepwave.internal.auto.signed.Potentials;
import org.stepwave.internal.file.ArrayQueue;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.GraphArrays;
import org.stepwave.internal.store.WeightType;

/**
 * A graph with negative weights, searched by the engine through Johnson's reweighting (1977). An
 * arc's <em>reduced</em> weight is its own, plus its tail's {@linkplain Potentials potential}, less
 * its head's. None is negative, and all paths between two vertices change by the same amount.
 */
public final class Reweighted implements Prepared {
  /** The memory of the search for potentials: its components, and three sets of labels. */
  private static final int POTENTIAL_BYTES_FOR_A_VERTEX = 80;

  private final Csr graph;
  private final Metric metric;
  private final Potentials potentials;
  private final Csr reduced;
  private final PreparedGraph engine;

  /** How many more repairs have failed than succeeded. Where most paths tie, they all fail. */
  private final AtomicInteger failedRepairs = new AtomicInteger();

  private Reweighted(Csr graph, Potentials potentials, Csr reduced, PreparedGraph engine) {
    this.graph = graph;
    this.potentials = potentials;
    this.reduced = reduced;
    this.engine = engine;
    metric = Metric.of(graph).roundedUp();
  }

  /** Returns null if it does not fit, or if the weights are so large that a sum might overflow. */
  public static @Nullable Reweighted of(Csr graph, MemoryBudget budget) {
    double longest = Math.max(graph.maxWeight(), -graph.minWeight()) * graph.vertexCount();
    // A reduced label is made of four such lengths: a path, two potentials, and a source's start.
    if (longest > (graph.weightType() == WeightType.REAL ? 0x1p1020 : 0x1p60)) {
      return null;
    }
    Potentials potentials =
        budget.attempt(
            () -> {
              budget.reserve((long) POTENTIAL_BYTES_FOR_A_VERTEX * graph.vertexCount());
              return new Potentials(graph, Metric.of(graph).roundedUp());
            },
            Potentials::bytes);
    if (potentials == null) {
      return null;
    }
    Csr reduced = budget.attempt(() -> reduce(graph, potentials, budget), Csr::bytes);
    return reduced == null
        ? null
        : new Reweighted(graph, potentials, reduced, PreparedGraph.asItIs(reduced));
  }

  static Reweighted load(Csr graph, ArrayQueue saved) {
    Potentials potentials = new Potentials(saved);
    Csr reduced = GraphArrays.takeArcs(saved);
    return new Reweighted(
        graph,
        potentials,
        reduced,
        saved.takeFlag() ? PreparedGraph.load(reduced, saved) : PreparedGraph.asItIs(reduced));
  }

  @Override
  public void saveTo(ArrayQueue out) {
    potentials.saveTo(out);
    GraphArrays.putArcs(reduced, out)
        .putOptional(engine.hasSteps() ? engine : null, steps -> steps.saveTo(out));
  }

  /** The same, with the reduced graph prepared like any other if that gains. */
  public Reweighted preparedFurther(Workers workers, MemoryBudget budget) {
    PreparedGraph prepared = PreparedGraph.of(reduced, workers, budget);
    return prepared == null ? this : new Reweighted(graph, potentials, reduced, prepared);
  }

  /** The memory of the potentials and the reduced weights. */
  public long bytes() {
    return potentials.bytes() + reduced.bytes();
  }

  @Override
  public void measure(Map<String, Long> parts) {
    parts.put("potentials", bytes());
    engine.measure(parts);
  }

  @Override
  public Solution solve(Query query) {
    IntList sources = query.sources();
    Solver plain = ComponentSearch.on(graph, metric);
    if (failedRepairs.get() > 0
        || sources.intStream().anyMatch(potentials::leadsToANegativeCycle)) {
      return plain.solve(query);
    }
    // Each source's paths are longer by its potential, which a later start makes up for.
    long top = sources.intStream().mapToLong(potentials::label).max().orElse(0);
    long[] starts =
        sources
            .intStream()
            .mapToLong(source -> excess(graph, top, potentials.label(source)))
            .toArray();
    Query shifted = query.startingAt(sources, starts);
    Solution found = engine.solve(shifted);
    if (graph.weightType() == WeightType.INTEGER) {
      return new Solution(unreduced(found.labels(), top), found.counts());
    }
    Solution repaired = new RoundingRepair(graph, metric, reduced).apply(shifted, found);
    failedRepairs.addAndGet(repaired == null ? 1 : -1);
    return repaired == null ? plain.solve(query) : repaired;
  }

  private long[] unreduced(Labels found, long top) {
    long[] labels = new long[graph.vertexCount()];
    for (int v = 0; v < labels.length; v++) {
      long label = found.get(v);
      labels[v] = label == Labels.INFINITE ? label : label - top + potentials.label(v);
    }
    return labels;
  }

  private static Csr reduce(Csr graph, Potentials potentials, MemoryBudget budget) {
    long lowest =
        IntStream.range(0, graph.vertexCount()).mapToLong(potentials::label).min().orElse(0);
    boolean narrow = graph.isNarrow() && graph.maxWeight() - lowest < Integer.MAX_VALUE;
    budget.reserve(ArcArray.bytes(graph.arcCount(), narrow));
    ArcArray arcs = new ArcArray(graph.arcCount(), narrow);
    for (int tail = 0; tail < graph.vertexCount(); tail++) {
      Interruption.checkAt(tail);
      for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
        long through = graph.weightType().addSigned(potentials.label(tail), graph.weightLabel(arc));
        arcs.set(arc, graph.head(arc), excess(graph, through, potentials.label(graph.head(arc))));
      }
    }
    return graph.withArcs(graph.weightType(), false, arcs);
  }

  /** By how much one label is above another, or zero. */
  private static long excess(Csr graph, long label, long other) {
    WeightType type = graph.weightType();
    if (label <= other) {
      return 0;
    }
    return type == WeightType.REAL
        ? type.floor(type.toDouble(label) - type.toDouble(other))
        : label - other;
  }
}
