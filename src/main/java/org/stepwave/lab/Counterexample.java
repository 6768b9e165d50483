package org.stepwave.lab;

import org.stepwave.graph.Graph;
import org.stepwave.internal.measure.Failure;
import org.stepwave.internal.measure.Reference;
import org.stepwave.internal.measure.shrink.Shrinker;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.lab.figure.Figure;
import org.stepwave.lab.figure.MapFigure;

/**
 * A graph on which an algorithm or a program goes wrong, made as small as the lab could make it.
 */
public final class Counterexample {
  /** A larger graph is not worth reading as code. */
  private static final int MOST_ARCS_TO_SPELL = 80;

  private final Failure failure;

  Counterexample(Failure found) {
    failure = Shrinker.suits(found) ? Shrinker.shrink(found) : found;
  }

  public Graph graph() {
    return failure.graph();
  }

  public int source() {
    return failure.source();
  }

  /** What goes wrong, in a sentence or two. */
  public String fault() {
    return String.valueOf(failure.fault().getMessage());
  }

  /** The graph with the right distances, and in red those that were given instead. */
  public Figure figure() {
    Reference reference = new Reference(Plan.in(graph()).from(source()));
    MapFigure figure =
        Figure.graph(reference.right()).title(failure.contestant() + " fails on this graph");
    Labels claimed = failure.fault().claimed();
    return claimed == null
        ? figure
        : figure.flag(
            v ->
                reference.accepts(v, claimed) ? "" : "it gave " + reference.format(claimed.get(v)));
  }

  /** The Java that builds the graph, if it is small, and otherwise its size. */
  @Override
  public String toString() {
    Csr graph = failure.graph();
    if (graph.arcCount() + graph.vertexCount() > MOST_ARCS_TO_SPELL) {
      return graph.toString();
    }
    StringBuilder code = new StringBuilder("Graph.builder()");
    for (int tail = 0; tail < graph.vertexCount(); tail++) {
      code.append(graph.outDegree(tail) == 0 ? ".vertex(" + tail + ")" : "");
      for (int arc = graph.firstArc(tail); arc < graph.endArc(tail); arc++) {
        if (!graph.isUndirected() || tail <= graph.head(arc)) {
          String suffix = graph.weightType() == WeightType.INTEGER && !graph.isNarrow() ? "L" : "";
          code.append(
              ".arc(%s, %s, %s%s)"
                  .formatted(
                      tail,
                      graph.head(arc),
                      graph.weightType().format(graph.weightLabel(arc)),
                      suffix));
        }
      }
    }
    return code + (graph.isUndirected() ? ".undirected()" : "") + ".build()";
  }
}
