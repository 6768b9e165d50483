package org.stepwave.graph;

import java.util.List;

/**
 * Numbers small ids in ascending order, with a bit for each. Unlike a hash table, this stays in the
 * cache for millions of vertices.
 */
final class IdBitmap {
  private final long[] words;

  /** How many ids come before each word's. */
  private final int[] before;

  private IdBitmap(int maxId) {
    words = new long[maxId / Long.SIZE + 1];
    before = new int[words.length + 1];
  }

  static Numbering number(List<PackedArcs> blocks, int maxId) {
    IdBitmap bitmap = new IdBitmap(maxId);
    for (PackedArcs block : blocks) {
      bitmap.mark(block.tails, block.size);
      bitmap.mark(block.heads, block.size);
    }
    return bitmap.settle(maxId);
  }

  private void mark(PackedLongs ids, int size) {
    for (int i = 0; i < size; i++) {
      long id = ids.get(i);
      words[(int) (id >>> 6)] |= 1L << id;
    }
  }

  private Numbering settle(int maxId) {
    for (int word = 0; word < words.length; word++) {
      before[word + 1] = before[word] + Long.bitCount(words[word]);
    }
    int count = before[words.length];
    int first = maxId - count + 1;
    if (count > 0 && vertex(first) == 0) {
      return new Numbering(VertexIds.range(first, count), id -> id - first);
    }
    long[] ascending = new long[count];
    for (int word = 0, v = 0; word < words.length; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        ascending[v++] = (long) word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    return new Numbering(VertexIds.numbers(ascending), this::vertex);
  }

  private int vertex(int id) {
    return before[id >>> 6] + Long.bitCount(words[id >>> 6] & ((1L << id) - 1));
  }
}
