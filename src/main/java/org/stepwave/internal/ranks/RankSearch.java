package org.stepwave.internal.ranks;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.ranks.RankSolver.ParentListener;
import org.stepwave.internal.ranks.arcs.ArcKind;
import org.stepwave.internal.ranks.arcs.EdgePruning;
import org.stepwave.internal.ranks.arcs.OwnLabels;
import org.stepwave.internal.ranks.partition.ProcessorGrid;
import org.stepwave.internal.ranks.queue.RankQueue;
import org.stepwave.internal.ranks.result.PartCertificate;
import org.stepwave.internal.ranks.result.PartSums;
import org.stepwave.internal.ranks.result.TreePart;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Rounding;
import org.stepwave.internal.store.Prefetch;

/**
 * One rank's part of one search: the loop of rounds. Each scans what the queue gives out, and ends
 * in a {@link RequestExchange}.
 */
final class RankSearch {
  /**
   * {@code auto} sends the minima that open a round along with the requests. If a rank had this
   * many, the minima are taken again. More saves supersteps, and starts pruning a round late.
   */
  private static final int REQUESTS_THAT_OUTDATE_THE_MINIMA = 1 << 14;

  /**
   * The most vertices that a rank's threads share at a time. More means fewer barriers, and more
   * requests held back.
   */
  private static final int BATCH_FOR_THREADS = 1 << 14;

  private final RankSolver solver;
  private final ProcessorGrid grid;
  private final OwnLabels labels;
  private final RankQueue queue;
  private final @Nullable CycleDetector cycles;
  private final RequestExchange requests;
  private final Relaxer relaxer;
  private final int[] batch;

  /**
   * Whether the minima that open a round travel with the requests of the one before, which saves a
   * superstep. A request that improves nothing then still counts towards the least label.
   */
  private final boolean agreesInTheExchange;

  private long scans;
  private long relaxations;
  private long phases;

  RankSearch(
      RankSolver solver, OwnLabels labels, Workers workers, @Nullable ParentListener parents) {
    this.solver = solver;
    this.labels = labels;
    grid = solver.part.grid;
    queue = solver.queues.apply(labels);
    cycles = solver.mayFall ? new CycleDetector(solver.part, solver.metric, labels) : null;
    boolean deferred = solver.settings.algorithm().isBulkSynchronous() || solver.mayFall;
    requests =
        new RequestExchange(grid, labels, queue, cycles == null ? parents : cycles, deferred);
    agreesInTheExchange = solver.settings.algorithm() == RankAlgorithm.AUTO && !solver.mayFall;
    relaxer = new Relaxer(solver, labels, requests, workers);
    batch = new int[workers.count() > 1 ? BATCH_FOR_THREADS : Prefetch.PREFETCH_BATCH];
  }

  /** Collective: searches by a query in slots, and returns what would prove the result. */
  PartCertificate run(Query query) {
    grid.ownIndices(query.sources()).forEach(requests::start);
    for (long[] least = grid.world.min(status(query)); ; least = exchange(query)) {
      long limit = least[2];
      requests.dropBeyond(limit);
      boolean finished =
          (least[0] == Labels.INFINITE || queue.isBeyond(least[0], limit))
              && !queue.hasDeferredArcs();
      if (cycles != null) {
        cycles.afterRound(phases, finished);
      }
      if (finished) {
        Labels distances =
            Rounding.appliesTo(solver.metric)
                ? PartSums.of(solver.part, solver.metric, query.sources(), labels::get)
                : labels::get;
        return new PartCertificate(solver.part, solver.metric, query.sources(), distances, limit);
      }
      round(queue.open(least[0], least[1]));
    }
  }

  /** A query's limit as far as this rank knows. The least of all ranks' is the true one. */
  long ownLimit(Query query, Labels own) {
    return query.limit(slot -> grid.ifOwn(slot, own::get));
  }

  /** What this rank has done so far. */
  TreePart.OwnCounts counts() {
    return new TreePart.OwnCounts(
        requests.granted(), scans, relaxations, phases, grid.world.traffic().copy());
  }

  private void round(ArcKind kind) {
    long looked = kind == ArcKind.HEAVY ? relaxHeavyArcs() : scanPhase(kind);
    looked += relaxer.relaxShared(kind);
    relaxations += looked;
    grid.world.traffic().addWork(looked);
  }

  /** Collective: ends a round, and returns the minima of all ranks' {@link #status}. */
  private long[] exchange(Query query) {
    if (agreesInTheExchange) {
      long[] least = Arrays.copyOf(status(query), 4);
      least[3] = -requests.unsent();
      requests.exchange(least);
      // Many requests change the stage of the search, and take far longer than one more superstep.
      if (-least[3] < REQUESTS_THAT_OUTDATE_THE_MINIMA) {
        return least;
      }
    } else {
      requests.exchange();
    }
    return grid.world.min(status(query));
  }

  private long[] status(Query query) {
    long least = Math.min(queue.minLabel(), requests.leastUnsent());
    return new long[] {least, queue.threshold(), ownLimit(query, labels::get)};
  }

  private long scanPhase(ArcKind kind) {
    long looked = 0;
    for (int count; (count = queue.poll(batch)) > 0; scans += count) {
      looked += relaxer.relax(batch, count, kind);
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
        solver.pruning == null
            ? EdgePruning.DECLINED
            : solver.pruning.tryInsteadOfPushing(tails, labels, requests);
    return pulled == EdgePruning.DECLINED
        ? relaxer.relax(tails.elements(), tails.size(), ArcKind.HEAVY)
        : pulled;
  }
}
