package org.stepwave.internal.tree;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.spi.ArcSample;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.VertexSet;
import org.stepwave.internal.store.Csr;

/**
 * Lists the arcs that may be tight, a batch at a time and in the order in which they lie in memory.
 * Each is a word, {@code tail << 32 | arc}.
 *
 * <p>In a sparse graph those are all arcs of the reached vertices. In a dense one, it would cost
 * too much to read a label for each. Nearly all of its arcs lead to a vertex within some
 * <em>usual</em> label, and such an arc cannot be tight if it leads beyond that.
 */
final class CandidateArcs {
  /**
   * In a dense graph, an arc is first tested against the label that this share of the heads are
   * within. More lets more heavy arcs through, and less lets more far heads through. By judgement.
   */
  private static final double USUAL_LABELS = 0.95;

  /** The heads from which that label is estimated: enough for a dozen beyond it. */
  private static final int PARENT_SAMPLES = 1 << 8;

  private static final int STRIDE = 4;

  private final Csr graph;
  private final Labels labels;
  private final long limit;
  private final long usual;

  /** The vertices that are reached, and beyond the usual label. Null in a sparse graph. */
  private final @Nullable VertexSet far;

  CandidateArcs(TightTree tree, ArcSample sample) {
    graph = tree.graph();
    labels = tree.labels();
    limit = tree.limit();
    boolean dense = sample.hasArcsToSkip();
    usual = dense ? usualLabel() : limit;
    far = dense ? VertexSet.between(usual, limit, labels, graph.vertexCount()) : null;
  }

  /** An array that holds a batch. */
  long[] newBatch() {
    return new long[Math.min(TightArcs.PARENT_BATCH, graph.arcCount()) + STRIDE];
  }

  /** Lists the candidates among a batch of arcs, and counts them. */
  int list(int from, int to, long[] batch) {
    int count = 0;
    for (int v = graph.tail(from), first = from; first < to; v++) {
      int end = Math.min(to, graph.endArc(v));
      if (labels.get(v) <= limit) {
        count =
            far == null
                ? listAll(v, first, end, batch, count)
                : listLightOrFar(far, v, first, end, batch, count);
      }
      first = end;
    }
    return count;
  }

  /** It writes four however few there are, since a loop's exit would be mispredicted for most. */
  private static int listAll(int tail, int from, int to, long[] batch, int count) {
    long word = (long) tail << 32 | from;
    batch[count] = word;
    batch[count + 1] = word + 1;
    batch[count + 2] = word + 2;
    batch[count + 3] = word + 3;
    for (int i = STRIDE; i < to - from; i++) {
      batch[count + i] = word + i;
    }
    return count + to - from;
  }

  private int listLightOrFar(VertexSet far, int tail, int from, int to, long[] batch, int count) {
    long heaviest = graph.weightType().heaviestWithin(Math.min(labels.get(tail), usual), usual);
    int size = count;
    for (int arc = from, end; arc < to; arc = end) {
      end = arc + Math.min(to - arc, Long.SIZE);
      long marks = graph.arcs().markUpTo(arc, end, heaviest) | far.markHeads(graph, arc, end);
      size += Long.bitCount(marks);
      for (int i = size; marks != 0; marks &= marks - 1) {
        batch[--i] = (long) tail << 32 | (end - 1 - Long.numberOfTrailingZeros(marks));
      }
    }
    return size;
  }

  private long usualLabel() {
    long[] sample =
        new SplittableRandom(0)
            .ints(PARENT_SAMPLES, 0, graph.arcCount())
            .mapToLong(arc -> labels.get(graph.head(arc)))
            .filter(label -> label <= limit)
            .sorted()
            .toArray();
    return sample.length == 0 ? 0 : sample[(int) (USUAL_LABELS * sample.length)];
  }
}
