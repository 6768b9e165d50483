package org.stepwave.internal.spi;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/** Where a search starts, where it may stop, and how many threads it has. */
public final class Query {
  /** The target of a query that has none. */
  public static final int NO_TARGET = -1;

  private final IntList sources;

  /** Each source's first label, or null if all are zero. */
  private final long @Nullable [] starts;

  private final int target;

  /** Null unless it has several targets in place of that one. */
  private final @Nullable FarthestTarget targets;

  private final long bound;
  private final int threads;
  private final Trace trace;

  /**
   * A query without a bound has {@link WeightType#overflow} for it, so that a limit is always a
   * number.
   */
  public Query(int[] sources, int target, long bound, int threads) {
    this(
        IntImmutableList.toList(Arrays.stream(sources).distinct()),
        null,
        target,
        null,
        bound,
        threads,
        Trace.OFF);
  }

  private Query(
      IntList sources,
      long @Nullable [] starts,
      int target,
      @Nullable FarthestTarget targets,
      long bound,
      int threads,
      Trace trace) {
    this.targets = targets;
    this.trace = trace;
    this.sources = sources;
    this.starts = starts;
    this.target = target;
    this.bound = Math.min(bound, Labels.INFINITE - 1);
    this.threads = threads;
  }

  /** Whether it has a target or a bound, for distances of a type. */
  public boolean isLimited(WeightType type) {
    return target != NO_TARGET || targets != null || bound < type.overflow();
  }

  /** This query without its target and bound. */
  public Query unlimited(WeightType type) {
    return new Query(sources, starts, NO_TARGET, null, type.overflow(), threads, trace);
  }

  /**
   * This query from other sources, which are distinct and start at labels of their own. Only
   * Dijkstra and the engine of {@code auto} answer such a query.
   */
  public Query startingAt(IntList vertices, long[] labels) {
    return new Query(vertices, labels, target, targets, bound, threads, trace);
  }

  /** This query, stopped at the last of some targets. There must be at least one. */
  public Query toAll(int[] vertices) {
    return new Query(
        sources, starts, NO_TARGET, new FarthestTarget(vertices), bound, threads, trace);
  }

  public Query onThreads(int count) {
    return new Query(sources, starts, target, targets, bound, count, trace);
  }

  /** This query on one thread, with its scans recorded. */
  public Query tracedBy(Trace record) {
    return new Query(sources, starts, target, targets, bound, 1, record);
  }

  /** Where a solver notes its scans. */
  public Trace trace() {
    return trace;
  }

  /** The vertices at which paths start, each once. */
  public IntList sources() {
    return sources;
  }

  /** Gives {@code visitor} each source with its first label. */
  public void forEachStart(StartVisitor visitor) {
    for (int i = 0; i < sources.size(); i++) {
      visitor.visit(sources.getInt(i), starts == null ? 0 : starts[i]);
    }
  }

  public long highestStart() {
    return starts == null ? 0 : Arrays.stream(starts).max().orElse(0);
  }

  /** The largest label that counts as reached. */
  public long bound() {
    return bound;
  }

  /** The vertices of {@link #toAll}, if only their distances are asked for. */
  public Optional<IntStream> onlyTargets() {
    return Optional.ofNullable(targets).map(all -> Arrays.stream(all.targets));
  }

  public int threads() {
    return threads;
  }

  /**
   * The largest label that still matters: a target is a bound that the search finds on its way. A
   * search is over once all that it has queued lies beyond this.
   */
  public long limit(Labels labels) {
    if (targets != null) {
      return Math.min(bound, targets.label(labels));
    }
    return target == NO_TARGET ? bound : Math.min(bound, labels.get(target));
  }

  /** As {@link #limit(Labels)}. */
  public long limit(long[] labels) {
    if (targets != null) {
      return limit(vertex -> labels[vertex]);
    }
    return target == NO_TARGET ? bound : Math.min(bound, labels[target]);
  }

  /** Labels for the start of a search, which are infinite but at the sources. */
  public long[] initialLabels(Csr graph) {
    long[] labels = Labels.unreached(graph.vertexCount());
    forEachStart((source, label) -> labels[source] = label);
    return labels;
  }

  /** Takes a source and the label at which it starts. */
  public interface StartVisitor {
    void visit(int source, long label);
  }
}
