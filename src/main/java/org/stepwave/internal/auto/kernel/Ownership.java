package org.stepwave.internal.auto.kernel;

import org.stepwave.internal.spi.ArcSample;
import org.stepwave.internal.tuning.SearchTuning;

/**
 * Which thread owns which vertex. Vertices go in blocks, so that no two threads write one cache
 * line. The threads get them in turn where the numbering is local, and otherwise by a hash, so that
 * any part of the graph is shared about evenly.
 *
 * @param local whether nearly all arcs stay inside a block
 * @param multiplier how far the next block moves on round the threads, of 2^32 for a whole turn
 */
public record Ownership(int threads, int blockBits, boolean local, int multiplier) {
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  /**
   * Chooses blocks that keep most arcs inside if the numbering is local, and still gives each
   * thread several.
   */
  public static Ownership of(int threads, ArcSample sample) {
    int span = sample.span(SearchTuning.LOCAL_ARCS);
    long largest =
        sample.graph().vertexCount() / ((long) SearchTuning.BLOCKS_FOR_A_THREAD * threads);
    long wanted =
        Math.max(SearchTuning.LEAST_LOCAL_BLOCK, (long) SearchTuning.SPANS_IN_A_BLOCK * span);
    boolean local = (long) SearchTuning.FEWEST_SPANS_IN_A_BLOCK * span <= largest;
    long block = local ? Math.min(largest, wanted) : largest / 2;
    int multiplier = local ? (int) (((1L << Integer.SIZE) + threads - 1) / threads) : GOLDEN_RATIO;
    int bits = Long.SIZE - 1 - Long.numberOfLeadingZeros(block);
    return new Ownership(
        threads, Math.max(SearchTuning.FEWEST_BLOCK_BITS, bits), local, multiplier);
  }

  /** 1 if a thread owns a vertex, and 0 if not. */
  int isOwner(int thread, int vertex) {
    return ((ownerOf(vertex) ^ thread) - 1) >>> 31;
  }

  public int ownerOf(int vertex) {
    long turn = Integer.toUnsignedLong((vertex >>> blockBits) * multiplier);
    return (int) ((turn * threads) >>> Integer.SIZE);
  }

  /** One past the last vertex of a vertex's block, which may be beyond the graph. */
  public long endOfBlock(int vertex) {
    return ((long) (vertex >>> blockBits) + 1) << blockBits;
  }
}
