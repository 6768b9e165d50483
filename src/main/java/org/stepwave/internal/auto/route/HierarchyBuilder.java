package org.stepwave.internal.auto.route;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.Progress;
import org.stepwave.internal.auto.prepare.MemoryBudget;
import org.stepwave.internal.parallel.PerWorker;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Imbalance;

/**
 * Contracts a graph without negative weights, in rounds that all threads share. The result does not
 * depend on their number.
 *
 * <p>In each round a {@link WitnessSearch} from every vertex drops needless arcs and counts
 * shortcuts. That gives the {@link Priorities}, a {@link Round} chooses the vertices to remove, and
 * the next {@link Overlay} is written without them. The vertices that are left when {@link
 * Patience} runs out are the core.
 */
public final class HierarchyBuilder {
  /** The most and the fewest vertices in a slice of searching or writing. */
  private static final int MOST_GRAIN = 1 << 9;

  private static final int LEAST_GRAIN = 1 << 4;

  /** Between those two, each thread gets about so many slices. */
  private static final int SLICES_FOR_A_THREAD = 8;

  private final Csr graph;
  private final Workers workers;
  private final MemoryBudget budget;
  private final Priorities priorities;
  private final Round round;
  private final PerWorker<WitnessSearch> searches;
  private final PerWorker<OverlayWriter> writers;
  private final RankedArcs up;

  /** Null if each arc has a reverse of the same weight, since it would equal {@link #up}. */
  private final @Nullable RankedArcs down;

  private final int[] ranks;
  private int rankCount;

  private Overlay overlay = new Overlay();
  private Overlay spare = new Overlay();

  private HierarchyBuilder(Csr graph, Workers workers, MemoryBudget budget) {
    this.graph = graph;
    this.workers = workers;
    this.budget = budget;
    int count = graph.vertexCount();
    budget.reserve(2L * Integer.BYTES * count);
    priorities = new Priorities(count, budget);
    round = new Round(count, budget);
    searches = new PerWorker<>(workers, () -> new WitnessSearch(graph.weightType()));
    writers = new PerWorker<>(workers, () -> new OverlayWriter(graph.weightType()));
    up = new RankedArcs(count, budget);
    boolean symmetric = graph.isUndirected() || Imbalance.isSymmetric(graph);
    down = symmetric ? null : new RankedArcs(count, budget);
    ranks = new int[count];
  }

  /**
   * Returns null if not even one round would pay, or if the budget is too small.
   *
   * @param order that of the same graph with other weights, or {@link ContractionOrder#NONE}
   */
  public static @Nullable Hierarchy build(
      Csr graph, ContractionOrder order, Workers workers, MemoryBudget budget, Progress progress) {
    Patience patience = new Patience(graph);
    return !patience.allowsAStart(graph)
        ? null
        : budget.attempt(
            () -> new HierarchyBuilder(graph, workers, budget).contract(order, patience, progress),
            Hierarchy::bytes);
  }

  private Hierarchy contract(ContractionOrder order, Patience patience, Progress progress) {
    overlay.reset(graph.vertexCount(), graph.arcCount(), budget);
    share(overlay, (worker, from, to) -> writers.get(worker).copy(graph, from, to, overlay));
    IntArrayList vertexCounts = new IntArrayList();
    LongArrayList arcCounts = new LongArrayList();
    boolean followsOrder = true;
    for (long arcs = overlay.arcCount();
        overlay.count > 0 && patience.allowsAnother(overlay.count, arcs);
        arcs = overlay.arcCount()) {
      vertexCounts.add(overlay.count);
      arcCounts.add(arcs);
      followsOrder &= order.suits(overlay.count, arcs);
      patience.spend(followsOrder ? followOrder(order.ranks) : findPriorities());
      round.choose(overlay, priorities.keys, priorities.median(overlay), workers, budget);
      if (round.keptCount == overlay.count) {
        break;
      }
      rank(round::removes);
      bypassTheRemoved();
      report(progress);
    }
    return finish(new ContractionOrder(ranks, vertexCounts.toIntArray(), arcCounts.toLongArray()));
  }

  /** Makes a core of the vertices that are left. */
  private Hierarchy finish(ContractionOrder order) {
    int coreStart = rankCount;
    rank(vertex -> true);
    // In the table, a sum that overflowed could not be told from no path.
    boolean hasTable = coreStart == ranks.length && !Metric.of(graph).mayOverflow();
    int topSize = hasTable ? TopTable.sizeFor(ranks.length) : 0;
    List<RankedArcs> sides = down == null ? List.of(up) : List.of(up, down);
    sides.forEach(side -> side.translate(ranks));
    int[] renamed = LocalOrder.of(sides, ranks.length, coreStart - topSize, coreStart);
    Hierarchy.Side upward = up.finish(renamed, graph.weightType());
    Hierarchy.Side downward = down == null ? upward : down.finish(renamed, graph.weightType());
    TopTable table = TopTable.of(upward.arcs(), downward.arcs(), topSize, budget);
    int[] newRanks = Arrays.stream(ranks).map(rank -> renamed[rank]).toArray();
    return new Hierarchy(order, newRanks, coreStart, upward, downward, table);
  }

  /** Returns the paths that it followed. */
  private long findPriorities() {
    priorities.makeRoom(overlay, budget);
    long paths =
        searchFromAll((search, tail) -> search.dropArcsAndCount(overlay, tail, priorities));
    priorities.update(overlay, workers);
    return paths;
  }

  private long followOrder(int[] order) {
    long paths = searchFromAll((search, tail) -> search.dropArcs(overlay, tail));
    priorities.follow(overlay, order);
    return paths;
  }

  private long searchFromAll(FromAVertex work) {
    AtomicLong paths = new AtomicLong();
    share(
        overlay,
        (worker, from, to) -> {
          WitnessSearch search = searches.get(worker);
          long followed = 0;
          for (int tail = from; tail < to; tail++) {
            followed += work.run(search, tail);
          }
          paths.addAndGet(followed);
        });
    return paths.get();
  }

  /** Gives some vertices of the overlay the next ranks. */
  private void rank(IntPredicate isChosen) {
    for (int v = 0; v < overlay.count; v++) {
      if (isChosen.test(v)) {
        ranks[overlay.originals[v]] = rankCount++;
        up.addArcsFrom(overlay, v);
      }
    }
    if (down != null) {
      down.addArcsInto(overlay, isChosen);
    }
  }

  private void bypassTheRemoved() {
    Overlay old = overlay;
    overlay = spare;
    spare = old;
    overlay.reset(round.keptCount, round.firstArcs[round.keptCount], budget);
    share(overlay, (worker, from, to) -> writers.get(worker).bypass(old, round, from, to, overlay));
  }

  /**
   * The last vertices take far longer than the first, so it goes by the logarithm of those left.
   */
  private void report(Progress progress) {
    double left = Math.log1p(overlay.count) / Math.log1p(ranks.length);
    progress.report("preparing routes", (long) (100 * (1 - left * left)), 100);
  }

  private void share(Overlay vertices, Workers.Slice body) {
    int even = vertices.count / (SLICES_FOR_A_THREAD * workers.count());
    workers.forRange(vertices.count, Math.max(LEAST_GRAIN, Math.min(MOST_GRAIN, even)), body);
  }

  private interface FromAVertex {
    long run(WitnessSearch search, int tail);
  }
}
