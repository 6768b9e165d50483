package org.stepwave.internal.ranks.partition;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Inbox;
import org.stepwave.internal.read.format.MetisPartition;

/**
 * Which rank owns which vertex. A vertex's <em>slot</em> is its owner in the upper bits and its
 * index among that owner's vertices in the lower, so an arc's head needs no look-up to be routed.
 */
public abstract class Partition {
  private static final double GOLDEN_SECTION = 0.6180339887;

  /** The vertices are put in some order, of which each rank owns a range. */
  private final RankRanges ranges;

  private final int indexBits;

  private Partition(RankRanges ranges) {
    this.ranges = ranges;
    int largest = IntStream.range(0, ranges.ranks()).map(ranges::length).max().orElseThrow();
    indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, largest) - 1);
    Capacity.checkedCount(
        (long) ranges.ranks() << indexBits,
        "vertices, with each rank's share rounded up to a power of two,");
  }

  /** Consecutive vertices go together, which keeps whatever locality the numbering has. */
  public static Partition block(int vertexCount, Communicator world) {
    return inEqualRanges(
        RankRanges.equal(vertexCount, world.size()), vertex -> vertex, place -> place);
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
    return inEqualRanges(
        RankRanges.equal(vertexCount, world.size()),
        vertex -> (int) (vertex * forwards % vertexCount),
        place -> (int) (place * backwards % vertexCount));
  }

  /** Each vertex goes where a file says, such as METIS makes. */
  public static Rule byFile(Path path) {
    return (vertexCount, world) ->
        byTable(
            vertexCount,
            world,
            taker -> MetisPartition.read(path, vertexCount, world.size(), taker));
  }

  /**
   * A partition by a table that no rank holds whole. Each keeps the slots of one range of the
   * vertices, and the vertices in its own slots.
   *
   * @param table gives each vertex's owner in turn, on every rank
   */
  public static Partition byTable(
      int vertexCount, Communicator world, Consumer<IntConsumer> table) {
    RankRanges listed = RankRanges.equal(vertexCount, world.size());
    int start = listed.start(world.rank());
    int[] owners = new int[listed.length(world.rank())];
    int[] indices = new int[owners.length];
    long[] sizes = new long[world.size()];
    IntArrayList own = new IntArrayList();
    PrimitiveIterator.OfInt inTurn = IntStream.range(0, vertexCount).iterator();
    table.accept(
        owner -> {
          int vertex = inTurn.nextInt();
          if (owner == world.rank()) {
            own.add(vertex);
          }
          if (listed.holderOf(vertex) == world.rank()) {
            owners[vertex - start] = owner;
            indices[vertex - start] = (int) sizes[owner];
          }
          sizes[owner]++;
        });
    own.trim();
    int[] slotsOfListed = new int[owners.length];
    Partition partition =
        new Partition(RankRanges.ofLengths(sizes)) {
          @Override
          public int[] slotsOf(int[] vertices) {
            return Inbox.lookUp(world, vertices, listed::holderOf, v -> slotsOfListed[v - start]);
          }

          @Override
          public int[] verticesOf(int[] slots) {
            return Inbox.lookUp(
                world, slots, this::ownerOfSlot, slot -> own.getInt(indexOfSlot(slot)));
          }
        };
    Arrays.setAll(slotsOfListed, i -> partition.slot(owners[i], indices[i]));
    return partition;
  }

  /** Collective: the slots of some vertices. Each rank asks for its own. */
  public abstract int[] slotsOf(int[] vertices);

  /** Collective: the slot of a vertex that all ranks give. */
  public final int slotOf(int vertex) {
    return slotsOf(new int[] {vertex})[0];
  }

  /** Collective: the reverse of {@link #slotsOf}. */
  public abstract int[] verticesOf(int[] slots);

  public final int ownerOfSlot(int slot) {
    return slot >>> indexBits;
  }

  public final int indexOfSlot(int slot) {
    return slot & ((1 << indexBits) - 1);
  }

  final int slot(int owner, int index) {
    return owner << indexBits | index;
  }

  public final int slotCount() {
    return ranges.ranks() << indexBits;
  }

  /** How many vertices a rank owns, which may be none. */
  final int sizeOf(int rank) {
    return ranges.length(rank);
  }

  private static Partition inEqualRanges(
      RankRanges ranges, IntUnaryOperator placeOfVertex, IntUnaryOperator vertexAtPlace) {
    int length = ranges.length(0);
    return new Partition(ranges) {
      @Override
      public int[] slotsOf(int[] vertices) {
        int[] slots = new int[vertices.length];
        for (int i = 0; i < slots.length; i++) {
          int place = placeOfVertex.applyAsInt(vertices[i]);
          slots[i] = slot(place / length, place % length);
        }
        return slots;
      }

      @Override
      public int[] verticesOf(int[] slots) {
        return Arrays.stream(slots)
            .map(slot -> vertexAtPlace.applyAsInt(ownerOfSlot(slot) * length + indexOfSlot(slot)))
            .toArray();
      }
    };
  }

  /** A way to partition any number of vertices. */
  public interface Rule {
    Partition of(int vertexCount, Communicator world);
  }
}
