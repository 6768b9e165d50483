package org.stepwave.internal.auto.search;

import java.util.Arrays;
import org.stepwave.internal.auto.kernel.Entries;
import org.stepwave.internal.auto.kernel.LabelWidth;
import org.stepwave.internal.auto.kernel.Ownership;

/**
 * What one thread has for the others: requests for their vertices, and hubs whose arcs all of them
 * share. There are two sets of lists: while a thread fills this superstep's, the others read the
 * last superstep's.
 */
final class Outbox {
  private Entries[][] requestLists = {{}, {}};
  private final Entries[] hubs = {new Entries(), new Entries()};
  private final Entries foreign = new Entries();
  private long current;

  /** Empties all lists, and makes sure that there are some for each thread. */
  void reset(int threads) {
    for (int side = 0; side < 2; side++) {
      Entries[] old = requestLists[side];
      requestLists[side] = new Entries[Math.max(threads, old.length)];
      Arrays.setAll(
          requestLists[side], thread -> thread < old.length ? old[thread] : new Entries());
      open(side, threads);
    }
  }

  /** Empties the lists that a superstep will fill. */
  void open(long superstep, int threads) {
    current = superstep;
    for (int thread = 0; thread < threads; thread++) {
      requestsFor(superstep, thread).size = 0;
    }
    hubs(superstep).size = 0;
  }

  Entries requestsFor(long superstep, int recipient) {
    return requestLists[(int) superstep & 1][recipient];
  }

  Entries hubs(long superstep) {
    return hubs[(int) superstep & 1];
  }

  /**
   * Moves the requests for other threads' vertices here, and leaves the sender's own in the list.
   */
  void send(LabelWidth labels, Entries requests, Ownership ownership, int sender) {
    // With two threads, all go straight to the one other.
    Entries moved = ownership.threads() == 2 ? requestsFor(current, 1 - sender) : foreign;
    foreign.size = 0;
    labels.passes.moveForeign(requests, ownership, sender, moved);
    for (int i = 0; i < foreign.size; i++) {
      int vertex = labels.vertex(foreign.words, i);
      requestsFor(current, ownership.ownerOf(vertex))
          .add(labels, labels.key(foreign.words, i), vertex);
    }
  }

  /** Leaves a hub's arcs to all threads. */
  void share(LabelWidth labels, long key, int hub) {
    hubs(current).add(labels, key, hub);
  }

  long bytes() {
    return bytes(requestLists[0]) + bytes(requestLists[1]) + bytes(hubs);
  }

  /** A loop and no stream, since even the shortest search ends with it. */
  private static long bytes(Entries[] lists) {
    long bytes = 0;
    for (Entries list : lists) {
      bytes += list.bytes();
    }
    return bytes;
  }
}
