package org.stepwave.internal.semiring;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.solver.PathTree;

/**
 * Sparse matrix × dense vector, for the paper's Algorithm 2. Each vertex sums over its incoming
 * arcs, whether or not anything there has changed, so every iteration costs the whole graph.
 */
public final class DenseProduct implements Product {
  /** The rows that a thread takes at a time. */
  private static final int GRAIN = 1 << 10;

  private final Csr incoming;
  private final Algebra semiring;
  private final PathVector x;
  private final Workers workers;
  private final SparseVector[] improved;
  private long iterations;

  private DenseProduct(Csr incoming, Algebra semiring, PathVector x, Workers workers) {
    this.incoming = incoming;
    this.semiring = semiring;
    this.x = x;
    this.workers = workers;
    improved = SparseVector.array(workers.count());
  }

  /**
   * Prepares the matrix by rows: the reversed graph, with each arc's number in place of its weight.
   */
  public static Factory on(Csr graph) {
    ArcArray numbered = new ArcArray(graph.arcCount(), true);
    IntStream.range(0, graph.arcCount()).forEach(arc -> numbered.set(arc, graph.head(arc), arc));
    Csr incoming = graph.withArcs(WeightType.INTEGER, false, numbered).reversed();
    return (semiring, x, sources, workers) -> new DenseProduct(incoming, semiring, x, workers);
  }

  @Override
  public int iterate() {
    iterations++;
    workers.forRange(
        incoming.vertexCount(),
        GRAIN,
        (worker, from, to) -> {
          for (int head = from; head < to; head++) {
            multiplyRow(head, improved[worker]);
          }
        });
    int count = Arrays.stream(improved).mapToInt(part -> part.size).sum();
    if (count > GRAIN) {
      workers.run(improved.length, part -> store(improved[part]));
    } else {
      Arrays.stream(improved).forEach(this::store);
    }
    return count;
  }

  @Override
  public long scans() {
    return iterations * incoming.vertexCount();
  }

  @Override
  public long relaxations() {
    return iterations * incoming.arcCount();
  }

  private void multiplyRow(int head, SparseVector into) {
    long best = x.values[head];
    int parent = PathTree.NO_PARENT;
    for (int entry = incoming.firstArc(head), end = incoming.endArc(head); entry < end; entry++) {
      long value = x.values[incoming.head(entry)];
      if (value != semiring.zero()) {
        long sum = semiring.plus(best, semiring.times(value, (int) incoming.weightLabel(entry)));
        if (sum != best) {
          best = sum;
          parent = incoming.head(entry);
        }
      }
    }
    if (parent != PathTree.NO_PARENT) {
      into.add(head, best, parent);
    }
  }

  private void store(SparseVector entries) {
    for (int i = 0; i < entries.size; i++) {
      x.values[entries.vertices[i]] = entries.values[i];
      x.parents[entries.vertices[i]] = entries.parents[i];
    }
    entries.size = 0;
  }
}
