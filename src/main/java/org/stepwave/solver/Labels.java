package org.stepwave.solver;

import java.util.Arrays;
import org.stepwave.graph.Internal;
import org.stepwave.graph.WeightType;

/** A distance label for each vertex, however a solver stores them. See {@link WeightType}. */
@Internal
public interface Labels {
  /** The label of a vertex that has not been reached. It is larger than any other. */
  long INFINITE = Long.MAX_VALUE;

  /** A checksum of integer distances is their sum modulo 2^62. */
  long CHECKSUM_MASK = (1L << 62) - 1;

  long get(int vertex);

  /** An array of {@link #INFINITE} labels. */
  static long[] unreached(int vertexCount) {
    long[] labels = new long[vertexCount];
    Arrays.fill(labels, INFINITE);
    return labels;
  }
}
