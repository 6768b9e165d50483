package org.stepwave.distributed;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.IntUnaryOperator;
import org.stepwave.graph.Graph;
import org.stepwave.solver.Counts;
import org.stepwave.solver.Labels;
import org.stepwave.solver.Metric;
import org.stepwave.solver.Prefetch;
import org.stepwave.solver.Query;

/** One rank's share of one search. */
final class Search {
  private static final int REQUEST_WORDS_FETCHED_AT_ONCE = 512;

  private final GraphPart part;
  private final Communicator world;
  private final Graph rows;
  private final Metric metric;
  private final OwnLabels labels;
  private final RankQueue queue;
  private final IntUnaryOperator firstHeavy;
  private final int[] batch = new int[Prefetch.BATCH];

  /** The rank whose vertices take a label at once, without waiting for the round to end; or -1. */
  private final int immediateRank;

  private long insertions;
  private long scans;
  private long relaxations;
  private long phases;

  Search(GraphPart part, Strategy strategy, OwnLabels labels) {
    this.part = part;
    this.labels = labels;
    world = part.world;
    rows = strategy.rows();
    metric = strategy.metric();
    firstHeavy = strategy.firstHeavy();
    queue = strategy.queues().apply(labels);
    immediateRank = queue.isBulkSynchronous() ? -1 : world.rank();
  }

  /** Collective: searches, and returns the limit up to which the labels are exact. */
  long run(Query query) {
    query
        .sources()
        .intStream()
        .map(part.partition::slotOf)
        .filter(part::owns)
        .forEach(slot -> grant(part.partition.indexOfSlot(slot), 0));
    while (true) {
      long[] least = world.min(queue.minLabel(), queue.threshold(), query.limit(this::labelIfOwn));
      if ((least[0] == Labels.INFINITE || queue.isBeyond(least[0], least[2]))
          && !queue.owesARound()) {
        return least[2];
      }
      round(queue.open(least[0], least[1]), least[2]);
    }
  }

  /** Collective. */
  Counts counts() {
    // The traffic is taken first, so that summing the counts is no part of it.
    Counts traffic = world.withTraffic(Counts.of(0, 0, 0).with("phases", phases));
    long[] sums = world.sum(insertions, scans, relaxations);
    return traffic.with("insertions", sums[0]).with("scans", sums[1]).with("relaxations", sums[2]);
  }

  private long labelIfOwn(int vertex) {
    int slot = part.partition.slotOf(vertex);
    return part.owns(slot) ? labels.get(part.partition.indexOfSlot(slot)) : Labels.INFINITE;
  }

  private void round(RankQueue.Reach reach, long limit) {
    long before = relaxations;
    for (int count; (count = queue.poll(batch)) > 0; ) {
      if (labels.hasLookUp) {
        Prefetch.heads(rows, batch, 0, count, labels.array);
      } else {
        Prefetch.arcs(rows, batch, 0, count);
      }
      for (int i = 0; i < count; i++) {
        scan(batch[i], reach, limit);
      }
      scans += reach == RankQueue.Reach.HEAVY ? 0 : count;
    }
    phases += reach == RankQueue.Reach.HEAVY ? 0 : 1;
    world.traffic().addWork(relaxations - before);
    for (LongArrayList requests : world.allToAll()) {
      receive(requests.elements(), requests.size());
    }
  }

  private void scan(int tail, RankQueue.Reach reach, long limit) {
    long label = labels.get(tail);
    int first = reach == RankQueue.Reach.HEAVY ? firstHeavy.applyAsInt(tail) : rows.firstArc(tail);
    int end = reach == RankQueue.Reach.LIGHT ? firstHeavy.applyAsInt(tail) : rows.endArc(tail);
    relaxations += end - first;
    for (int arc = first; arc < end; arc++) {
      int head = rows.head(arc);
      long through = metric.extend(label, arc);
      if ((!labels.hasLookUp || through < labels.array[head]) && through <= limit) {
        request(head, through);
      }
    }
  }

  private void request(int slot, long label) {
    int owner = part.partition.ownerOfSlot(slot);
    int vertex = part.partition.indexOfSlot(slot);
    if (owner == immediateRank) {
      grant(vertex, label);
      return;
    }
    if (labels.hasLookUp && owner != world.rank()) {
      labels.array[slot] = label;
    }
    LongArrayList words = world.to(owner);
    words.add(vertex);
    words.add(label);
  }

  private void receive(long[] requests, int words) {
    for (int i = 0; i < words; i += 2) {
      if (i % REQUEST_WORDS_FETCHED_AT_ONCE == 0) {
        labels.prefetch(requests, i, Math.min(words, i + REQUEST_WORDS_FETCHED_AT_ONCE));
      }
      grant((int) requests[i], requests[i + 1]);
    }
  }

  private void grant(int vertex, long label) {
    if (label < labels.get(vertex)) {
      labels.set(vertex, label);
      queue.add(vertex, label);
      insertions++;
    }
  }
}
