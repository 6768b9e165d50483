package org.stepwave.internal.store;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.parallel.Workers;

/**
 * Sorts arcs into a graph, in parallel.
 *
 * <p>It asks for every block twice, to count degrees and then to place arcs, so a generator never
 * needs room for a list of them. Each thread owns a range of tails and reads the blocks in order:
 * no atomics are needed, and the graph is the same for any number of threads.
 */
public final class Assembler {
  /**
   * The blocks that are unpacked between barriers. More balances better, and takes a megabyte each.
   */
  private static final int BLOCKS_AT_ONCE = 4 * Runtime.getRuntime().availableProcessors();

  /**
   * The threads that sort arcs by tail. Each reads every arc, so more would only wait for memory.
   */
  private static final int ASSEMBLING_THREADS =
      Math.min(8, Runtime.getRuntime().availableProcessors());

  private static final int NO_ROWS = ArcIds.DECLINED.rowCount();

  private final int vertexCount;
  private final int blockCount;
  private final Blocks blocks;
  private final boolean mirrored;
  private final ArcBlock[] spares;
  private long arcCount;
  private boolean narrow = true;

  /** Whether some row has a way back of its own, so that a mirrored arc is not that. */
  private boolean hasWaysBack;

  private Assembler(int vertexCount, int blockCount, Blocks blocks, boolean mirrored) {
    this.vertexCount = vertexCount;
    this.blockCount = blockCount;
    this.blocks = blocks;
    this.mirrored = mirrored;
    spares = new ArcBlock[Math.min(blockCount, BLOCKS_AT_ONCE)];
    Arrays.setAll(spares, unused -> new ArcBlock());
  }

  /**
   * Builds a graph in which each vertex's arcs keep the order they came in. Their ids are their
   * numbers.
   *
   * @param blocks gives the same arcs whenever it is asked for the same block, from any thread
   * @param undirected whether to add the reverse of each arc that is not a self-loop
   */
  public static Csr assemble(
      VertexIds ids,
      WeightType type,
      boolean undirected,
      int blockCount,
      IntFunction<ArcBlock> blocks) {
    Csr graph = assemble(ids, type, undirected, NO_ROWS, blockCount, blocks);
    return graph.withArcIds(ArcIds.inOrder(graph.arcCount()));
  }

  /**
   * The same, from blocks that have the codes of {@link ArcIds}.
   *
   * @param rowCount negative if the graph is to have no arc ids
   */
  public static Csr assemble(
      VertexIds ids,
      WeightType type,
      boolean undirected,
      int rowCount,
      int blockCount,
      IntFunction<ArcBlock> blocks) {
    Direction direction = undirected ? Direction.MIRRORED : Direction.DIRECTED;
    return assemble(
        ids,
        type,
        direction,
        rowCount,
        blockCount,
        (index, spare, tailsOnly) -> blocks.apply(index));
  }

  public static Csr assemble(
      VertexIds ids,
      WeightType type,
      Direction direction,
      int rowCount,
      int blockCount,
      Blocks blocks) {
    Capacity.require(ids.size(), 0);
    return new Assembler(ids.size(), blockCount, blocks, direction == Direction.MIRRORED)
        .assemble(ids, type, direction != Direction.DIRECTED, rowCount);
  }

  /** Builds a graph on another's vertices and rows, from what a mapping makes of its arcs. */
  public static Csr reassemble(Csr graph, WeightType type, Direction direction, Mapping mapping) {
    Blocks mapped =
        (index, spare, tailsOnly) -> {
          ArcBlock block = new ArcBlock();
          graph.forEachArcOf(index, (tail, arc) -> mapping.add(block, tail, arc));
          return block;
        };
    return assemble(
        graph.ids(), type, direction, graph.arcIds().rowCount(), graph.blockCount(), mapped);
  }

  /**
   * Turns degrees, counted one place to the right, into cursors that end as offsets once each has
   * passed over its vertex's arcs. Returns the number of arcs.
   */
  public static int startCursors(int[] offsets) {
    int start = 0;
    for (int v = 1; v < offsets.length; v++) {
      int degree = offsets[v];
      offsets[v] = start;
      start += degree;
    }
    return start;
  }

  private Csr assemble(VertexIds ids, WeightType type, boolean undirected, int rowCount) {
    boolean keepsIds = rowCount >= 0;
    int[] offsets = new int[vertexCount + 1];
    visit(
        !mirrored,
        block -> hasWaysBack |= keepsIds && mirrored && block.hasAWayBack(),
        (owner, block) -> owner.count(block, offsets));
    Capacity.require(vertexCount, arcCount);
    ArcArray arcs = new ArcArray(startCursors(offsets), narrow && type == WeightType.INTEGER);
    int[] codes = new int[keepsIds ? arcs.size() : 0];
    visit(
        false,
        block -> {},
        (owner, block) -> {
          owner.place(block, offsets, arcs);
          if (keepsIds) {
            owner.placeCodes(block, codes, !hasWaysBack);
          }
        });
    return Csr.adopt(ids, type, undirected, offsets, arcs)
        .withArcIds(keepsIds ? new ArcIds(rowCount, codes) : ArcIds.DECLINED);
  }

  private void visit(
      boolean tailsOnly, Consumer<ArcBlock> once, BiConsumer<TailRange, ArcBlock> visitor) {
    arcCount = 0;
    TailRange[] owners = new TailRange[blockCount > 1 ? ASSEMBLING_THREADS : 1];
    Arrays.setAll(owners, owner -> new TailRange(vertexCount, owner, owners.length, mirrored));
    for (int done = 0; done < blockCount; done += spares.length) {
      int first = done;
      ArcBlock[] batch = new ArcBlock[Math.min(spares.length, blockCount - first)];
      Workers.forEach(batch.length, i -> batch[i] = blocks.get(first + i, spares[i], tailsOnly));
      for (ArcBlock block : batch) {
        arcCount += mirrored ? 2L * block.size : block.size;
        narrow &= block.narrow;
        once.accept(block);
      }
      Workers.forEach(
          owners.length,
          i -> Arrays.stream(batch).forEach(block -> visitor.accept(owners[i], block)));
    }
  }

  /**
   * Gives a block, for which it may overwrite the spare one. The heads and weights may be left out
   * where only the tails are wanted.
   */
  public interface Blocks {
    ArcBlock get(int index, ArcBlock spare, boolean tailsOnly);
  }

  /** Adds to a block whatever is to become of one arc of a graph. */
  public interface Mapping {
    void add(ArcBlock block, int tail, int arc);
  }
}
