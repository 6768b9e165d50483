package org.stepwave.internal.asynchronous;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The worklist of chaotic relaxation, which may take any waiting vertex at any time. Panitanarak
 * and Madduri (2014) compare with it.
 *
 * <p>Of all orders this takes a cheap one, about first in, first out. Each thread fills a chunk,
 * and passes full chunks to the others through one queue. On one thread that is Moore's algorithm
 * (1959), so it takes O(nm). Last in, first out could take exponential time.
 */
final class ChunkQueue implements Worklist {
  /** The vertices in a chunk. With more, a thread shares its work later. */
  private static final int CHUNK_SIZE = 64;

  private final Queue<Chunk> full = new ConcurrentLinkedQueue<>();

  @Override
  public Access open(int worker) {
    return new Access() {
      private Chunk filling = new Chunk();
      private Chunk emptying = new Chunk();

      @Override
      public void add(int vertex, long label) {
        filling.vertices[filling.added] = vertex;
        filling.labels[filling.added++] = label;
        if (filling.added == CHUNK_SIZE) {
          full.add(filling);
          filling = new Chunk();
        }
      }

      @Override
      public int take() {
        if (emptying.taken == emptying.added) {
          Chunk next = full.poll();
          if (next == null) {
            next = filling;
            filling = emptying;
            filling.added = 0;
            filling.taken = 0;
          }
          emptying = next;
        }
        return emptying.taken == emptying.added ? NONE : emptying.vertices[emptying.taken++];
      }

      @Override
      public long takenLabel() {
        return emptying.labels[emptying.taken - 1];
      }
    };
  }

  private static final class Chunk {
    final int[] vertices = new int[CHUNK_SIZE];
    final long[] labels = new long[CHUNK_SIZE];
    int added;
    int taken;
  }
}
