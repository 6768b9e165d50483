package org.stepwave.internal.auto.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.stepwave.graph.Graph;
import org.stepwave.internal.auto.kernel.Ownership;
import org.stepwave.internal.tuning.SearchTuning;

/**
 * What a small sample of a graph's arcs tells the engine. It takes no longer for a huge graph than
 * for a large one. An arc's <em>span</em> is the gap between the numbers of its ends, which is
 * small if the numbering is local.
 */
final class ArcSample {
  private final Graph graph;

  // Each of these is sorted. A hub is among the heads as often as a search reaches it.
  private final double[] positiveWeights;
  private final int[] degreesOfHeads;
  private final int[] spans;
  private final double lightWeight;

  /** Of a graph that has arcs. */
  ArcSample(Graph graph) {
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
    lightWeight = hasCutoff() ? findLightWeight() : 0;
  }

  /** Log₂ of a step at which few vertices are scanned twice. */
  int shift() {
    double degree = Arrays.stream(degreesOfHeads).average().orElse(0);
    boolean small = graph.arcCount() < SearchTuning.SMALL_GRAPH_ARCS && !isDense();
    double light = small ? SearchTuning.LIGHT_ARCS_IF_SMALL : SearchTuning.LIGHT_ARCS_PER_VERTEX;
    double weight = weight(light / Math.max(1, degree));
    return weight < Double.MIN_NORMAL
        ? Math.getExponent(Math.scalb(weight, Long.SIZE)) - Long.SIZE
        : Math.getExponent(weight);
  }

  /** Whether most arcs lead to vertices that have many. */
  boolean isDense() {
    return degreesOfHeads[degreesOfHeads.length / 2] > SearchTuning.DENSE_DEGREE;
  }

  /** Whether a {@link RequestCutoff} could gain more than it costs. */
  boolean hasCutoff() {
    return isDense() && graph.arcCount() >= SearchTuning.FEWEST_ARCS_FOR_A_CUTOFF;
  }

  /** Whether a typical arc leads to a label that is not in the cache. */
  boolean isScattered() {
    int bytes = graph.isNarrow() ? Integer.BYTES : Long.BYTES;
    return 4L * span(0.5) * bytes > SearchTuning.CACHED_BYTES;
  }

  /** Whether the graph outgrows the cache, and most arcs stay within {@link LoadedRegions}. */
  boolean hasRegions() {
    return graph.bytes() > SearchTuning.CACHED_BYTES
        && span(SearchTuning.REGIONAL_ARCS) < 1 << SearchTuning.REGION_BITS;
  }

  Ownership ownership(int threads) {
    return Ownership.of(threads, graph.vertexCount(), span(SearchTuning.LOCAL_ARCS));
  }

  double medianWeight() {
    return weight(0.5);
  }

  /** A weight such that nearly every arc's head should have some arc that is no heavier. */
  double lightWeight() {
    return lightWeight;
  }

  private double findLightWeight() {
    double share = 1.0 / positiveWeights.length;
    while (share < 0.5 && shareWithout(share) > SearchTuning.WITHOUT_A_LIGHT_ARC) {
      share *= 1.125;
    }
    return weight(Math.min(0.5, share));
  }

  /** The share of the heads that would have no arc among a random share of all arcs. */
  private double shareWithout(double share) {
    double without = 0;
    for (int i = 0; i < degreesOfHeads.length && share * degreesOfHeads[i] < 8; i++) {
      without += Math.exp(-share * degreesOfHeads[i]);
    }
    return without / degreesOfHeads.length;
  }

  /** The weight that a share of the positive ones are within. */
  private double weight(double share) {
    int count = positiveWeights.length;
    return count == 0 ? 1 : positiveWeights[Math.min(count - 1, (int) (share * count))];
  }

  /** The span that a share of the arcs are within. */
  private int span(double share) {
    return spans[(int) (share * spans.length)];
  }
}
