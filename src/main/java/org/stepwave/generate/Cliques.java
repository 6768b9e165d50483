package org.stepwave.generate;

/**
 * The SSCA#2 graph: cliques of uniformly random size with up to three parallel arcs, and two-way
 * links from each vertex to those 1, 2, 4… away in other cliques, each half as likely as the one
 * before.
 *
 * <p>So that parts can be made separately, no clique crosses a multiple of {@link #RUN} vertices.
 */
record Cliques(int vertexCount, int largest, double linkProbability) implements Topology {
  static final int RUN = 1 << 10;

  private static final int MOST_PARALLEL_ARCS = 3;

  @Override
  public long itemCount() {
    return (vertexCount + RUN - 1L) / RUN;
  }

  @Override
  public long arcEstimate() {
    return (long) (vertexCount * (4.0 * (largest - 1) / 3 + 10 * linkProbability));
  }

  @Override
  public void emit(long item, Draws draws, Sink sink) {
    int runEnd = (int) Math.min(vertexCount, (item + 1) * RUN);
    for (int first = (int) item * RUN, end; first < runEnd; first = end) {
      end = first + Math.min(runEnd - first, 1 + draws.vertexBelow(largest));
      for (int tail = first; tail < end; tail++) {
        for (int head = first; head < end; head++) {
          if (head != tail) {
            join(tail, head, draws, sink);
          }
        }
        link(tail, first, end, draws, sink);
      }
    }
  }

  private void link(int tail, int cliqueStart, int cliqueEnd, Draws draws, Sink sink) {
    for (long distance = 1; distance < vertexCount; distance *= 2) {
      for (long offset : new long[] {distance, -distance}) {
        int head = Math.floorMod(tail + offset, vertexCount);
        if (draws.fraction() < linkProbability / (double) distance
            && (head < cliqueStart || head >= cliqueEnd)) {
          join(tail, head, draws, sink);
          join(/* tail= */ head, /* head= */ tail, draws, sink);
        }
      }
    }
  }

  private static void join(int tail, int head, Draws draws, Sink sink) {
    for (long copies = 1 + draws.below(MOST_PARALLEL_ARCS); copies > 0; copies--) {
      sink.arc(tail, head);
    }
  }
}
