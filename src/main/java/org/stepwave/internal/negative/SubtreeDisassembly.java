package org.stepwave.internal.negative;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.store.Csr;

/**
 * Label correcting with Tarjan's subtree disassembly (1981).
 *
 * <p>When a vertex's label falls, those of its descendants are sure to fall too, so they leave the
 * tree and are not scanned until they have. That saves most of Bellman-Ford's work. And if the
 * vertex that caused the fall is among them, the tree path to it closes a negative cycle, which is
 * thus noticed the moment that it forms.
 */
public final class SubtreeDisassembly extends Corrector {
  private final PreorderTree tree;
  private final ScanOrder queue;
  private @Nullable Component component;

  public SubtreeDisassembly(Csr graph, Metric metric, ScanOrder queue) {
    super(graph, metric);
    this.queue = queue;
    tree = new PreorderTree(graph.vertexCount());
  }

  /**
   * Answers a query for a search that has found a {@linkplain ParentCycles#findSpentLoop spent
   * loop}.
   */
  public static Solution solve(Csr graph, Metric metric, Query query) {
    Corrector search = new SubtreeDisassembly(graph, metric, new TwoQueues(graph.vertexCount()));
    search.start(query);
    search.advance(Long.MAX_VALUE);
    return new Solution(search.labels, search.counts());
  }

  @Override
  public void start(Component next, Labels given) {
    component = next;
    queue.clear();
    for (int i = 0; i < next.size(); i++) {
      int vertex = next.vertex(i);
      labels[vertex] = given.get(vertex);
      if (labels[vertex] != Labels.INFINITE) {
        tree.addRoot(vertex);
        queue.add(vertex, labels[vertex]);
      }
    }
  }

  @Override
  public boolean advance(long more) {
    Component within = requireNonNull(component);
    for (long before = relaxations; relaxations - before < more; ) {
      int tail = queue.remove();
      if (tail == ScanOrder.NONE) {
        return true;
      }
      if (tree.contains(tail)) {
        Interruption.checkAt(scans++);
        relaxations += graph.outDegree(tail);
        scan(tail, within);
      }
    }
    return false;
  }

  private void scan(int tail, Component within) {
    long label = labels[tail];
    for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
      int head = graph.head(arc);
      long through = metric.extend(label, arc);
      if ((through < labels[head] || reattaches(tail, head, through)) && within.contains(head)) {
        improve(tail, head, through);
      }
    }
  }

  private void improve(int tail, int head, long through) {
    if (tree.contains(head)) {
      if (tree.isBelow(tail, head)) {
        new ParentCycles(graph, metric).judge(head, tail, tree.parents, labels);
        return; // Only a function of the time can seem to lower a label and not do so.
      }
      tree.detach(head);
    }
    labels[head] = Math.min(labels[head], through);
    tree.attach(head, tail);
    queue.add(head, labels[head]);
    insertions++;
  }

  /**
   * A lower label at a parent may leave its child's unchanged, through rounding or through waiting
   * for a departure. The detached child must then rejoin the tree at the label it had.
   */
  private boolean reattaches(int tail, int head, long through) {
    return through != Labels.INFINITE
        && metric.isTight(labels[tail], through, labels[head])
        && !tree.contains(head)
        && tree.parents[head] == tail;
  }
}
