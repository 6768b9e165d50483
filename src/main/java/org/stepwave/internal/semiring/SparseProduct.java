package org.stepwave.internal.semiring;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;
import org.stepwave.solver.PathTree;

/**
 * Sparse matrix × sparse vector, for the paper's Algorithm 3: only the frontier f, what changed in
 * the last iteration, is multiplied.
 *
 * <p>It has two stages, and no atomics. Workers multiply slices of f, and put each term that could
 * matter in a bin for the owner of its vertex. Then each owner sums its bins into x, which is the
 * paper's trim and merge, and lists what changed. Until the iteration ends, a changed vertex's
 * parent is kept in that list, and x holds its place there instead.
 */
public final class SparseProduct implements Product {
  /** About so many arcs are multiplied by a thread at a time. */
  private static final int ARCS_IN_A_SLICE = 1 << 9;

  /**
   * The bins are merged after so many arcs for each thread. More means fewer barriers, until the
   * bins leave the cache.
   */
  private static final int ARCS_BETWEEN_MERGES = 1 << 13;

  /** A smaller frontier is merged by one thread, which takes less time than a barrier. */
  private static final int ARCS_WORTH_SHARING = 1 << 11;

  /** An owner has runs of 2^9 vertices. Longer runs share fewer cache lines, and balance worse. */
  private static final int OWNED_RUN_BITS = 9;

  /** More owners merge on more cores, and every thread needs a bin for each. */
  private static final int MOST_OWNERS = 64;

  /**
   * While a vertex is in the list of changes, x holds this minus its place there, in place of its
   * parent.
   */
  private static final int FIRST_PLACE = PathTree.NO_PARENT - 1;

  private final Csr graph;
  private final Algebra semiring;
  private final PathVector x;
  private final Workers workers;
  private final int owners;
  private final SparseVector[] bins;
  private final SparseVector[] changedByOwner;

  private final SparseVector frontier;

  /**
   * The long vectors of finished searches. Growing them anew would take more memory than the
   * result.
   */
  private final Deque<SparseVector> spare;

  private long scans;
  private long relaxations;

  private SparseProduct(
      Csr graph,
      Deque<SparseVector> spare,
      Algebra semiring,
      PathVector x,
      IntList sources,
      Workers workers) {
    this.graph = graph;
    this.spare = spare;
    this.semiring = semiring;
    this.x = x;
    this.workers = workers;
    owners = Integer.highestOneBit(Math.min(MOST_OWNERS, workers.count()));
    bins = SparseVector.array(workers.count() * owners);
    frontier = spareVector();
    changedByOwner = Stream.generate(this::spareVector).limit(owners).toArray(SparseVector[]::new);

    sources.forEach(source -> frontier.add(source, semiring.one(), PathTree.NO_PARENT));
  }

  public static Factory on(Csr graph) {
    Deque<SparseVector> spare = new ConcurrentLinkedDeque<>();
    return (semiring, x, sources, workers) ->
        new SparseProduct(graph, spare, semiring, x, sources, workers);
  }

  @Override
  public int iterate() {
    double degree = Math.max(1, (double) graph.arcCount() / graph.vertexCount());
    int batchSize = (int) Math.max(1, ARCS_BETWEEN_MERGES / degree * workers.count());
    int grain = (int) Math.max(1, ARCS_IN_A_SLICE / degree);
    boolean shared = frontier.size * degree > ARCS_WORTH_SHARING;
    LongAdder arcs = new LongAdder();
    for (int done = 0, batch; done < frontier.size; done += batch) {
      int first = done;
      batch = Math.min(batchSize, frontier.size - done);
      workers.forRange(
          batch, grain, (worker, from, to) -> arcs.add(multiply(worker, first + from, first + to)));
      forEachOwner(shared, this::sumBins);
    }
    forEachOwner(shared, this::storeParents);
    scans += frontier.size;
    relaxations += arcs.sum();
    frontier.size = 0;
    Arrays.stream(changedByOwner).forEach(frontier::takeAll);
    int changed = frontier.size;
    if (changed == 0) {
      Arrays.stream(changedByOwner).forEach(spare::push);
      spare.push(frontier);
    }
    return changed;
  }

  @Override
  public long scans() {
    return scans;
  }

  @Override
  public long relaxations() {
    return relaxations;
  }

  /** Multiplies a slice of the frontier, and returns how many arcs it has. */
  private long multiply(int worker, int from, int to) {
    Prefetch.heads(graph, frontier.vertices, from, to, x.values);
    long arcs = 0;
    for (int i = from; i < to; i++) {
      int tail = frontier.vertices[i];
      arcs += graph.outDegree(tail);
      for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
        int head = graph.head(arc);
        long term = semiring.times(frontier.values[i], arc);
        if (improves(term, head)) {
          bins[worker * owners + ((head >>> OWNED_RUN_BITS) & (owners - 1))].add(head, term, tail);
        }
      }
    }
    return arcs;
  }

  private void sumBins(int owner) {
    for (int bin = owner; bin < bins.length; bin += owners) {
      SparseVector terms = bins[bin];
      for (int i = 0; i < terms.size; i++) {
        if (i % Prefetch.PREFETCH_BATCH == 0) {
          Prefetch.values(
              x.values, terms.vertices, i, Math.min(terms.size, i + Prefetch.PREFETCH_BATCH));
        }
        if (improves(terms.values[i], terms.vertices[i])) {
          merge(terms.vertices[i], terms.values[i], terms.parents[i], changedByOwner[owner]);
        }
      }
      terms.size = 0;
    }
  }

  private void merge(int vertex, long term, int parent, SparseVector changes) {
    // The first test spares most vertices a cache miss in the second.
    if (x.values[vertex] != semiring.zero() && x.parents[vertex] <= FIRST_PLACE) {
      int place = FIRST_PLACE - x.parents[vertex];
      changes.values[place] = term;
      changes.parents[place] = parent;
    } else {
      x.parents[vertex] = FIRST_PLACE - changes.size;
      changes.add(vertex, term, parent);
    }
    x.values[vertex] = term;
  }

  private void storeParents(int owner) {
    SparseVector changes = changedByOwner[owner];
    for (int i = 0; i < changes.size; i++) {
      x.parents[changes.vertices[i]] = changes.parents[i];
    }
  }

  private SparseVector spareVector() {
    SparseVector vector = spare.poll();
    return vector == null ? new SparseVector() : vector;
  }

  private void forEachOwner(boolean shared, IntConsumer stage) {
    if (shared) {
      workers.run(owners, stage);
    } else {
      IntStream.range(0, owners).forEach(stage);
    }
  }

  private boolean improves(long term, int vertex) {
    return semiring.plus(x.values[vertex], term) != x.values[vertex];
  }
}
