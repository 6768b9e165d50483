package org.stepwave.internal.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Rounding;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.CertificateException;
import org.stepwave.solver.PathTree;

/**
 * Proves in linear time that labels are the shortest distances, trusting nothing a solver did.
 *
 * <p>No label is too large if the sources have zero and no arc can improve its head. No label is
 * too small if a path from a source has that length, which is so when the {@link TightTree} reaches
 * the vertex. It would not be enough that each vertex has a tight arc into it: a cycle of weight
 * zero could then vouch for itself.
 *
 * <p>Where {@link Rounding} applies, an arc improves its head only if it still does when the tree's
 * path to it is rounded up.
 *
 * @param labels infinite beyond {@code limit}
 */
public record Certificate(Csr graph, Metric metric, IntList sources, Labels labels, long limit) {
  public void check(IntStream candidates, IntUnaryOperator tightParents) {
    for (int source : sources) {
      if (labels.get(source) > 0 || (labels.get(source) < 0 && !metric.mayFall())) {
        throw new CertificateException("the source " + describe(source) + " is not at zero");
      }
    }
    Labels roundedUp = Rounding.appliesTo(metric) ? roundUpAlong(tightParents) : labels;
    Metric upward = metric.roundedUp();
    candidates
        .filter(vertex -> labels.get(vertex) != Labels.INFINITE)
        .forEach(
            vertex -> {
              if (tightParents.applyAsInt(vertex) == PathTree.NO_PARENT) {
                throw new CertificateException(
                    "no path from a source is as short as " + describe(vertex) + " claims");
              }
              checkArcs(vertex, upward, roundedUp.get(vertex));
            });
  }

  /** The length of each vertex's path in the tree, rounded up. */
  private Labels roundUpAlong(IntUnaryOperator parents) {
    Metric upward = metric.roundedUp();
    long[] lengths = Labels.unreached(graph.vertexCount());
    IntArrayList queue =
        IntArrayList.toList(
            sources.intStream().filter(source -> parents.applyAsInt(source) == source));
    queue.forEach(root -> lengths[root] = 0);
    for (int next = 0; next < queue.size(); next++) {
      int tail = queue.getInt(next);
      for (int arc = graph.firstArc(tail); arc < graph.endArc(tail); arc++) {
        int head = graph.head(arc);
        long through =
            head != tail && parents.applyAsInt(head) == tail
                ? upward.extend(lengths[tail], arc)
                : Labels.INFINITE;
        if (through < lengths[head]) {
          if (lengths[head] == Labels.INFINITE) {
            queue.add(head);
          }
          lengths[head] = through;
        }
      }
    }
    // A path that a later start finds closed gets no allowance.
    return vertex -> lengths[vertex] == Labels.INFINITE ? labels.get(vertex) : lengths[vertex];
  }

  private void checkArcs(int tail, Metric upward, long roundedUp) {
    long label = labels.get(tail);
    for (int arc = graph.firstArc(tail); arc < graph.endArc(tail); arc++) {
      long through = metric.extend(label, arc);
      long claimed = labels.get(graph.head(arc));
      if (through <= limit
          && through < claimed
          && Rounding.refutes(metric, label, through, upward.extend(roundedUp, arc), claimed)) {
        throw new CertificateException(
            "an arc from %s improves %s to %s"
                .formatted(
                    describe(tail), describe(graph.head(arc)), metric.type().format(through)));
      }
    }
  }

  private String describe(int vertex) {
    long label = labels.get(vertex);
    String distance = label == Labels.INFINITE ? "inf" : metric.type().format(label);
    return "vertex " + graph.id(vertex) + " (at " + distance + ")";
  }
}
