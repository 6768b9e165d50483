package org.stepwave.internal.auto.kernel;

/**
 * Which thread owns which vertex. Vertices go in blocks, so that no two threads write one cache
 * line. The threads get them by a hash, so that any part of the graph is shared about evenly.
 */
public record Ownership(int threads, int blockBits) {
  /**
   * A thread owns blocks of at least 2^6 vertices, so that no two threads write one cache line or
   * one word of a bitmap. From those sizes.
   */
  private static final int FEWEST_BLOCK_BITS = 6;

  /**
   * Each thread owns at least so many blocks. More balances better, and sends more requests between
   * threads.
   */
  private static final int BLOCKS_FOR_A_THREAD = 16;

  private static final int GOLDEN_RATIO = 0x9E3779B9;

  /** Chooses blocks of which each thread gets several. */
  public static Ownership of(int threads, int vertexCount) {
    int block = vertexCount / (BLOCKS_FOR_A_THREAD * threads);
    int bits = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(block);
    return new Ownership(threads, Math.max(FEWEST_BLOCK_BITS, bits));
  }

  /** 1 if a thread owns a vertex, and 0 if not. */
  int isOwner(int thread, int vertex) {
    return ((ownerOf(vertex) ^ thread) - 1) >>> 31;
  }

  public int ownerOf(int vertex) {
    long turn = Integer.toUnsignedLong((vertex >>> blockBits) * GOLDEN_RATIO);
    return (int) ((turn * threads) >>> Integer.SIZE);
  }

  /** One past the last vertex of a vertex's block, which may be beyond the graph. */
  public long endOfBlock(int vertex) {
    return ((long) (vertex >>> blockBits) + 1) << blockBits;
  }
}
