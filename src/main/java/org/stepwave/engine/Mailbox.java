package org.stepwave.engine;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * The requests that one lane has for the others. There are two sets of bags: while a lane fills
 * this round's, the others empty the last round's.
 */
final class Mailbox {
  private long[][] bags = {};
  private int[] sizes = {};

  /** Empties all bags, and makes sure that there are two for each lane. */
  void reset(int lanes) {
    int old = bags.length;
    if (old < 2 * lanes) {
      bags = Arrays.copyOf(bags, 2 * lanes);
      Arrays.fill(bags, old, bags.length, new long[0]);
    }
    // The spare length keeps two lanes' sizes off one cache line.
    sizes = new int[bags.length + 32];
  }

  /** The number of the bag for a recipient in a round. */
  static int bag(int recipient, long round) {
    return 2 * recipient + (int) (round & 1);
  }

  void post(int bag, long word) {
    int size = sizes[bag];
    if (size == bags[bag].length) {
      bags[bag] = LongArrays.grow(bags[bag], size + BucketQueue.CHUNK);
    }
    bags[bag][size] = word;
    sizes[bag] = size + 1;
  }

  /** Moves as many of a bag's words as fit into {@code requests}, and returns how many. */
  int collect(int bag, long[] requests) {
    int words = Math.min(requests.length, sizes[bag]);
    if (words > 0) {
      sizes[bag] -= words;
      System.arraycopy(bags[bag], sizes[bag], requests, 0, words);
    }
    return words;
  }
}
