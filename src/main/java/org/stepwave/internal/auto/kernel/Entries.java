package org.stepwave.internal.auto.kernel;

import java.util.Arrays;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.advice.Refusal;

/**
 * A list of vertices, each with a label that it has or is offered. What its words mean is up to a
 * {@link LabelWidth}. {@link Passes} write straight into the array.
 */
public final class Entries {
  public long[] words = {};
  public int size;

  /** Makes room for more entries of so many words, and returns the array. */
  public long[] reserve(int width, int more) {
    long needed = ((long) size + more) * width;
    if (needed > words.length) {
      words = Arrays.copyOf(words, grownLength(needed));
    }
    return words;
  }

  public long bytes() {
    return (long) Long.BYTES * words.length;
  }

  public void add(LabelWidth labels, long key, int vertex) {
    labels.put(reserve(labels.entryWords, 1), size++, key, vertex);
  }

  /** Appends {@code count} entries of an array, starting at {@code from}. */
  public void addAll(LabelWidth labels, long[] others, int from, int count) {
    int width = labels.entryWords;
    System.arraycopy(
        others, from * width, reserve(labels.entryWords, count), size * width, count * width);
    size += count;
  }

  /** The length to give an array of a search that has outgrown its own. */
  private static int grownLength(long needed) {
    if (needed > Capacity.MAX_COUNT) {
      throw new Refusal(
          InputException.Kind.TOO_LARGE,
          "The search has more queued than one thread can hold. Give it more threads.");
    }
    return (int) Math.min(Capacity.MAX_COUNT, needed + needed / 2);
  }
}
