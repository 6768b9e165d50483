package org.stepwave.distributed;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/** The one shape of message: a word that holds two numbers, and then a word of any kind. */
interface Pairs {
  void accept(int upper, int lower, long word);

  static void forEach(LongArrayList[] messages, Pairs reader) {
    for (LongArrayList words : messages) {
      for (int i = 0; i < words.size(); i += 2) {
        reader.accept(
            (int) (words.getLong(i) >>> 32), (int) words.getLong(i), words.getLong(i + 1));
      }
    }
  }

  /** Posts a pair to every rank of a group. */
  static void postToAll(Communicator group, int upper, int lower, long word) {
    for (int rank = 0; rank < group.size(); rank++) {
      group.to(rank).add((long) upper << 32 | lower);
      group.to(rank).add(word);
    }
  }
}
