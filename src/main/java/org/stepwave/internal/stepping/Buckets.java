package org.stepwave.internal.stepping;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.store.Prefetch;

/**
 * The paper's bucket array B (its Figure 1). A bucket is a dynamic array; two more arrays give each
 * vertex's bucket and its position there, so that it is deleted in constant time by leaving a hole.
 *
 * <p>Two things differ from the paper, and change no count. Only buckets in use exist, so that
 * memory does not grow with distance ÷ Δ. And each worker appends to its own piece of a bucket,
 * where the paper first works out how far each bucket must expand.
 */
final class Buckets {
  private static final int HOLE = -1;
  private static final int NOT_QUEUED = -1;

  private final SparseBuckets[] byWorker;

  /** The piece that a vertex is in, as {@code slot * workers + worker}. */
  private final int[] pieceOf;

  private final int[] positionOf;

  Buckets(int vertexCount, Workers workers) {
    byWorker = SparseBuckets.forThreads(workers.count());
    pieceOf = new int[vertexCount];
    Arrays.fill(pieceOf, NOT_QUEUED);
    positionOf = new int[vertexCount];
  }

  /** Queues a vertex that is not queued. Workers may insert at once, but not while any deletes. */
  void insert(int worker, int vertex, long bucket) {
    int slot = byWorker[worker].slotOf(bucket);
    IntArrayList piece = byWorker[worker].inSlot(slot);
    pieceOf[vertex] = slot * byWorker.length + worker;
    positionOf[vertex] = piece.size();
    piece.add(vertex);
  }

  /**
   * Deletes those of some vertices that are queued. Workers may delete at once, but not while any
   * inserts.
   */
  void delete(int[] vertices, int from, int to) {
    Prefetch.values(pieceOf, vertices, from, to);
    Prefetch.values(positionOf, vertices, from, to);
    for (int i = from; i < to; i++) {
      delete(vertices[i]);
    }
  }

  private void delete(int vertex) {
    int piece = pieceOf[vertex];
    if (piece != NOT_QUEUED) {
      byWorker[piece % byWorker.length]
          .inSlot(piece / byWorker.length)
          .set(positionOf[vertex], HOLE);
      pieceOf[vertex] = NOT_QUEUED;
    }
  }

  /** The index of the first bucket that holds vertices or holes, or {@link SparseBuckets#NONE}. */
  long firstNonEmpty() {
    return SparseBuckets.firstOf(byWorker);
  }

  /**
   * Empties a bucket that no other precedes into {@code vertices}, and tells whether it had any.
   */
  boolean empty(long bucket, IntArrayList vertices) {
    vertices.clear();
    for (SparseBuckets own : byWorker) {
      if (own.first() == bucket) {
        IntArrayList piece = own.removeFirst();
        for (int i = 0; i < piece.size(); i++) {
          int vertex = piece.getInt(i);
          if (vertex != HOLE) {
            pieceOf[vertex] = NOT_QUEUED;
            vertices.add(vertex);
          }
        }
        piece.clear();
      }
    }
    return !vertices.isEmpty();
  }
}
