package org.stepwave.internal.negative;

import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.store.Csr;

/**
 * A label-correcting search that can pause, so that two of them can take turns. It has labels of
 * its own, and serves the components of one query one after another.
 */
public abstract sealed class Corrector permits SubtreeDisassembly, GoldbergRadzik {
  final Csr graph;
  final Metric metric;
  final long[] labels;
  long insertions;
  long scans;
  long relaxations;

  Corrector(Csr graph, Metric metric) {
    this.graph = graph;
    this.metric = metric;
    labels = new long[graph.vertexCount()];
  }

  /** Leaves whatever it was doing, and starts in a component whose vertices have some labels. */
  public abstract void start(Component component, Labels given);

  /**
   * Goes on for about so many relaxations, and says whether no arc in the component improves a
   * label any more.
   *
   * @throws NegativeCycleException if it meets one
   */
  public abstract boolean advance(long more);

  /** A vertex's label, if it is in the present component. */
  public final long label(int vertex) {
    return labels[vertex];
  }

  /** Its work in all components so far. */
  public OperationCounts counts() {
    return OperationCounts.of(insertions, scans, relaxations);
  }

  /** Starts in the whole graph, from a query's sources. */
  final void start(Query query) {
    long[] given = query.initialLabels(graph);
    start(Component.whole(graph), vertex -> given[vertex]);
  }
}
