package org.stepwave.internal.spi;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.stepwave.graph.Graph;
import org.stepwave.internal.tuning.SearchTuning;

/**
 * What a small sample of a graph's arcs says about how to search it. It takes no longer for a huge
 * graph than for a large one. An arc's <em>span</em> is the gap between the numbers of its ends,
 * which is small if the numbering is local.
 */
public final class ArcSample {
  private final Graph graph;

  // Each of these is sorted. A hub is among the heads as often as a search reaches it.
  private final double[] positiveWeights;
  private final int[] degreesOfHeads;
  private final int[] spans;

  /** Of a graph that has arcs. */
  public ArcSample(Graph graph) {
    this.graph = graph;
    int wanted = graph.arcCount() / SearchTuning.ARCS_FOR_A_SAMPLE;
    int samples =
        Math.max(SearchTuning.FEWEST_SAMPLES, Math.min(SearchTuning.MOST_SAMPLES, wanted));
    SplittableRandom random = new SplittableRandom(0);
    double[] weights = new double[samples];
    degreesOfHeads = new int[samples];
    spans = new int[samples];
    int positive = 0;
    for (int i = 0; i < samples; i++) {
      int arc = random.nextInt(graph.arcCount());
      weights[positive] = graph.weight(arc);
      positive += weights[positive] > 0 ? 1 : 0;
      degreesOfHeads[i] = graph.outDegree(graph.head(arc));
      spans[i] = Math.abs(graph.head(arc) - graph.tail(arc));
    }
    positiveWeights = Arrays.copyOf(weights, positive);
    Arrays.sort(positiveWeights);
    Arrays.sort(degreesOfHeads);
    Arrays.sort(spans);
  }

  public Graph graph() {
    return graph;
  }

  /** The weight that a share of the positive ones are within, or 1 if none is positive. */
  public double weight(double share) {
    int count = positiveWeights.length;
    return count == 0 ? 1 : positiveWeights[Math.min(count - 1, (int) (share * count))];
  }

  /** The span that a share of the arcs are within. */
  public int span(double share) {
    return spans[(int) (share * spans.length)];
  }

  /** The mean of a function of the heads' degrees. */
  public double meanOverDegrees(IntToDoubleFunction function) {
    double sum = 0;
    for (int degree : degreesOfHeads) {
      sum += function.applyAsDouble(degree);
    }
    return sum / degreesOfHeads.length;
  }

  /** Whether most arcs lead to vertices that have many. */
  public boolean isDense() {
    return degreesOfHeads[degreesOfHeads.length / 2] > SearchTuning.DENSE_DEGREE;
  }

  /** Whether it is dense, and large enough that to skip its heavy arcs gains more than it costs. */
  public boolean hasArcsToSkip() {
    return isDense() && !isSmall();
  }

  /** Whether a search is over too soon to learn much as it goes. */
  public boolean isSmall() {
    return graph.arcCount() < SearchTuning.SMALL_GRAPH_ARCS;
  }

  public boolean fitsTheCache() {
    return graph.bytes() <= SearchTuning.CACHED_BYTES;
  }

  /**
   * Whether nearly all arcs are short, as in a road network or a mesh that is numbered in order.
   */
  public boolean isLocal() {
    return span(SearchTuning.LOCAL_ARCS) <= graph.vertexCount() / SearchTuning.SPANS_IN_A_GRAPH;
  }

  /** Whether the arcs are so short that a search goes through memory almost in order. */
  public boolean isBanded() {
    return areShorterThanARegion(SearchTuning.BANDED_ARCS);
  }

  /** Whether enough arcs are short that it pays to prefetch whole regions. */
  public boolean isRegional() {
    return areShorterThanARegion(SearchTuning.REGIONAL_ARCS);
  }

  /** Whether a typical arc leads to a label that is not in the cache. */
  public boolean isScattered() {
    int bytes = graph.isNarrow() ? Integer.BYTES : Long.BYTES;
    return 4L * span(0.5) * bytes > SearchTuning.CACHED_BYTES;
  }

  private boolean areShorterThanARegion(double share) {
    return span(share) < 1 << SearchTuning.REGION_BITS;
  }
}
