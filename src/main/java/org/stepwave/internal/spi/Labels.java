package org.stepwave.internal.spi;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;
import org.stepwave.internal.store.WeightType;

/** A distance label for each vertex, however a solver stores them. See {@link WeightType}. */
public interface Labels {
  /** The label of a vertex that has not been reached. It is larger than any other. */
  long INFINITE = Long.MAX_VALUE;

  /** A checksum of integer distances is their sum modulo 2^62. */
  long CHECKSUM_MASK = (1L << 62) - 1;

  long get(int vertex);

  /** In ascending order, those of a graph's vertices that have a label, and perhaps the others. */
  default IntStream candidates(int vertexCount) {
    return IntStream.range(0, vertexCount);
  }

  /** Loads the labels of some vertices into the cache. */
  default void touch(int[] vertices, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += get(vertices[i]);
    }
    Prefetch.keep(sum);
  }

  /**
   * Keeps those of some arcs that are <em>tight</em>: that give their head exactly its label, by
   * the graph's own weights, of which none is negative. Their tails must be reached.
   *
   * @param arcs each is {@code tail << 32 | arc} before, and {@code tail << 32 | head} after
   * @return how many are left
   */
  default int keepTight(Csr graph, long[] arcs, int count) {
    WeightType type = graph.weightType();
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int tail = (int) (arcs[i] >>> 32);
      int arc = (int) arcs[i];
      long difference = type.add(get(tail), graph.weightLabel(arc)) ^ get(graph.head(arc));
      arcs[kept] = (long) tail << 32 | graph.head(arc);
      kept += (int) (((difference - 1) & ~difference) >>> 63);
    }
    return kept;
  }

  /** The distance that a label stands for. */
  static double toDistance(WeightType type, long label) {
    return label == INFINITE ? Double.POSITIVE_INFINITY : type.toDouble(label);
  }

  /** The same in 64 bits. For doubles it throws, and names the method to use instead. */
  static long toExactDistance(WeightType type, long label, String instead) {
    if (type != WeightType.INTEGER) {
      throw new IllegalStateException("These distances are doubles: use " + instead + ".");
    }
    return label;
  }

  /** Appends a distance to a text as the command line prints it, and returns the text. */
  static StringBuilder append(WeightType type, long label, StringBuilder text) {
    if (label == INFINITE) {
      return text.append("inf");
    }
    return type == WeightType.INTEGER ? text.append(label) : text.append(type.format(label));
  }

  /** An array of {@link #INFINITE} labels. */
  static long[] unreached(int vertexCount) {
    long[] labels = new long[vertexCount];
    Arrays.fill(labels, INFINITE);
    return labels;
  }
}
