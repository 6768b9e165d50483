package org.stepwave.internal.auto.prepare;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.stepwave.internal.file.ArrayQueue;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.store.cache.SavedCache;

/**
 * The arcs of a graph that is being rebuilt, as words {@code weight << 32 | head}. They lie in one
 * array for each block of vertices, so that threads can write blocks without knowing their sizes.
 */
final class AdjacencyBlocks {
  /**
   * A thread rebuilds 2^11 vertices at a time. Fewer balances better, and allocates more arrays.
   */
  private static final int BLOCK_BITS = 11;

  private final int count;
  private final long[][] blocks;

  /** Where each vertex's arcs start in its block, with one more place for the end of each block. */
  private final int[] offsets;

  private AdjacencyBlocks(int count, MemoryBudget budget) {
    budget.reserve((long) Integer.BYTES * count);
    this.count = count;
    blocks = new long[(count >>> BLOCK_BITS) + 1][];
    offsets = new int[count + blocks.length];
  }

  AdjacencyBlocks(ArrayQueue saved) {
    count = saved.takeCount();
    offsets = saved.takeInts();
    blocks = Stream.generate(saved::takeLongs).limit(offsets.length - count).toArray(long[][]::new);
  }

  /** A change of {@link #BLOCK_BITS} needs a new version of {@link SavedCache#TREES}. */
  void saveTo(ArrayQueue out) {
    out.putNumber(count).putInts(offsets);
    Arrays.stream(blocks).forEach(out::putLongs);
  }

  /** Writes every row, in parallel. Each thread asks for a writer of its own. */
  static AdjacencyBlocks build(
      int count, Workers workers, MemoryBudget budget, Supplier<Writer> writers) {
    return build(count, workers, budget, writers, () -> {});
  }

  /** The same, but one thread first does a job that cannot be shared, and writes fewer rows. */
  static AdjacencyBlocks build(
      int count, Workers workers, MemoryBudget budget, Supplier<Writer> writers, Runnable sideJob) {
    AdjacencyBlocks rows = new AdjacencyBlocks(count, budget);
    AtomicInteger next = new AtomicInteger();
    workers.run(
        Math.min(workers.count(), rows.blocks.length),
        part -> {
          if (part == 0) {
            sideJob.run();
          }
          Writer writer = writers.get();
          LongArrayList arcs = new LongArrayList();
          for (int block; (block = next.getAndIncrement()) < rows.blocks.length; ) {
            Interruption.check();
            rows.write(block, writer, arcs, budget);
          }
        });
    return rows;
  }

  /** The arcs of a narrow graph. */
  static AdjacencyBlocks of(Csr graph, Workers workers, MemoryBudget budget) {
    Writer copier =
        (vertex, arcs) -> {
          for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
            arcs.add(graph.arcWord(arc));
          }
        };
    return build(graph.vertexCount(), workers, budget, () -> copier);
  }

  static long arc(int head, int weight) {
    return (long) weight << 32 | head;
  }

  static int head(long arc) {
    return (int) arc;
  }

  static int weight(long arc) {
    return (int) (arc >> 32);
  }

  int count() {
    return count;
  }

  long arcCount() {
    return Arrays.stream(blocks).mapToLong(block -> block.length).sum();
  }

  long bytes() {
    return Long.BYTES * arcCount() + (long) Integer.BYTES * offsets.length;
  }

  /** The array in which a vertex's arcs lie, from {@link #start} up to {@link #end}. */
  long[] block(int vertex) {
    return blocks[vertex >>> BLOCK_BITS];
  }

  int start(int vertex) {
    return offsets[vertex + (vertex >>> BLOCK_BITS)];
  }

  int end(int vertex) {
    return offsets[vertex + (vertex >>> BLOCK_BITS) + 1];
  }

  int degree(int vertex) {
    return end(vertex) - start(vertex);
  }

  int[] inDegrees() {
    int[] degrees = new int[count];
    for (long[] block : blocks) {
      for (long arc : block) {
        degrees[head(arc)]++;
      }
    }
    return degrees;
  }

  int heaviest() {
    int heaviest = 0;
    for (long[] block : blocks) {
      for (long arc : block) {
        heaviest = Math.max(heaviest, weight(arc));
      }
    }
    return heaviest;
  }

  Csr toGraph(boolean undirected) {
    int[] firstArcs = new int[count + 1];
    for (int v = 0; v < count; v++) {
      firstArcs[v + 1] = firstArcs[v] + degree(v);
    }
    ArcArray arcs = new ArcArray(firstArcs[count], true);
    int size = 0;
    for (long[] block : blocks) {
      for (long arc : block) {
        arcs.set(size++, head(arc), weight(arc));
      }
    }
    return Csr.adopt(VertexIds.range(0, count), WeightType.INTEGER, undirected, firstArcs, arcs);
  }

  private void write(int block, Writer writer, LongArrayList arcs, MemoryBudget budget) {
    arcs.clear();
    int room = arcs.elements().length;
    int first = block << BLOCK_BITS;
    for (int v = first, end = first + Math.min(count - first, 1 << BLOCK_BITS); v < end; v++) {
      writer.write(v, arcs);
      offsets[v + block + 1] = arcs.size();
    }
    budget.reserve(Long.BYTES * ((long) arcs.size() + arcs.elements().length - room));
    blocks[block] = arcs.toLongArray();
  }

  interface Writer {
    /** Appends a vertex's arcs. */
    void write(int vertex, LongArrayList arcs);
  }
}
