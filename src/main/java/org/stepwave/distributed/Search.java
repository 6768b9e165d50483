package org.stepwave.distributed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.solver.Counts;
import org.stepwave.solver.Labels;
import org.stepwave.solver.PathTree;
import org.stepwave.solver.Prefetch;
import org.stepwave.solver.Query;
import org.stepwave.solver.Workers;

/** One rank's share of one search. */
final class Search {
  private static final int REQUEST_WORDS_FETCHED_AT_ONCE = 512;

  private final RankSolver solver;
  private final Layout layout;
  private final OwnLabels labels;
  private final RankQueue queue;
  private final Workers workers;
  private final @Nullable CycleWatch cycles;
  private final int[] batch = new int[Prefetch.BATCH];
  private final IntArrayList frontier = new IntArrayList();
  private final IntArrayList shared = new IntArrayList();
  private final Pairs offers = this::offer;

  /**
   * Whether a label that falls takes effect only when the round ends, even on the rank that owns
   * it.
   */
  private final boolean deferred;

  private long limit;
  private long insertions;
  private long scans;
  private long relaxations;
  private long phases;

  Search(RankSolver solver, OwnLabels labels, Workers workers) {
    this.solver = solver;
    this.labels = labels;
    this.workers = workers;
    layout = solver.part.layout;
    queue = solver.queues.apply(labels);
    cycles =
        solver.mayFall
            ? new CycleWatch(solver.part, solver.metric, labels, solver.settings.departure())
            : null;
    deferred = solver.settings.algorithm().isBulkSynchronous() || solver.mayFall;
  }

  /** Collective: searches, and returns what would prove the result. */
  PartCertificate run(Query query) {
    query
        .sources()
        .intStream()
        .map(layout.partition::slotOf)
        .filter(layout::owns)
        .forEach(slot -> grant(PathTree.NO_PARENT, layout.partition.indexOfSlot(slot), 0));
    while (true) {
      long[] least =
          layout.world.min(queue.minLabel(), queue.threshold(), query.limit(this::labelIfOwn));
      limit = least[2];
      boolean finished =
          (least[0] == Labels.INFINITE || queue.isBeyond(least[0], limit)) && !queue.owesARound();
      if (cycles != null) {
        cycles.afterRound(phases, finished);
      }
      if (finished) {
        return new PartCertificate(
            solver.part,
            solver.metric,
            query.sources(),
            labels::get,
            limit,
            cycles == null ? 0 : 2 * cycles.slack());
      }
      round(queue.open(least[0], least[1]));
    }
  }

  /** Collective. */
  Counts counts() {
    // The traffic is taken first, so that summing the counts is no part of it.
    Counts traffic = layout.world.withTraffic(Counts.of(0, 0, 0).with("phases", phases));
    long[] sums = layout.world.sum(insertions, scans, relaxations);
    return traffic.with("insertions", sums[0]).with("scans", sums[1]).with("relaxations", sums[2]);
  }

  private long labelIfOwn(int vertex) {
    int slot = layout.partition.slotOf(vertex);
    return layout.owns(slot) ? labels.get(layout.partition.indexOfSlot(slot)) : Labels.INFINITE;
  }

  private void round(RankQueue.Reach reach) {
    long before = relaxations;
    long scanned = 0;
    frontier.clear();
    for (int count; (count = queue.poll(batch)) > 0; scanned += count) {
      if (deferred) {
        frontier.addElements(frontier.size(), batch, 0, count);
      } else {
        relaxations += scan(batch, 0, count, reach, offers);
        share(batch, count);
      }
    }
    if (deferred) {
      scanFrontier(reach);
    }
    scanShared(reach);
    scans += reach == RankQueue.Reach.HEAVY ? 0 : scanned;
    phases += reach == RankQueue.Reach.HEAVY ? 0 : 1;
    layout.world.traffic().addWork(relaxations - before);
    for (LongArrayList requests : layout.gridColumn.allToAll()) {
      receive(requests.elements(), requests.size());
    }
  }

  private void scanFrontier(RankQueue.Reach reach) {
    long pulled =
        solver.pulling != null && reach == RankQueue.Reach.HEAVY
            ? solver.pulling.tryInsteadOfPushing(frontier, labels, offers)
            : Pulling.DECLINED;
    if (pulled != Pulling.DECLINED) {
      relaxations += pulled;
      return;
    }
    share(frontier.elements(), frontier.size());
    if (workers.count() == 1) {
      workers.forRange(
          frontier.size(),
          Prefetch.BATCH,
          (worker, from, to) -> relaxations += scan(frontier.elements(), from, to, reach, offers));
    } else {
      scanFrontierOnThreads(reach);
    }
  }

  /**
   * The threads only read, and keep the offers that may matter. One thread then makes those, in the
   * frontier's order.
   */
  private void scanFrontierOnThreads(RankQueue.Reach reach) {
    LongArrayList[] kept =
        Stream.generate(LongArrayList::new)
            .limit(frontier.size() / Prefetch.BATCH + 1L)
            .toArray(LongArrayList[]::new);
    LongAdder looked = new LongAdder();
    workers.forRange(
        frontier.size(),
        Prefetch.BATCH,
        (worker, from, to) -> {
          LongArrayList words = kept[from / Prefetch.BATCH];
          looked.add(
              scan(
                  frontier.elements(),
                  from,
                  to,
                  reach,
                  (tail, head, label) -> {
                    words.add((long) tail << 32 | head);
                    words.add(label);
                  }));
        });
    relaxations += looked.sum();
    Pairs.forEach(kept, offers);
  }

  /** Relaxes the arcs of those of some own vertices that are not shared, and returns how many. */
  private long scan(int[] vertices, int from, int to, RankQueue.Reach reach, Pairs taker) {
    if (layout.columns > 1) {
      return 0;
    }
    solver.arcs.prefetch(vertices, from, to, labels);
    long looked = 0;
    for (int i = from; i < to; i++) {
      if (solver.sharing == null || solver.sharing.rowOf().applyAsInt(vertices[i]) < 0) {
        looked +=
            solver.arcs.relax(
                vertices[i],
                layout.slotOfOwn(vertices[i]),
                labels.get(vertices[i]),
                reach,
                labels,
                taker);
      }
    }
    return looked;
  }

  /**
   * Notes those of some own vertices that are shared. They are announced together, apart from the
   * requests.
   */
  private void share(int[] vertices, int count) {
    for (int i = 0; solver.sharing != null && i < count; i++) {
      if (solver.sharing.rowOf().applyAsInt(vertices[i]) >= 0) {
        shared.add(vertices[i]);
      }
    }
  }

  private void scanShared(RankQueue.Reach reach) {
    Sharing sharing = solver.sharing;
    if (sharing != null) {
      shared.forEach(
          vertex ->
              Pairs.postToAll(
                  sharing.group(),
                  layout.slotOfOwn(vertex),
                  sharing.rowOf().applyAsInt(vertex),
                  labels.get(vertex)));
      shared.clear();
      Pairs.forEach(
          sharing.group().allToAll(),
          (tail, row, label) ->
              relaxations += sharing.arcs().relax(row, tail, label, reach, labels, offers));
    }
  }

  private void offer(int tailSlot, int headSlot, long label) {
    if (label > limit || !labels.mayImprove(headSlot, label)) {
      return;
    }
    boolean own = layout.owns(headSlot);
    if (own && !deferred) {
      grant(tailSlot, layout.partition.indexOfSlot(headSlot), label);
      return;
    }
    if (labels.hasLookUp && !own) {
      labels.array[headSlot] = label;
    }
    layout.post(headSlot, tailSlot, label);
  }

  private void receive(long[] requests, int words) {
    for (int i = 0; i < words; i += 2) {
      if (i % REQUEST_WORDS_FETCHED_AT_ONCE == 0) {
        labels.prefetch(requests, i, Math.min(words, i + REQUEST_WORDS_FETCHED_AT_ONCE));
      }
      grant((int) (requests[i] >>> 32), (int) requests[i], requests[i + 1]);
    }
  }

  private void grant(int parentSlot, int vertex, long label) {
    if (label < labels.get(vertex)
        && (cycles == null || cycles.admits(vertex, parentSlot, label))) {
      labels.set(vertex, label);
      queue.add(vertex, label);
      insertions++;
    }
  }
}
