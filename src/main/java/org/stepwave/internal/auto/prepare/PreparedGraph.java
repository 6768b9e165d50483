package org.stepwave.internal.auto.prepare;

import static java.util.Objects.requireNonNullElse;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.auto.kernel.LabelWidth;
import org.stepwave.internal.auto.search.Searcher;
import org.stepwave.internal.file.ArrayQueue;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.GraphArrays;
import org.stepwave.internal.store.cache.CacheContents;

/**
 * A graph that is prepared for many searches: thinned, contracted and sorted, as far as each of
 * them gains.
 *
 * <p>A query climbs from its sources to the core of the {@link Contraction}, searches the core, and
 * sweeps down to the other vertices.
 */
public final class PreparedGraph implements Prepared {
  /**
   * A thread joins a query's sweep only for so many ints. Fewer shares smaller rounds, at a barrier
   * each.
   */
  private static final int SWEEP_GRAIN = 1 << 15;

  /** The graph without the arcs that thinning dropped. */
  private final Csr graph;

  // Each is null if its step was left out.
  private final @Nullable Csr thinned;
  private final @Nullable Contraction contraction;
  private final @Nullable Csr sorted;

  private final Searcher core;

  private PreparedGraph(
      Csr original,
      @Nullable Csr thinned,
      @Nullable Contraction contraction,
      @Nullable Csr sorted) {
    this.thinned = thinned;
    this.contraction = contraction;
    this.sorted = sorted;
    graph = requireNonNullElse(thinned, original);
    core =
        sorted != null
            ? Searcher.ofSorted(sorted)
            : new Searcher(contraction == null ? graph : contraction.core());
  }

  /** Prepares a graph without negative weights. Returns null if no step both gains and fits. */
  public static @Nullable PreparedGraph of(Csr original, Workers workers, MemoryBudget budget) {
    Csr thinned = budget.attempt(() -> Thinning.drop(original, workers, budget), Csr::bytes);
    Csr graph = requireNonNullElse(thinned, original);
    Contraction contraction =
        budget.attempt(() -> Contraction.of(graph, workers, budget), Contraction::bytes);
    Csr rest = contraction == null ? graph : contraction.core();
    Csr sorted = budget.attempt(() -> SortedArcs.ifUseful(rest, workers, budget), Csr::bytes);
    PreparedGraph prepared = new PreparedGraph(original, thinned, contraction, sorted);
    return prepared.hasSteps() ? prepared : null;
  }

  /** A graph with every step left out. */
  static PreparedGraph asItIs(Csr graph) {
    return new PreparedGraph(graph, null, null, null);
  }

  boolean hasSteps() {
    return thinned != null || contraction != null || sorted != null;
  }

  static PreparedGraph load(Csr original, ArrayQueue saved) {
    return new PreparedGraph(
        original,
        saved.takeOptional(GraphArrays::takeArcs),
        saved.takeOptional(Contraction::new),
        saved.takeOptional(GraphArrays::takeArcs));
  }

  @Override
  public void saveTo(ArrayQueue out) {
    out.putOptional(thinned, arcs -> GraphArrays.putArcs(arcs, out))
        .putOptional(contraction, levels -> levels.saveTo(out))
        .putOptional(sorted, arcs -> GraphArrays.putArcs(arcs, out));
  }

  @Override
  public Solution solve(Query query) {
    return (contraction == null ? core.solve(query) : solveThrough(contraction, query))
        .within(graph);
  }

  @Override
  public void measure(Map<String, Long> parts) {
    parts.put("thinned arcs", thinned == null ? 0 : thinned.bytes());
    parts.put("contraction", contraction == null ? 0 : contraction.bytes());
    parts.put("sorted arcs", sorted == null ? 0 : sorted.bytes());
    parts.merge(CacheContents.WORKING_MEMORY, core.idleBytes(), Long::sum);
  }

  private Solution solveThrough(Contraction levels, Query query) {
    try (Workers workers = new Workers(query.threads())) {
      Int2LongOpenHashMap climbed = levels.climb(query);
      Searcher.Found found = core.search(inTheCore(query, climbed, levels.originals()), workers);
      LabelWidth labels = LabelWidth.unreached(graph);
      if (Math.max(highest(found, levels.originals().length), query.highestStart() + levels.slack())
          > labels.highestSafeLabel(levels.slack())) {
        labels = labels.widened();
      }
      for (Int2LongMap.Entry entry : climbed.int2LongEntrySet()) {
        labels.lower(entry.getIntKey(), entry.getLongValue());
      }
      copy(found.solution().labels(), levels.originals(), labels, workers);
      long swept = descend(levels, labels, workers);
      return new Solution(labels, found.solution().counts().with("swept", swept));
    }
  }

  private static long highest(Searcher.Found found, int vertexCount) {
    return found.ceiling() != Labels.INFINITE
        ? found.ceiling()
        : IntStream.range(0, vertexCount)
            .mapToLong(found.solution().labels()::get)
            .filter(label -> label != Labels.INFINITE)
            .max()
            .orElse(0);
  }

  /** The query that starts where the climb has come to the core. */
  private static Query inTheCore(Query query, Int2LongOpenHashMap climbed, int[] originals) {
    IntArrayList vertices = new IntArrayList();
    LongArrayList starts = new LongArrayList();
    for (Int2LongMap.Entry entry : climbed.int2LongEntrySet()) {
      int vertex = Arrays.binarySearch(originals, entry.getIntKey());
      if (vertex >= 0) {
        vertices.add(vertex);
        starts.add(entry.getLongValue());
      }
    }
    return query.startingAt(vertices, starts.toLongArray());
  }

  private static void copy(Labels inCore, int[] originals, LabelWidth labels, Workers workers) {
    workers.forRange(
        originals.length,
        SWEEP_GRAIN,
        (worker, from, to) -> {
          for (int v = from; v < to; v++) {
            if (inCore.get(v) != Labels.INFINITE) {
              labels.lower(originals[v], inCore.get(v));
            }
          }
        });
  }

  /** Returns the arcs that it went through. */
  private static long descend(Contraction levels, LabelWidth labels, Workers workers) {
    long arcs = 0;
    for (DownwardArcs round : levels.downward()) {
      int[] cells = round.cells();
      int parts = Math.max(1, Math.min(workers.count(), cells.length / SWEEP_GRAIN));
      int[] starts = IntStream.rangeClosed(0, parts).map(i -> round.startOf(i, parts)).toArray();
      workers.run(parts, part -> labels.passes.descend(cells, starts[part], starts[part + 1]));
      arcs += round.arcCount();
    }
    return arcs;
  }
}
