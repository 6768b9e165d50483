package org.stepwave.generate;

/**
 * Each ordered pair of different vertices is an arc with the same probability. It skips from one
 * arc to the next.
 */
record ErdosRenyi(int vertexCount, double meanDegree) implements Topology {
  @Override
  public long itemCount() {
    return vertexCount;
  }

  @Override
  public long arcEstimate() {
    return (long) (vertexCount * Math.min(meanDegree, vertexCount));
  }

  @Override
  public void emit(long item, Draws draws, Sink sink) {
    double logOfAMiss = StrictMath.log1p(-Math.min(1, meanDegree / (vertexCount - 1)));
    for (double other = skip(draws, logOfAMiss);
        other < vertexCount - 1;
        other += 1 + skip(draws, logOfAMiss)) {
      sink.arc((int) item, (int) (other < (double) item ? other : other + 1));
    }
  }

  private static double skip(Draws draws, double logOfAMiss) {
    return Math.floor(StrictMath.log(1 - draws.fraction()) / logOfAMiss);
  }
}
