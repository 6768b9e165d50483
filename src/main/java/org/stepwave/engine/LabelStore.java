package org.stepwave.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.Graph;
import org.stepwave.solver.Labels;
import org.stepwave.solver.Query;

/** A search's labels: 32 bits each while they fit, and 64 from then on. */
final class LabelStore implements Labels {
  private final Graph graph;
  private int @Nullable [] narrow;
  private long[] wide = {};

  LabelStore(Graph graph, Query query) {
    this.graph = graph;
    if (graph.isNarrow()) {
      int[] labels = new int[graph.vertexCount()];
      Arrays.fill(labels, NarrowLane.UNREACHED);
      query.sources().forEach(source -> labels[source] = 0);
      narrow = labels;
    } else {
      wide = query.initialLabels(graph);
    }
  }

  @Override
  public long get(int vertex) {
    int[] labels = narrow;
    if (labels == null) {
      return wide[vertex];
    }
    return labels[vertex] == NarrowLane.UNREACHED ? INFINITE : labels[vertex];
  }

  /** Whether every arc out of a vertex with this label gives a label that fits. */
  boolean hasRoomAfter(long label) {
    return narrow == null || label < NarrowLane.UNREACHED - (long) graph.maxWeight();
  }

  void widen() {
    long[] labels = new long[graph.vertexCount()];
    Arrays.setAll(labels, this::get);
    wide = labels;
    narrow = null;
  }

  /** A lane that works on these labels as they are now. */
  Lane newLane(int id, Ownership ownership, int shift, BucketQueue queue, Mailbox mailbox) {
    int[] labels = narrow;
    return labels == null
        ? new WideLane(graph, id, ownership, shift, queue, mailbox, wide)
        : new NarrowLane(graph, id, ownership, shift, queue, mailbox, labels);
  }
}
