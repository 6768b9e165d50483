package org.stepwave.internal.store;

import org.jspecify.annotations.Nullable;
import org.stepwave.internal.file.ArrayQueue;

/**
 * The heads and weights of a run of arcs.
 *
 * <p>An arc is one word, {@code weight << 32 | head}, so one cache miss fetches both. Where weights
 * need 64 bits, the word holds their upper half and a second array the lower.
 */
public final class ArcArray {
  /**
   * Words of padding past the last arc, so that a loop may read a fixed number and discard some.
   */
  public static final int OVERREAD = 4;

  private static final long UPPER_HALF = -1L << 32;

  private final long[] words;
  private final int @Nullable [] lowerHalves;

  /** Makes room for {@code size} arcs, whose weights must fit an {@code int} if {@code narrow}. */
  public ArcArray(int size, boolean narrow) {
    words = new long[size + OVERREAD];
    lowerHalves = narrow ? null : new int[size + OVERREAD];
  }

  /** The array that {@link #saveTo} took apart. */
  ArcArray(ArrayQueue saved) {
    words = saved.takeLongs();
    int[] lower = saved.takeInts();
    lowerHalves = lower.length == 0 ? null : lower;
  }

  void saveTo(ArrayQueue out) {
    out.putLongs(words).putInts(lowerHalves == null ? new int[0] : lowerHalves);
  }

  /** The memory that so many arcs take. */
  public static long bytes(int size, boolean narrow) {
    return (narrow ? 8L : 12L) * size;
  }

  public int size() {
    return words.length - OVERREAD;
  }

  public boolean isNarrow() {
    return lowerHalves == null;
  }

  public int head(int arc) {
    return (int) words[arc];
  }

  public long weight(int arc) {
    int[] lower = lowerHalves;
    return lower == null
        ? words[arc] >> 32
        : (words[arc] & UPPER_HALF) | Integer.toUnsignedLong(lower[arc]);
  }

  public WeightRange weightRange() {
    long min = size() == 0 ? 0 : weight(0);
    long max = min;
    for (int arc = 0; arc < size(); arc++) {
      min = Math.min(min, weight(arc));
      max = Math.max(max, weight(arc));
    }
    return new WeightRange(min, max);
  }

  /** Returns {@code weight << 32 | head} of a narrow array's arc. */
  public long word(int arc) {
    return words[arc];
  }

  /**
   * Marks those of up to 64 arcs that weigh at most {@code weight}, and perhaps some whose weights
   * have the same upper half. The last arc's is the lowest bit. No weight may be negative.
   */
  public long markUpTo(int from, int to, long weight) {
    long last = (isNarrow() ? Math.min(weight, Integer.MAX_VALUE) << 32 : weight) | ~UPPER_HALF;
    long marks = 0;
    for (int arc = from; arc < to; arc++) {
      marks = 2 * marks + ((words[arc] - last) >>> 63);
    }
    return marks;
  }

  /** Loads some arcs into the cache. The loop is short, so that many misses are in flight. */
  public void touch(int[] arcs, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += words[arcs[i]];
    }
    Prefetch.keep(sum);
    if (lowerHalves != null) {
      Prefetch.values(lowerHalves, arcs, 0, count);
    }
  }

  /** Sets a run of arcs. */
  public void setAll(int first, int[] heads, long[] weights, int count) {
    int[] lower = lowerHalves;
    if (lower == null) {
      for (int i = 0; i < count; i++) {
        words[first + i] = weights[i] << 32 | heads[i];
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      words[first + i] = (weights[i] & UPPER_HALF) | heads[i];
      lower[first + i] = (int) weights[i];
    }
  }

  public void set(int arc, int head, long weight) {
    int[] lower = lowerHalves;
    if (lower == null) {
      words[arc] = weight << 32 | head;
    } else {
      words[arc] = (weight & UPPER_HALF) | head;
      lower[arc] = (int) weight;
    }
  }

  /** The least and the greatest weight, as labels. Without arcs, both are 0. */
  public record WeightRange(long min, long max) {}
}
