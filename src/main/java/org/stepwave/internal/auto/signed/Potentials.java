package org.stepwave.internal.auto.signed;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.stepwave.internal.file.ArrayQueue;
import org.stepwave.internal.negative.Component;
import org.stepwave.internal.negative.Components;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.NegativeCycleException;

/**
 * A height for each vertex such that no arc's weight, plus its tail's height, is below its head's.
 * It is the length of the shortest path that ends there, wherever that starts (Johnson, 1977).
 *
 * <p>A negative cycle has no such heights, and is an error only for a query that reaches it. So the
 * vertices that lead to one are left out.
 */
public final class Potentials {
  private final long[] labels;
  private final BitSet leftOut = new BitSet();

  public Potentials(Csr graph, Metric metric) {
    labels = new long[graph.vertexCount()];
    Components components = new Components(graph, IntStream.range(0, labels.length));
    ComponentSearch search = new ComponentSearch(graph, metric, labels);
    for (int place = 0; place < labels.length; ) {
      Component component = components.startingAt(place);
      place += component.size();
      try {
        search.settle(component, place == labels.length);
      } catch (NegativeCycleException e) {
        leftOut.set(component.vertex(0));
      }
    }
    if (!leftOut.isEmpty()) {
      leaveOutWhatLeadsThere(graph, components);
    }
  }

  /** Those that {@link #saveTo} took apart. */
  public Potentials(ArrayQueue saved) {
    labels = saved.takeLongs();
    leftOut.or(BitSet.valueOf(saved.takeLongs()));
  }

  public void saveTo(ArrayQueue out) {
    out.putLongs(labels).putLongs(leftOut.toLongArray());
  }

  public long label(int vertex) {
    return labels[vertex];
  }

  public boolean leadsToANegativeCycle(int vertex) {
    return leftOut.get(vertex);
  }

  public long bytes() {
    return (long) Long.BYTES * labels.length + leftOut.size() / Byte.SIZE;
  }

  /** Takes the components from the last to the first, so that all a component leads to is known. */
  private void leaveOutWhatLeadsThere(Csr graph, Components components) {
    boolean leadsThere = false;
    for (int place = labels.length - 1, end = labels.length; place >= 0; place--) {
      int vertex = components.vertexAt(place);
      leadsThere |= leftOut.get(vertex);
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        leadsThere |= leftOut.get(graph.head(arc));
      }
      if (place == 0 || components.startsAt(place)) {
        for (int i = place; leadsThere && i < end; i++) {
          leftOut.set(components.vertexAt(i));
        }
        end = place;
        leadsThere = false;
      }
    }
  }
}
