package org.stepwave.internal.generate;

/**
 * A road-like network: a random spanning tree of a square mesh, with some of the other mesh edges
 * put back, so that it is connected and has dead ends, bends and junctions. Every {@link
 * #HIGHWAY_SPACING}th row and column also has a highway, which skips every other junction.
 */
record Streets(int vertexCount, int width, double meanDegree) implements Topology {
  private static final int HIGHWAY_SPACING = 48;

  // These are fitted to the New York graph of the 9th DIMACS Challenge.
  private static final double MEDIAN_LENGTH = 1000;
  private static final double LOG_SPREAD_WITHIN_A_DISTRICT = 0.65;
  private static final double LOG_SWING_FROM_TOWN_TO_COUNTRY = 0.8;
  private static final double JUNCTIONS_BETWEEN_TOWNS = 220;
  private static final double HIGHWAY_SPAN = 2;
  private static final double STREET_SLOWNESS = 2.5;

  @Override
  public long arcEstimate() {
    return (long) (vertexCount * meanDegree / 2);
  }

  @Override
  public void emit(long item, RandomStream random, Sink sink) {
    int v = (int) item;
    int left = v % width > 0 ? v - 1 : -1;
    int up = v - width;
    boolean treeGoesLeft = up < 0 || (left >= 0 && random.fraction() < 0.5);
    int inTree = treeGoesLeft ? left : up;
    int other = treeGoesLeft ? up : left;
    if (inTree >= 0) {
      sink.arc(v, inTree);
    }
    // The tree has one edge for each vertex, and the highways one in HIGHWAY_SPACING.
    if (other >= 0 && random.fraction() < meanDegree / 2 - 1 - 1.0 / HIGHWAY_SPACING) {
      sink.arc(v, other);
    }
    if (isInterchange(v / width, v % width)) {
      sink.arc(v, v - 2);
    }
    if (isInterchange(v % width, v / width)) {
      sink.arc(v, v - 2 * width);
    }
  }

  /**
   * A street's weight. Lengths are log-normal, short in towns and long in the country between them.
   *
   * @param byTime whether to give the travel time, in which highways are quick, and not the length
   */
  long weigh(int tail, int head, RandomStream random, boolean byTime) {
    double remoteness = wave(tail % width) * wave(tail / width);
    double length =
        MEDIAN_LENGTH
            * StrictMath.exp(
                LOG_SWING_FROM_TOWN_TO_COUNTRY * remoteness
                    + LOG_SPREAD_WITHIN_A_DISTRICT * random.normal());
    double factor = isHighway(tail, head) ? HIGHWAY_SPAN : byTime ? STREET_SLOWNESS : 1;
    return (long) Math.ceil(length * factor);
  }

  private static double wave(int position) {
    return StrictMath.sin(2 * Math.PI * position / JUNCTIONS_BETWEEN_TOWNS);
  }

  private boolean isHighway(int tail, int head) {
    return tail - head != 1 && tail - head != width;
  }

  private static boolean isInterchange(int line, int position) {
    return line % HIGHWAY_SPACING == HIGHWAY_SPACING / 2 && position >= 2 && position % 2 == 0;
  }
}
