package org.stepwave.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Numbers small ids in ascending order, with a bit for each. Unlike a hash table, this stays in the
 * cache for millions of vertices.
 */
final class IdBitmap {
  private final long[] words;

  /** How many ids come before each word's. */
  private final int[] before;

  private IdBitmap(long[] words) {
    this.words = words;
    before = new int[words.length + 1];
  }

  static Numbering number(List<PackedArcs> blocks, int maxId) {
    Stream<Function<PackedArcs, PackedLongs>> ends =
        Stream.of(block -> block.tails, block -> block.heads);
    List<long[]> marks =
        (blocks.size() > 1 ? ends.parallel() : ends).map(end -> mark(blocks, end, maxId)).toList();
    long[] words = marks.get(0);
    Arrays.setAll(words, word -> words[word] | marks.get(1)[word]);
    return new IdBitmap(words).settle(maxId);
  }

  private static long[] mark(
      List<PackedArcs> blocks, Function<PackedArcs, PackedLongs> end, int maxId) {
    long[] words = new long[maxId / Long.SIZE + 1];
    for (PackedArcs block : blocks) {
      PackedLongs ids = end.apply(block);
      for (int i = 0; i < block.size; i++) {
        long id = ids.get(i);
        words[(int) (id >>> 6)] |= 1L << id;
      }
    }
    return words;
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
