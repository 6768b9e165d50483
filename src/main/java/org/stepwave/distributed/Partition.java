package org.stepwave.distributed;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stepwave.graph.Capacity;
import org.stepwave.graph.Internal;
import org.stepwave.io.OwnerTable;

/**
 * Which rank owns which vertex. A vertex's <em>slot</em> is its owner in the upper bits and its
 * index among that owner's vertices in the lower, so an arc's head needs no look-up to be routed.
 */
@Internal
public abstract class Partition {
  private static final double GOLDEN_SECTION = 0.6180339887;

  /** The vertices are put in some order, of which each rank owns a run. */
  private final Runs runs;

  private final int indexBits;

  Partition(Runs runs) {
    this.runs = runs;
    int largest = IntStream.range(0, runs.ranks()).map(runs::length).max().orElseThrow();
    indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, largest) - 1);
    Capacity.checkedCount(
        (long) runs.ranks() << indexBits,
        "vertices, with each rank's share rounded up to a power of two,");
  }

  /** Consecutive vertices go together, which keeps whatever locality the numbering has. */
  public static Partition block(int vertexCount, Communicator world) {
    return inEqualRuns(Runs.equal(vertexCount, world.size()), vertex -> vertex, place -> place);
  }

  /**
   * Consecutive vertices are scattered, which shares every region's work at the price of more
   * messages.
   */
  public static Partition hashed(int vertexCount, Communicator world) {
    BigInteger n = BigInteger.valueOf(Math.max(2, vertexCount));
    BigInteger factor = BigInteger.valueOf((long) (n.doubleValue() * GOLDEN_SECTION));
    while (!factor.gcd(n).equals(BigInteger.ONE)) {
      factor = factor.add(BigInteger.ONE);
    }
    long forwards = factor.longValue();
    long backwards = factor.modInverse(n).longValue();
    return inEqualRuns(
        Runs.equal(vertexCount, world.size()),
        vertex -> (int) (vertex * forwards % vertexCount),
        place -> (int) (place * backwards % vertexCount));
  }

  /** Each vertex goes where a file says, such as METIS makes. */
  public static Rule byFile(Path path) {
    return (vertexCount, world) ->
        TablePartition.read(
            vertexCount, world, taker -> OwnerTable.read(path, vertexCount, world.size(), taker));
  }

  /** Collective: the slots of some vertices. Each rank asks for its own. */
  abstract int[] slotsOf(int[] vertices);

  /** Collective: the reverse of {@link #slotsOf}. */
  abstract int[] verticesOf(int[] slots);

  final int ownerOfSlot(int slot) {
    return slot >>> indexBits;
  }

  final int indexOfSlot(int slot) {
    return slot & ((1 << indexBits) - 1);
  }

  final int slot(int owner, int index) {
    return owner << indexBits | index;
  }

  final int slotCount() {
    return runs.ranks() << indexBits;
  }

  /** How many vertices a rank owns, which may be none. */
  final int sizeOf(int rank) {
    return runs.length(rank);
  }

  private static Partition inEqualRuns(
      Runs runs, IntUnaryOperator placeOfVertex, IntUnaryOperator vertexAtPlace) {
    int length = runs.length(0);
    return new Partition(runs) {
      @Override
      int[] slotsOf(int[] vertices) {
        int[] slots = new int[vertices.length];
        for (int i = 0; i < slots.length; i++) {
          int place = placeOfVertex.applyAsInt(vertices[i]);
          slots[i] = slot(place / length, place % length);
        }
        return slots;
      }

      @Override
      int[] verticesOf(int[] slots) {
        return Arrays.stream(slots)
            .map(slot -> vertexAtPlace.applyAsInt(ownerOfSlot(slot) * length + indexOfSlot(slot)))
            .toArray();
      }
    };
  }

  /** A way to deal any number of vertices out. */
  public interface Rule {
    Partition of(int vertexCount, Communicator world);
  }
}
