package org.stepwave.generate;

/**
 * A road-like network: a random spanning tree of a square mesh, with some of the other mesh edges
 * put back. It is planar and connected, has dead ends, bends and junctions, and needs about 2√n
 * hops to cross. Every {@link #HIGHWAY_SPACING}th row and column is an unbroken highway.
 */
record Streets(int vertexCount, int width, double meanDegree) implements Topology {
  private static final int HIGHWAY_SPACING = 48;

  @Override
  public long itemCount() {
    return vertexCount;
  }

  @Override
  public long arcEstimate() {
    return (long) (vertexCount * meanDegree / 2);
  }

  @Override
  public void emit(long item, Draws draws, Sink sink) {
    int v = (int) item;
    int left = v % width > 0 ? v - 1 : -1;
    int up = v - width;
    boolean treeGoesLeft =
        up < 0
            || (left >= 0 && (isHighway(v, left) || (!isHighway(v, up) && draws.fraction() < 0.5)));
    int inTree = treeGoesLeft ? left : up;
    int other = treeGoesLeft ? up : left;
    if (inTree >= 0) {
      sink.arc(v, inTree);
    }
    if (other >= 0 && (isHighway(v, other) || draws.fraction() < meanDegree / 2 - 1)) {
      sink.arc(v, other);
    }
  }

  boolean isHighway(int v, int neighbour) {
    int line = v / width == neighbour / width ? v / width : v % width;
    return line % HIGHWAY_SPACING == HIGHWAY_SPACING / 2;
  }
}
