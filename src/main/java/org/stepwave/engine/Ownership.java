package org.stepwave.engine;

/**
 * Which lane owns which vertex. Vertices go in blocks, so that no two lanes write one cache line,
 * and blocks are dealt by a hash, so that any part of the graph is shared about evenly.
 */
record Ownership(int lanes, int blockBits) {
  private static final int GOLDEN_RATIO = 0x9E3779B9;
  private static final int FEWEST_BLOCK_BITS = 6;
  private static final int BLOCKS_FOR_A_LANE = 16;
  private static final int SPANS_IN_A_BLOCK = 64;

  /**
   * Blocks large enough to keep most arcs inside, where the numbering is local, but many for each
   * lane.
   */
  static Ownership of(int lanes, int vertexCount, Survey survey) {
    long block =
        Math.min(
            vertexCount / ((long) BLOCKS_FOR_A_LANE * lanes),
            Math.max(1024, (long) SPANS_IN_A_BLOCK * survey.span()));
    return new Ownership(
        lanes, Math.max(FEWEST_BLOCK_BITS, Long.SIZE - 1 - Long.numberOfLeadingZeros(block)));
  }

  /** 1 if a lane owns a vertex, and 0 if not. */
  int isOwner(int lane, int vertex) {
    return ((ownerOf(vertex) ^ lane) - 1) >>> 31;
  }

  int ownerOf(int vertex) {
    return ((((vertex >>> blockBits) * GOLDEN_RATIO) >>> 16) * lanes) >>> 16;
  }
}
