package org.stepwave.internal.store.build;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.store.VertexIds;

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
    long[][] marks = new long[2][maxId / Long.SIZE + 1];
    IntConsumer marking =
        end ->
            blocks.forEach(
                block -> mark(end == 0 ? block.tails() : block.heads(), block.size(), marks[end]));
    if (blocks.size() > 1) {
      Workers.forEach(marks.length, marking);
    } else {
      IntStream.range(0, marks.length).forEach(marking);
    }
    long[] words = marks[0];
    Arrays.setAll(words, word -> words[word] | marks[1][word]);
    return new IdBitmap(words).settle(maxId);
  }

  private static void mark(PackedLongs ids, int count, long[] words) {
    for (int i = 0; i < count; i++) {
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
