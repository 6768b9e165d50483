package org.stepwave.internal.store;

/**
 * A graph that is in memory, as a stream. Of an undirected graph's pairs of arcs, it gives one of
 * each.
 */
public record GraphArcs(Csr graph, int pieces) implements ArcStream {
  public GraphArcs(Csr graph) {
    this(graph, graph.arcCount() / ArcBlock.ARCS_IN_A_BLOCK + 2);
  }

  @Override
  public VertexIds ids() {
    return graph.ids();
  }

  @Override
  public WeightType weightType() {
    return graph.weightType();
  }

  @Override
  public boolean isUndirected() {
    return graph.isUndirected();
  }

  @Override
  public int zoneCount() {
    return graph.zoneCount();
  }

  @Override
  public void replay(int piece, ArcSink sink) {
    for (int tail = start(piece); tail < start(piece + 1); tail++) {
      for (int arc = graph.firstArc(tail); arc < graph.endArc(tail); arc++) {
        if (!graph.isUndirected() || tail <= graph.head(arc)) {
          sink.arc(tail, graph.head(arc), graph.weightLabel(arc));
        }
      }
    }
  }

  private int start(int piece) {
    return (int) ((long) graph.vertexCount() * piece / pieces);
  }
}
