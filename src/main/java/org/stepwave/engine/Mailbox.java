package org.stepwave.engine;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.List;

/**
 * The requests that one lane has for the others. There are two sets of bags: while a lane fills
 * this round's, the others empty the last round's.
 */
final class Mailbox {
  private final List<Bag> bags = new ArrayList<>();

  void reset(int lanes) {
    while (bags.size() < 2 * lanes) {
      bags.add(new Bag());
    }
    bags.forEach(bag -> bag.size = 0);
  }

  Bag bag(int recipient, long round) {
    return bags.get(2 * recipient + (int) (round & 1));
  }

  /** A growing array of words. */
  static final class Bag {
    long[] words = new long[16];
    int size;

    /** Makes room for more words, and returns the array. */
    long[] reserve(int more) {
      words = LongArrays.grow(words, size + more);
      return words;
    }
  }
}
