package org.stepwave.internal.auto.signed;

import org.stepwave.internal.negative.Component;
import org.stepwave.internal.negative.Components;
import org.stepwave.internal.negative.ParentCycles;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;

/**
 * One search with negative costs, which takes the strongly connected components in order. When its
 * turn comes, a component has all that the earlier ones can offer it. So each arc between
 * components is relaxed once, and an acyclic graph takes linear time whatever its weights.
 */
public final class ComponentSearch {
  private final Csr graph;
  private final Metric metric;
  private final long[] labels;
  private final Race race;
  private long insertions;
  private long scans;
  private long relaxations;

  /** Works in the given labels. */
  ComponentSearch(Csr graph, Metric metric, long[] labels) {
    this.graph = graph;
    this.metric = metric;
    this.labels = labels;
    race = new Race(graph, metric);
  }

  public static Solver on(Csr graph, Metric metric) {
    return query -> {
      Components components = new Components(graph, query.sources().intStream());
      ComponentSearch search = new ComponentSearch(graph, metric, query.initialLabels(graph));
      for (int place = components.first(); place < graph.vertexCount(); ) {
        Component component = components.startingAt(place);
        place += component.size();
        search.settle(component, place == graph.vertexCount());
      }
      return new Solution(search.labels, search.counts(query.sources().size()));
    };
  }

  /**
   * Gives a component its final labels, and offers them to the later ones.
   *
   * @throws NegativeCycleException if it has one
   */
  void settle(Component component, boolean isLast) {
    if (component.size() > 1) {
      race.correct(component, labels);
      if (isLast) {
        return;
      }
    }
    for (int i = 0; i < component.size(); i++) {
      if (labels[component.vertex(i)] != Labels.INFINITE) {
        scan(component.vertex(i));
      }
    }
  }

  private void scan(int tail) {
    Interruption.checkAt(scans++);
    relaxations += graph.outDegree(tail);
    long label = labels[tail];
    for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
      int head = graph.head(arc);
      long through = metric.extend(label, arc);
      if (through < labels[head]) {
        if (head == tail) {
          new ParentCycles(graph, metric).judgeLoop(tail, labels);
        }
        labels[head] = through;
        insertions++;
      }
    }
  }

  private OperationCounts counts(int sources) {
    return OperationCounts.of(
        sources + insertions + race.count("insertions"),
        scans + race.count("scans"),
        relaxations + race.count("relaxations"));
  }
}
