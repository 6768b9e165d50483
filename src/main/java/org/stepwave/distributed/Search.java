package org.stepwave.distributed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.stepwave.solver.Labels;
import org.stepwave.solver.Prefetch;
import org.stepwave.solver.Query;
import org.stepwave.solver.Workers;

/** One rank's share of one search: the loop of rounds, each of which scans and then exchanges. */
final class Search {
  /** Threads take a round's vertices in batches that are worth their meeting. */
  private static final int BATCH_FOR_THREADS = 1 << 14;

  private final RankSolver solver;
  private final Layout layout;
  private final OwnLabels labels;
  private final RankQueue queue;
  private final @Nullable CycleWatch cycles;
  private final Requests requests;
  private final Relaxer relaxer;
  private final int[] batch;

  private long scans;
  private long relaxations;
  private long phases;

  Search(RankSolver solver, OwnLabels labels, Workers workers) {
    this.solver = solver;
    this.labels = labels;
    layout = solver.part.layout;
    queue = solver.queues.apply(labels);
    cycles =
        solver.mayFall
            ? new CycleWatch(solver.part, solver.metric, labels, solver.settings.departure())
            : null;
    boolean deferred = solver.settings.algorithm().isBulkSynchronous() || solver.mayFall;
    requests = new Requests(layout, labels, queue, cycles, deferred);
    relaxer = new Relaxer(solver, labels, requests, workers);
    batch = new int[workers.count() > 1 ? BATCH_FOR_THREADS : Prefetch.BATCH];
  }

  /** Collective: searches by a query in slots, and returns what would prove the result. */
  PartCertificate run(Query query) {
    layout.ownIndices(query.sources()).forEach(requests::start);
    while (true) {
      long[] least = layout.world.min(queue.minLabel(), queue.threshold(), ownLimit(query));
      long limit = least[2];
      requests.dropBeyond(limit);
      boolean finished =
          (least[0] == Labels.INFINITE || queue.isBeyond(least[0], limit)) && !queue.owesARound();
      if (cycles != null) {
        cycles.afterRound(phases, finished);
      }
      if (finished) {
        double slack = cycles == null ? 0 : 2 * cycles.slack();
        return new PartCertificate(
            solver.part, solver.metric, query.sources(), labels::get, limit, slack);
      }
      round(queue.open(least[0], least[1]));
    }
  }

  /** A query's limit as far as this rank knows. The least of all ranks' is the true one. */
  long ownLimit(Query query) {
    return query.limit(slot -> layout.ifOwn(slot, labels::get));
  }

  /** What this rank has done so far. */
  Tally tally() {
    return new Tally(requests.granted(), scans, relaxations, phases, layout.world.traffic().copy());
  }

  private void round(RankQueue.Reach reach) {
    long looked = reach == RankQueue.Reach.HEAVY ? relaxHeavyArcs() : scanPhase(reach);
    looked += relaxer.relaxShared(reach);
    relaxations += looked;
    layout.world.traffic().addWork(looked);
    requests.exchange();
  }

  private long scanPhase(RankQueue.Reach reach) {
    long looked = 0;
    for (int count; (count = queue.poll(batch)) > 0; scans += count) {
      looked += relaxer.relax(batch, count, reach);
    }
    phases++;
    return looked;
  }

  /** The heavy arcs of vertices that have been scanned already: pulled if that is cheaper. */
  private long relaxHeavyArcs() {
    IntArrayList tails = new IntArrayList();
    for (int count; (count = queue.poll(batch)) > 0; ) {
      tails.addElements(tails.size(), batch, 0, count);
    }
    long pulled =
        solver.pulling == null
            ? Pulling.DECLINED
            : solver.pulling.tryInsteadOfPushing(tails, labels, requests);
    return pulled == Pulling.DECLINED
        ? relaxer.relax(tails.elements(), tails.size(), RankQueue.Reach.HEAVY)
        : pulled;
  }
}
