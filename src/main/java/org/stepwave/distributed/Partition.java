package org.stepwave.distributed;

import java.math.BigInteger;
import org.stepwave.graph.Capacity;
import org.stepwave.graph.Internal;

/**
 * Which rank owns which vertex. A vertex's <em>slot</em> is its owner in the upper bits and its
 * index among that owner's vertices in the lower, so an arc's head needs no look-up to be routed.
 */
@Internal
public final class Partition {
  private static final double GOLDEN_SECTION = 0.6180339887;

  private final int vertexCount;
  private final int ranks;
  private final int block;
  private final int indexBits;

  /** Vertex v takes the place v × multiplier mod n in the order that is cut into blocks. */
  private final long multiplier;

  private final long inverse;

  private Partition(int vertexCount, int ranks, long multiplier) {
    this.vertexCount = vertexCount;
    this.ranks = ranks;
    this.multiplier = multiplier;
    inverse =
        vertexCount < 2
            ? 1
            : BigInteger.valueOf(multiplier)
                .modInverse(BigInteger.valueOf(vertexCount))
                .longValue();
    block = (int) Math.max(1, (vertexCount + ranks - 1L) / ranks);
    indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(block - 1);
    Capacity.checkedCount(
        (long) ranks << indexBits,
        "vertices, with each rank's share rounded up to a power of two,");
  }

  int ownerOfSlot(int slot) {
    return slot >>> indexBits;
  }

  int indexOfSlot(int slot) {
    return slot & ((1 << indexBits) - 1);
  }

  int slot(int owner, int index) {
    return owner << indexBits | index;
  }

  int slotOf(int vertex) {
    int place = multiplier == 1 ? vertex : (int) (vertex * multiplier % vertexCount);
    return slot(place / block, place % block);
  }

  int vertexOf(int slot) {
    return (int) (((long) ownerOfSlot(slot) * block + indexOfSlot(slot)) * inverse % vertexCount);
  }

  int slotCount() {
    return ranks << indexBits;
  }

  /** How many vertices a rank owns, which may be none. */
  int sizeOf(int rank) {
    return (int) Math.max(0, Math.min(block, vertexCount - (long) rank * block));
  }

  /** The ways to deal vertices out. */
  public enum Kind {
    /** Consecutive vertices go together, which keeps whatever locality the numbering has. */
    BLOCK,
    /**
     * Consecutive vertices are scattered, which shares every region's work at the price of more
     * messages.
     */
    HASHED;

    Partition of(int vertexCount, int ranks) {
      long multiplier = this == BLOCK ? 1 : Math.max(1, (long) (vertexCount * GOLDEN_SECTION));
      while (vertexCount > 1
          && !BigInteger.valueOf(multiplier)
              .gcd(BigInteger.valueOf(vertexCount))
              .equals(BigInteger.ONE)) {
        multiplier++;
      }
      return new Partition(vertexCount, ranks, multiplier);
    }
  }
}
