package org.stepwave.engine;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.stepwave.graph.Graph;

/**
 * What a small sample of a graph's arcs tells the engine. It takes no longer for a huge graph than
 * for a large one.
 *
 * @param shift log₂ of a step at which few vertices are scanned twice
 * @param span the median gap between the numbers of an arc's ends, which is small if the numbering
 *     is local
 */
record Survey(int shift, int span) {
  private static final int FEWEST_SAMPLES = 1 << 5;
  private static final int MOST_SAMPLES = 1 << 10;

  /** So that the sample of a small graph costs far less than a search of it. */
  private static final int ARCS_FOR_A_SAMPLE = 1 << 9;

  /**
   * How many arcs of a vertex may be lighter than a step is long. Near one, rescans would cascade.
   */
  private static final double LIGHT_ARCS_PER_VERTEX = 0.3;

  static Survey of(Graph graph) {
    int wanted =
        Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, graph.arcCount() / ARCS_FOR_A_SAMPLE));
    int samples = Math.min(wanted, graph.arcCount());
    SplittableRandom random = new SplittableRandom(0);
    DoubleArrayList weights = new DoubleArrayList();
    int[] spans = new int[Math.max(1, samples)];
    double degree = 0;
    for (int i = 0; i < samples; i++) {
      int arc = random.nextInt(graph.arcCount());
      if (graph.weight(arc) > 0) {
        weights.add(graph.weight(arc));
      }
      spans[i] = Math.abs(graph.head(arc) - graph.tail(arc));
      degree += (double) graph.outDegree(graph.head(arc)) / samples;
    }
    Arrays.sort(spans);
    return new Survey(shiftFor(weights, degree), spans[spans.length / 2]);
  }

  /** The degree is that of an arc's head: what a search meets, hubs being met often. */
  private static int shiftFor(DoubleArrayList weights, double degree) {
    if (weights.isEmpty()) {
      return 0;
    }
    weights.unstableSort(null);
    double rank = weights.size() * LIGHT_ARCS_PER_VERTEX / Math.max(1, degree);
    return Math.getExponent(weights.getDouble((int) rank));
  }
}
