package org.stepwave.internal.stepping;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.concurrent.atomic.LongAdder;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/** One run of {@link DeltaStepping}. Line numbers are those of the paper's Algorithm 1. */
final class DeltaSearch {
  /** The vertices that a thread takes at a time: two batches of prefetching. */
  private static final int GRAIN = 256;

  private final WeightType type;
  private final BucketWidth width;
  private final Query query;
  private final Workers workers;
  private final SemiSortedArcs arcs;
  private final long[] labels;
  private final Buckets buckets;
  private final RequestSet requests;

  /** The paper's S: the vertices that have been in the current bucket, each once. */
  private final IntArrayList removed = new IntArrayList();

  /** Not a BitSet, which scans back to its last set bit whenever one is cleared. */
  private final boolean[] isRemoved;

  private final IntArrayList lightRequestCounts = new IntArrayList();
  private final LongAdder relaxations = new LongAdder();
  private long insertions;
  private long scans;

  DeltaSearch(Csr graph, BucketWidth width, Query query, Workers workers) {
    this.type = graph.weightType();
    this.width = width;
    this.query = query;
    this.workers = workers;
    arcs = new SemiSortedArcs(graph, width.heaviestLight(), workers); // lines 1–3
    labels = Labels.unreached(graph.vertexCount()); // line 4
    buckets = new Buckets(graph.vertexCount(), workers);
    requests = new RequestSet(graph.vertexCount(), workers);
    isRemoved = new boolean[graph.vertexCount()];
  }

  Solution run() {
    query.sources().forEach(source -> requests.buffer(0).add(source, 0));
    requests.buffer(0).submit();
    relax(); // line 5
    IntArrayList phase = new IntArrayList();
    long bucketsUsed = 0;
    long lastBucket = 0;
    for (long i;
        (i = buckets.firstNonEmpty()) != SparseBuckets.NONE
            && i <= width.bucketOf(query.limit(labels)); ) {
      while (buckets.empty(i, phase)) { // lines 9 and 13
        request(phase, SemiSortedArcs.Kind.LIGHT); // line 10
        remember(phase); // line 12
        lightRequestCounts.add(relax()); // lines 14–15
      }
      if (!removed.isEmpty()) {
        bucketsUsed++;
        lastBucket = i;
        request(removed, SemiSortedArcs.Kind.HEAVY); // line 16
        forget(); // line 8
        relax(); // lines 18–19
      }
    }
    return new Solution(
        labels,
        OperationCounts.of(insertions, scans, relaxations.sum())
            .with("phases", lightRequestCounts.size())
            .with("buckets", bucketsUsed)
            .with("last_bucket", lastBucket)
            .with("largest_request_set", lightRequestCounts.intStream().max().orElse(0))
            .withPerPhase("requests", lightRequestCounts));
  }

  /** Requests a label for each head that one kind of arc out of these vertices would improve. */
  private void request(IntArrayList tails, SemiSortedArcs.Kind kind) {
    workers.forRange(
        tails.size(),
        GRAIN,
        (worker, from, to) -> {
          arcs.prefetch(tails.elements(), from, to, kind, labels);
          RequestSet.Buffer buffer = requests.buffer(worker);
          long looked = 0;
          for (int i = from; i < to; i++) {
            int tail = tails.getInt(i);
            int first = arcs.first(tail, kind);
            int end = arcs.end(tail, kind);
            looked += end - first;
            for (int arc = first; arc < end; arc++) {
              long through = type.add(labels[tail], arcs.weight(arc));
              if (through < labels[arcs.head(arc)]) {
                buffer.add(arcs.head(arc), through);
              }
            }
          }
          buffer.submit();
          relaxations.add(looked);
        });
  }

  /** The paper's Algorithm 2, for all requests at once. Returns how many there were. */
  private int relax() {
    IntArrayList vertices = requests.close();
    workers.forRange(
        vertices.size(),
        GRAIN,
        (worker, from, to) -> buckets.delete(vertices.elements(), from, to));
    workers.forRange(
        vertices.size(),
        GRAIN,
        (worker, from, to) -> {
          for (int i = from; i < to; i++) {
            labels[vertices.getInt(i)] = requests.take(vertices.getInt(i));
          }
          for (int i = from; i < to; i++) {
            int vertex = vertices.getInt(i);
            buckets.insert(worker, vertex, width.bucketOf(labels[vertex]));
          }
        });
    insertions += vertices.size();
    return vertices.size();
  }

  private void remember(IntArrayList phase) {
    scans += phase.size();
    for (int i = 0; i < phase.size(); i++) {
      int vertex = phase.getInt(i);
      query.trace().scan(vertex, labels[vertex]);
      if (!isRemoved[vertex]) {
        isRemoved[vertex] = true;
        removed.add(vertex);
      }
    }
    query.trace().endStep();
  }

  private void forget() {
    removed.forEach(vertex -> isRemoved[vertex] = false);
    removed.clear();
  }
}
