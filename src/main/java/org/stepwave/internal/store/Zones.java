package org.stepwave.internal.store;

import java.util.Arrays;
import java.util.BitSet;

/** The arcs that a search may not use, in a graph whose first vertices no path passes through. */
public final class Zones {
  private final int count;
  private final BitSet isSource = new BitSet();

  public Zones(int count, int[] sources) {
    this.count = count;
    Arrays.stream(sources).filter(source -> source < count).forEach(isSource::set);
  }

  /** A path may leave a zone only by starting there, so none may enter one where paths start. */
  public boolean closes(int tail, int head) {
    return (tail < count && !isSource.get(tail)) || isSource.get(head);
  }

  /** A graph's arcs, with a self-loop in the place of each that is closed. */
  ArcArray openArcsOf(Csr graph) {
    ArcArray open = new ArcArray(graph.arcCount(), graph.isNarrow());
    for (int tail = 0; tail < graph.vertexCount(); tail++) {
      for (int arc = graph.firstArc(tail); arc < graph.endArc(tail); arc++) {
        boolean closed = closes(tail, graph.head(arc));
        long weight = graph.weightLabel(arc);
        open.set(arc, closed ? tail : graph.head(arc), closed ? Math.max(0, weight) : weight);
      }
    }
    return open;
  }
}
