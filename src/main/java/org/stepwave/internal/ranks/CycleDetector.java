package org.stepwave.internal.ranks;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.stepwave.internal.ranks.RankSolver.ParentListener;
import org.stepwave.internal.ranks.arcs.OwnLabels;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.partition.ProcessorGrid;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.SignedWeights;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.solver.NegativeCycleException;
import org.stepwave.solver.PathTree;

/**
 * Finds negative cycles, in a search whose labels can fall.
 *
 * <p>It keeps each own vertex's parent, and after rounds 1, 2, 4 and so on looks for a cycle among
 * the parents by pointer jumping. By {@link Rounding}'s rule, any such cycle is negative.
 */
final class CycleDetector implements ParentListener {
  private final GraphPart part;
  private final ProcessorGrid grid;
  private final Metric metric;
  private final OwnLabels labels;
  private final int[] parents;

  /** The round in which each label last fell, and what it was before that round. */
  private final int[] lastFalls;

  private final long[] earlierLabels;
  private int round;

  CycleDetector(GraphPart part, Metric metric, OwnLabels labels) {
    this.part = part;
    this.metric = metric;
    this.labels = labels;
    grid = part.grid;
    parents = new int[grid.ownCount()];
    Arrays.fill(parents, PathTree.NO_PARENT);
    lastFalls = new int[part.profiles == null ? 0 : parents.length];
    earlierLabels = new long[lastFalls.length];
  }

  @Override
  public void noteFall(int vertex, int parentSlot) {
    parents[vertex] = parentSlot;
    if (part.profiles != null && lastFalls[vertex] != round) {
      lastFalls[vertex] = round;
      earlierLabels[vertex] = labels.get(vertex);
    }
  }

  /** Collective: throws if there is a negative cycle, and it is time to look. */
  void afterRound(long rounds, boolean finished) {
    round++;
    if (finished || Long.bitCount(rounds) == 1) {
      int[] ancestors = grid.farthestAncestors(parents, part.summary().vertices());
      long onACycle =
          grid.world.min(Arrays.stream(ancestors).filter(slot -> slot >= 0).asLongStream());
      if (onACycle != Long.MAX_VALUE) {
        judge((int) onACycle);
      }
    }
  }

  /** Walks the cycle backwards to learn it, and forwards to weigh it. */
  private void judge(int start) {
    IntArrayList backwards = new IntArrayList();
    for (int slot = start;
        backwards.isEmpty() || slot != start;
        slot = (int) grid.askOwner(slot, vertex -> parents[vertex])) {
      backwards.add(slot);
    }
    int[] slots = IntArrays.reverse(backwards.toIntArray());
    BigDecimal weight = part.profiles == null ? weigh(slots) : time(slots);
    if (weight.signum() < 0) {
      int[] vertices = grid.partition.verticesOf(slots);
      // No rank has all the ids, so the message is made from those of the cycle alone.
      VertexIds ids = VertexIds.names(List.of(part.directory().idsOf(vertices)));
      int[] places = IntStream.range(0, vertices.length).toArray();
      NegativeCycleException byPlaces =
          SignedWeights.cycleError(ids, metric.type(), places, weight);
      throw new NegativeCycleException(
          requireNonNull(byPlaces.getMessage()), vertices, byPlaces.weight());
    }
  }

  private BigDecimal weigh(int[] slots) {
    return SignedWeights.exactSum(
        metric.type(),
        IntStream.range(0, slots.length)
            .mapToLong(i -> leastAfter(slots, i, part.rows::weightLabel)));
  }

  /**
   * How long a loop took when it closed. It may take longer by now, if one has to wait for a
   * departure in it.
   */
  private BigDecimal time(int[] slots) {
    long[] falls =
        Arrays.stream(slots)
            .mapToLong(slot -> grid.askOwner(slot, vertex -> lastFalls[vertex]))
            .toArray();
    int latest =
        IntStream.range(0, slots.length)
            .reduce((a, b) -> falls[b] > falls[a] ? b : a)
            .orElseThrow();
    long start = grid.askOwner(slots[latest], vertex -> earlierLabels[vertex]);
    long end = start;
    for (int i = 0; i < slots.length && end != Labels.INFINITE; i++) {
      long label = end;
      end = leastAfter(slots, (latest + i) % slots.length, arc -> metric.extend(label, arc));
    }
    return end < start
        ? new BigDecimal(metric.type().toDouble(end) - metric.type().toDouble(start))
        : BigDecimal.ZERO;
  }

  /** The least value of the arcs from one slot of a cycle to the next. */
  private long leastAfter(int[] slots, int index, IntToLongFunction value) {
    int tail = slots[index];
    int head = slots[(index + 1) % slots.length];
    int row = grid.rowOf(tail);
    boolean here = grid.homeOf(tail, head) == grid.world.rank();
    IntStream arcs =
        here ? IntStream.range(part.rows.firstArc(row), part.rows.endArc(row)) : IntStream.empty();
    return grid.world.min(arcs.filter(arc -> part.rows.head(arc) == head).mapToLong(value));
  }
}
