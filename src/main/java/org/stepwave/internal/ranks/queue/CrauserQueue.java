package org.stepwave.internal.ranks.queue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stepwave.internal.ranks.arcs.ArcKind;
import org.stepwave.internal.ranks.arcs.OwnLabels;
import org.stepwave.internal.ranks.comm.Messages;
import org.stepwave.internal.ranks.load.ArcBroadcast;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/**
 * The criteria of Crauser et al., by which a round scans many vertices and none of them twice.
 * Edmonds, Breuer, Gregor and Lumsdaine (2006), 3.3.
 *
 * <p>OUT: no label can fall below L, the least of any queued vertex's label plus its lightest arc
 * out. IN: a vertex's label cannot fall below μ plus its lightest arc in. Each has a heap of its
 * own.
 */
public final class CrauserQueue extends RankQueue {
  private final BitSet isQueued = new BitSet();
  private final KeyedHeap byLabel;
  private final KeyedHeap byOut;
  private final KeyedHeap byIn;
  private long mu;
  private long threshold;

  private CrauserQueue(WeightType type, long[] lightestIn, long[] lightestOut, OwnLabels labels) {
    byLabel = new KeyedHeap(isQueued, labels::get);
    byOut = new KeyedHeap(isQueued, vertex -> type.add(labels.get(vertex), lightestOut[vertex]));
    byIn = new KeyedHeap(isQueued, vertex -> leastMu(type, labels.get(vertex), lightestIn[vertex]));
  }

  /**
   * Collective: finds each own vertex's lightest arcs, and returns a maker of queues that know
   * them.
   */
  public static Function<OwnLabels, RankQueue> prepare(GraphPart part) {
    Csr rows = part.rows;
    long[] lightestIn = new long[rows.vertexCount()];
    Arrays.fill(lightestIn, rows.weightType().overflow());
    long[] lightestOut = lightestIn.clone();
    for (int tail = 0; tail < rows.vertexCount(); tail++) {
      for (int arc = rows.firstArc(tail); arc < rows.endArc(tail); arc++) {
        lightestOut[tail] = Math.min(lightestOut[tail], rows.weightLabel(arc));
      }
    }
    IntList all = IntArrayList.toList(IntStream.range(0, rows.vertexCount()));
    Messages keepLightest =
        (tailSlot, head, weight) -> lightestIn[head] = Math.min(lightestIn[head], weight);
    ArcBroadcast.sendWeights(part, all, keepLightest);
    return labels -> new CrauserQueue(rows.weightType(), lightestIn, lightestOut, labels);
  }

  @Override
  public void add(int vertex, long label) {
    isQueued.set(vertex);
    byLabel.add(vertex);
    byOut.add(vertex);
    byIn.add(vertex);
  }

  @Override
  public long minLabel() {
    return byLabel.minKey();
  }

  @Override
  public long threshold() {
    return byOut.minKey();
  }

  @Override
  public ArcKind open(long least, long outThreshold) {
    mu = least;
    threshold = outThreshold;
    return ArcKind.ALL;
  }

  @Override
  public int poll(int[] batch) {
    return byLabel.pollUpTo(threshold, batch) > 0 ? 1 : byIn.pollUpTo(mu, batch);
  }

  /**
   * The μ from which the IN criterion holds. For doubles it is rounded up, to stay on the safe
   * side.
   */
  private static long leastMu(WeightType type, long label, long lightestIn) {
    if (label <= lightestIn) {
      return 0;
    }
    return type == WeightType.INTEGER
        ? label - lightestIn
        : type.floor(type.toDouble(label) - type.toDouble(lightestIn)) + 1;
  }
}
