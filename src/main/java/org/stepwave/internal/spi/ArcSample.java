package org.stepwave.internal.spi;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.stepwave.internal.store.Csr;

/**
 * What a small sample of a graph's arcs says about how to search it. It takes no longer for a huge
 * graph than for a large one. An arc's <em>span</em> is the gap between the numbers of its ends,
 * which is small if the numbering is local.
 *
 * <p>A constant here whose comment gives no source for its value was chosen by judgement.
 */
public final class ArcSample {
  /** A numbering is local if this share of the arcs are short. */
  private static final double LOCAL_ARCS = 0.9;

  /**
   * An arc is short if the graph holds so many times its span. Fewer gives territories to graphs in
   * which they are mostly border.
   */
  private static final int SPANS_IN_A_GRAPH = 64;

  /**
   * A graph with fewer arcs is small: it gets a longer first step, and no cutoff. Its search is
   * over within a few decisions of the controller.
   */
  private static final int SMALL_GRAPH_ARCS = 1 << 16;

  /**
   * One arc in so many is sampled. More samples are surer, and slow the first search of a small
   * graph: 1,024 of them made that of a 32 × 32 grid take 1.9 times as long.
   */
  private static final int ARCS_FOR_A_SAMPLE = 1 << 11;

  /** The least size of the sample: enough for a median. */
  private static final int FEWEST_SAMPLES = 1 << 5;

  /**
   * Its greatest size. Each sample is a few cache misses, and the step is rounded to a power of two
   * anyway.
   */
  private static final int MOST_SAMPLES = 1 << 10;

  /**
   * A region has 2^5 vertices. More loads longer runs of memory, and longer before they are needed.
   * Half of it was slower on roads, and twice on a large grid.
   */
  public static final int REGION_BITS = 5;

  /**
   * Regions are prefetched if this share of the arcs are shorter than one. In a square grid it is a
   * half. In a cube it is a third, and the frontier's regions would outgrow the cache.
   */
  private static final double REGIONAL_ARCS = 0.4;

  /**
   * If this share of the arcs are shorter than a region, prefetching is left to the processor. That
   * gained on a grid 16 vertices wide, and lost on one 48 wide.
   */
  private static final double BANDED_ARCS = 0.99;

  /**
   * Labels are stored lazily once the ends of a typical arc lie further apart than a quarter of
   * this. Lazy labels save cache misses, and queue more entries. From the size of a core's
   * second-level cache.
   */
  private static final int CACHED_BYTES = 1 << 20;

  /**
   * A graph is dense if most arcs lead to vertices with more arcs than this. Lazy labels would
   * queue too many of its requests, and a cutoff pays. It lies between the benchmark graphs'
   * degrees of 4 and 32.
   */
  public static final int DENSE_DEGREE = 12;

  private final Csr graph;

  // Each of these is sorted. A hub is among the heads as often as a search reaches it.
  private final double[] positiveWeights;
  private final int[] degreesOfHeads;
  private final int[] spans;

  /** Of a graph that has arcs. */
  public ArcSample(Csr graph) {
    this.graph = graph;
    int wanted = graph.arcCount() / ARCS_FOR_A_SAMPLE;
    int samples = Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, wanted));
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

  public Csr graph() {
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
    return degreesOfHeads[degreesOfHeads.length / 2] > DENSE_DEGREE;
  }

  /** Whether it is dense, and large enough that to skip its heavy arcs gains more than it costs. */
  public boolean hasArcsToSkip() {
    return isDense() && !isSmall();
  }

  /** Whether a search is over too soon to learn much as it goes. */
  public boolean isSmall() {
    return graph.arcCount() < SMALL_GRAPH_ARCS;
  }

  public boolean fitsTheCache() {
    return graph.bytes() <= CACHED_BYTES;
  }

  /**
   * Whether nearly all arcs are short, as in a road network or a mesh that is numbered in order.
   */
  public boolean isLocal() {
    return span(LOCAL_ARCS) <= graph.vertexCount() / SPANS_IN_A_GRAPH;
  }

  /** Whether the arcs are so short that a search goes through memory almost in order. */
  public boolean isBanded() {
    return areShorterThanARegion(BANDED_ARCS);
  }

  /** Whether enough arcs are short that it pays to prefetch whole regions. */
  public boolean isRegional() {
    return areShorterThanARegion(REGIONAL_ARCS);
  }

  /** Whether a typical arc leads to a label that is not in the cache. */
  public boolean isScattered() {
    int bytes = graph.isNarrow() ? Integer.BYTES : Long.BYTES;
    return 4L * span(0.5) * bytes > CACHED_BYTES;
  }

  private boolean areShorterThanARegion(double share) {
    return span(share) < 1 << REGION_BITS;
  }
}
