package org.stepwave.distributed;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stepwave.graph.Assembler;
import org.stepwave.graph.Capacity;
import org.stepwave.graph.Internal;

/**
 * Which rank owns which vertex. A vertex's <em>slot</em> is its owner in the upper bits and its
 * index among that owner's vertices in the lower, so an arc's head needs no look-up to be routed.
 */
@Internal
public final class Partition {
  private static final double GOLDEN_SECTION = 0.6180339887;

  /**
   * The vertices are put in some order, of which each rank owns a run. These are where the runs
   * start.
   */
  private final int[] starts;

  private final IntUnaryOperator placeOfVertex;
  private final IntUnaryOperator vertexAtPlace;
  private final IntUnaryOperator ownerOfVertex;
  private final int indexBits;

  private Partition(
      int[] starts,
      IntUnaryOperator placeOfVertex,
      IntUnaryOperator vertexAtPlace,
      IntUnaryOperator ownerOfVertex) {
    this.starts = starts;
    this.placeOfVertex = placeOfVertex;
    this.vertexAtPlace = vertexAtPlace;
    this.ownerOfVertex = ownerOfVertex;
    int largest = IntStream.range(0, starts.length - 1).map(this::sizeOf).max().orElseThrow();
    indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, largest) - 1);
    Capacity.checkedCount(
        (starts.length - 1L) << indexBits,
        "vertices, with each rank's share rounded up to a power of two,");
  }

  /** Consecutive vertices go together, which keeps whatever locality the numbering has. */
  public static Partition block(int vertexCount, int ranks) {
    return inEqualRuns(vertexCount, ranks, vertex -> vertex, place -> place);
  }

  /**
   * Consecutive vertices are scattered, which shares every region's work at the price of more
   * messages.
   */
  public static Partition hashed(int vertexCount, int ranks) {
    BigInteger n = BigInteger.valueOf(Math.max(2, vertexCount));
    BigInteger factor = BigInteger.valueOf((long) (n.doubleValue() * GOLDEN_SECTION));
    while (!factor.gcd(n).equals(BigInteger.ONE)) {
      factor = factor.add(BigInteger.ONE);
    }
    long forwards = factor.longValue();
    long backwards = factor.modInverse(n).longValue();
    return inEqualRuns(
        vertexCount,
        ranks,
        vertex -> (int) (vertex * forwards % vertexCount),
        place -> (int) (place * backwards % vertexCount));
  }

  /** Each vertex goes where a table says, such as METIS makes. Every rank then holds the table. */
  public static Partition byTable(int[] owners, int ranks) {
    int[] starts = new int[ranks + 1];
    Arrays.stream(owners).forEach(owner -> starts[owner + 1]++);
    Assembler.startCursors(starts);
    int[] places = new int[owners.length];
    int[] vertices = new int[owners.length];
    for (int v = 0; v < owners.length; v++) {
      places[v] = starts[owners[v] + 1]++;
      vertices[places[v]] = v;
    }
    return new Partition(
        starts, vertex -> places[vertex], place -> vertices[place], vertex -> owners[vertex]);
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
    int owner = ownerOfVertex.applyAsInt(vertex);
    return slot(owner, placeOfVertex.applyAsInt(vertex) - starts[owner]);
  }

  int vertexOf(int slot) {
    return vertexAtPlace.applyAsInt(starts[ownerOfSlot(slot)] + indexOfSlot(slot));
  }

  int slotCount() {
    return (starts.length - 1) << indexBits;
  }

  /** How many vertices a rank owns, which may be none. */
  int sizeOf(int rank) {
    return starts[rank + 1] - starts[rank];
  }

  private static Partition inEqualRuns(
      int vertexCount, int ranks, IntUnaryOperator placeOfVertex, IntUnaryOperator vertexAtPlace) {
    int run = (int) Math.max(1, (vertexCount + ranks - 1L) / ranks);
    int[] starts =
        IntStream.rangeClosed(0, ranks)
            .map(rank -> (int) Math.min(vertexCount, (long) rank * run))
            .toArray();
    return new Partition(
        starts, placeOfVertex, vertexAtPlace, vertex -> placeOfVertex.applyAsInt(vertex) / run);
  }

  /** A way to deal any number of vertices out. */
  public interface Rule {
    Partition of(int vertexCount, int ranks);
  }
}
