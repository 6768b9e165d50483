package org.stepwave.internal.classic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;
import org.stepwave.internal.store.WeightType;

/**
 * Goldberg's smart queue (2001), the reference solver of the 9th DIMACS Challenge: multi-level
 * buckets with the caliber heuristic, linear in time on average.
 *
 * <p>A vertex's <em>caliber</em> is its lightest incoming arc. If μ is a lower bound on the labels
 * of all unscanned vertices, a label of at most μ + caliber cannot be improved. Such a vertex
 * leaves the buckets, or never enters them, and is scanned in any order.
 */
public final class SmartQueue implements Solver {
  private final Csr graph;
  private final long[] calibers;

  public SmartQueue(Csr graph) {
    this.graph = graph;
    calibers = new long[graph.vertexCount()];
    Arrays.fill(calibers, graph.weightType().overflow());
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      calibers[graph.head(arc)] = Math.min(calibers[graph.head(arc)], graph.weightLabel(arc));
    }
  }

  @Override
  public Solution solve(Query query) {
    return new Search(query).run();
  }

  private final class Search {
    private final WeightType type = graph.weightType();
    private final MultiLevelBuckets buckets = new MultiLevelBuckets();
    private final Query query;
    private final long[] labels;

    /** Goldberg's F: the vertices whose labels are known to be final. */
    private final IntArrayList exact;

    private long mu;
    private long insertions;
    private long scans;
    private long relaxations;

    Search(Query query) {
      this.query = query;
      labels = query.initialLabels(graph);
      exact = new IntArrayList(query.sources());
      insertions = exact.size();
    }

    Solution run() {
      do {
        scanExact();
      } while (expandFirstBucket() && mu <= query.limit(labels));
      return new Solution(labels, OperationCounts.of(insertions, scans, relaxations));
    }

    private void scanExact() {
      for (int i = 0, fetched = 0; i < exact.size(); i++) {
        if (i == fetched) {
          fetched += Math.min(Prefetch.PREFETCH_BATCH, exact.size() - i);
          Prefetch.neighbourhoods(graph, exact.elements(), i, fetched, labels);
        }
        scan(exact.getInt(i));
      }
      exact.clear();
    }

    private void scan(int tail) {
      Interruption.checkAt(scans++);
      relaxations += graph.outDegree(tail);
      long label = labels[tail];
      query.trace().scan(tail, label);
      for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
        int head = graph.head(arc);
        long weight = graph.weightLabel(arc);
        long through = type.add(label, weight);
        if (through < labels[head]) {
          labels[head] = through;
          insertions++;
          // This arc weighs at least the caliber,
          // so only a tail at μ is worth the caliber's cache miss.
          if (through <= type.add(mu, weight)) {
            place(head, through);
          } else {
            buckets.add(head, through, mu);
          }
        }
      }
    }

    /**
     * Raises μ to the smallest label, and deals that label's bucket out. Returns false if there is
     * none.
     */
    private boolean expandFirstBucket() {
      MultiLevelBuckets.Bucket bucket = buckets.removeFirst();
      if (bucket == null) {
        return false;
      }
      mu = Labels.INFINITE;
      for (int i = 0; i < bucket.size; i++) {
        mu = Math.min(mu, bucket.labels[i]);
      }
      for (int i = 0; i < bucket.size; i++) {
        if (i % Prefetch.PREFETCH_BATCH == 0) {
          int end = Math.min(bucket.size, i + Prefetch.PREFETCH_BATCH);
          Prefetch.values(labels, bucket.vertices, i, end);
          Prefetch.values(calibers, bucket.vertices, i, end);
        }
        if (bucket.labels[i] == labels[bucket.vertices[i]]) {
          place(bucket.vertices[i], bucket.labels[i]);
        }
      }
      bucket.size = 0;
      return true;
    }

    private void place(int vertex, long label) {
      if (label <= type.add(mu, calibers[vertex])) {
        exact.add(vertex);
      } else {
        buckets.add(vertex, label, mu);
      }
    }
  }
}
