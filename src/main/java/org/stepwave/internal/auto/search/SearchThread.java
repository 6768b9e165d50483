package org.stepwave.internal.auto.search;

import org.stepwave.internal.auto.kernel.Entries;
import org.stepwave.internal.auto.kernel.LabelWidth;
import org.stepwave.internal.auto.kernel.Ownership;
import org.stepwave.internal.auto.kernel.Passes;
import org.stepwave.internal.auto.search.ReusableLabels.TouchedVertices;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Query;

/**
 * One thread's share of a search: the vertices that it owns, those of them that are pending, and
 * its requests for the others.
 *
 * <p>This class has the order of work in a superstep. Its two subclasses differ in when a label is
 * stored: as soon as it is requested, or only when its vertex is scanned.
 */
abstract sealed class SearchThread permits EagerThread, LazyThread {
  /**
   * All threads share the arcs of a vertex that has more than this. Less balances better, and
   * delays those arcs by a round.
   */
  private static final int HUB_DEGREE = 1 << 11;

  /**
   * Rescans are counted in one batch out of so many. Fewer counts more exactly, and costs one more
   * pass each time. A prime, so that it falls in with no pattern.
   */
  private static final int RESCAN_SAMPLING = 13;

  /** So many of another thread's requests are handled at once, to fit the first-level cache. */
  private static final int RECEIVED_AT_ONCE = 1 << 10;

  /**
   * A thread goes to the barrier after so many requests. More means fewer barriers, but threads
   * finish further apart and their requests leave the cache. Compared with nearby values on the
   * random graphs.
   */
  private static final int REQUESTS_IN_A_SUPERSTEP = 1 << 17;

  final LabelWidth labels;
  final ThreadBuffers buffers;
  final ArcScanner scanner;
  final WorkCounters counters = new WorkCounters();

  /** No vertex was scanned at a label above this. */
  long ceiling;

  /** No entry that this thread holds, or has sent in this superstep, is below this label. */
  long lowest;

  private final Query query;
  private final Ownership ownership;
  private final boolean shared;
  private final int id;
  private final PendingVertices pending;
  private final Entries due;
  private final Entries batch;
  private final Outbox outbox;
  private final TouchedVertices touched;
  private int nextDue;
  private int grantsUntilSample;

  /** This thread's share of the hubs' arcs that it has left to the next superstep. */
  private long deferredArcs;

  SearchThread(SearchThreads.Plan plan, int id, ThreadBuffers buffers, TouchedVertices touched) {
    this.id = id;
    this.buffers = buffers;
    this.touched = touched;
    query = plan.query();
    labels = plan.labels();
    ownership = plan.ownership();
    shared = plan.shared();
    ceiling = plan.ceiling();
    pending = new PendingVertices(labels, plan.graph().weightType(), buffers, counters);
    scanner = new ArcScanner(plan, buffers, this);
    due = buffers.due;
    nextDue = due.size;
    batch = buffers.batch;
    outbox = buffers.outbox;
  }

  /**
   * One superstep: receives the last one's requests, and makes rounds. Requests for other threads
   * wait for the barrier, so a thread that sends any makes only one round.
   */
  final void work(Superstep superstep, SearchThread[] threads) {
    scanner.cutoff = superstep.cutoff();
    receive(superstep.number(), threads);
    // What is sent is no lower than the entries of the round that sent it.
    long lowestSent = lowest;
    lowest = superstep.lowest();
    long horizon;
    long threshold;
    do {
      horizon = Math.min(superstep.horizon(), query.limit(labels));
      threshold = Math.min(horizon, superstep.step().beyond(lowest, 1));
      round(threshold, superstep.step());
    } while (ownership.threads() == 1
        && threshold < horizon
        && lowest <= horizon
        && superstep.hasRoomAfter(counters, threads.length == 1));
    lowest = Math.min(lowest, lowestSent);
  }

  /** Scans the pending vertices up to a threshold. */
  private void round(long threshold, Step step) {
    counters.rounds++;
    counters.steps += threshold > ceiling ? 1 : 0;
    counters.overhead += WorkCosts.ROUND;
    pending.unpark(threshold, this);
    ceiling = Math.max(ceiling, threshold);
    // Otherwise the last round is not finished, and the bound stays as it was.
    if (nextDue == due.size) {
      nextDue = due.size = 0;
      lowest = pending.take(threshold, step.shift(), due);
      counters.waits += pending.size();
    }
    while (nextDue < due.size && hasArcsLeft()) {
      int end = Math.min(due.size, nextDue + ThreadBuffers.BATCH);
      batch.size = 0;
      select(due.words, nextDue, end, batch);
      nextDue = end;
      counters.scans += batch.size;
      scanner.scan(batch);
    }
  }

  /** Whether this thread may relax more arcs before the barrier. */
  final boolean hasArcsLeft() {
    return counters.relaxations - counters.skipped + deferredArcs < REQUESTS_IN_A_SUPERSTEP;
  }

  /**
   * Begins a superstep: takes the requests that others sent in the last, and scans this thread's
   * share of their hubs.
   */
  final void receive(long superstep, SearchThread[] threads) {
    lowest = Labels.INFINITE;
    deferredArcs = 0;
    if (ownership.threads() == 1) {
      return;
    }
    outbox.open(superstep, threads.length);
    for (SearchThread sender : threads) {
      Entries requests = sender.outbox.requestsFor(superstep - 1, id);
      for (int from = 0; from < requests.size; from += RECEIVED_AT_ONCE) {
        admit(requests.words, from, Math.min(requests.size, from + RECEIVED_AT_ONCE));
      }
      Entries hubs = sender.outbox.hubs(superstep - 1);
      for (int i = 0; i < hubs.size; i++) {
        long key = labels.key(hubs.words, i);
        lowest = Math.min(lowest, labels.labelOf(key));
        scanner.scanShare(key, labels.vertex(hubs.words, i), id, threads.length);
      }
    }
  }

  /** Moves all entries that are not yet scanned to a list. */
  final void drainTo(Entries all) {
    all.addAll(labels, due.words, nextDue, due.size - nextDue);
    pending.drainTo(all);
  }

  /** Offers an own vertex a label. */
  final void seed(int vertex, long label) {
    admit(singleEntry(vertex, label).words, 0, 1);
  }

  /** Gives an own vertex a label that it need not pass on. */
  final void settle(int vertex, long label) {
    grant(singleEntry(vertex, label).words, 0, 1, batch);
  }

  /** Takes over a pending entry from the search's earlier threads, between supersteps. */
  final void restore(int vertex, long label) {
    readmit(singleEntry(vertex, label), pending.arrivalList());
    pending.absorb();
  }

  /**
   * Hands a share of the frontier to another thread, between supersteps. The higher vertices go to
   * the higher thread, so that territories stay in few pieces.
   */
  final void give(double share, SearchThread other) {
    pending.give(share, other.id > id, other.pending);
  }

  /** Takes the requests that its scanner has made, and may overwrite them. */
  final void dispatch(Entries requests) {
    if (ownership.threads() > 1) {
      outbox.send(labels, requests, ownership, id);
    }
    admit(requests.words, 0, requests.size);
  }

  /** Leaves a vertex's remaining arcs to all threads if it is a hub, and says whether it did. */
  final boolean shares(long key, int vertex, int arcs) {
    boolean isHub = arcs > HUB_DEGREE && ownership.threads() > 1;
    if (isHub) {
      outbox.share(labels, key, vertex);
      deferredArcs += arcs / ownership.threads();
    }
    return isHub;
  }

  /** Stores the labels that improve their vertices', and appends their entries to a list. */
  final void grant(long[] entries, int from, int to, Entries granted) {
    if (grantsUntilSample-- == 0) {
      grantsUntilSample = RESCAN_SAMPLING - 1;
      counters.rescans += (long) RESCAN_SAMPLING * countRescans(entries, from, to);
    }
    int before = granted.size;
    if (shared) {
      labels.passes.grantAtomically(entries, from, to, granted);
    } else {
      labels.passes.grant(entries, from, to, granted);
    }
    touched.addAll(labels, granted, before);
  }

  /** Appends to {@code waiting} those requests for own vertices that may lead to a scan. */
  abstract void offer(long[] requests, int from, int to, Entries waiting);

  /** Appends to {@code waiting} those parked entries that are still of use. */
  abstract void readmit(Entries parked, Entries waiting);

  /** Fills the batch with those due entries whose vertices must be scanned. */
  abstract void select(long[] due, int from, int to, Entries batch);

  private void admit(long[] requests, int from, int to) {
    Entries arrivals = pending.arrivalList();
    int before = arrivals.size;
    offer(requests, from, to, arrivals);
    counters.insertions += arrivals.size - before;
    pending.absorb();
  }

  /** Counts the entries that would improve a vertex that was due already. */
  private int countRescans(long[] entries, int from, int to) {
    int rescans = 0;
    for (int i = from; i < to; i++) {
      long stored = labels.stored(labels.vertex(entries, i));
      rescans +=
          Passes.isBelow(labels.labelOf(labels.key(entries, i)), stored)
              & ~Passes.isBelow(ceiling, stored);
    }
    return rescans;
  }

  private Entries singleEntry(int vertex, long label) {
    batch.size = 0;
    batch.add(labels, labels.keyOf(label, vertex), vertex);
    return batch;
  }
}
