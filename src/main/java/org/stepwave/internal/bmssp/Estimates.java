package org.stepwave.internal.bmssp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Trace;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;

/** The paper's d̂: each vertex's {@link Key} so far. It also counts the search's work. */
final class Estimates {
  final Csr graph;
  final long[] labels;
  long insertions;
  long comparisons;
  private final Trace trace;
  private long scans;
  private long relaxations;

  /** For each vertex, how many of its path's last arcs added nothing. Null while none has. */
  private int @Nullable [] idleArcs;

  Estimates(Csr graph, Query query) {
    this.graph = graph;
    labels = query.initialLabels(graph);
    trace = query.trace();
  }

  long tie(int vertex) {
    return Key.tie(idleArcs == null ? 0 : idleArcs[vertex], vertex);
  }

  boolean isBelow(int vertex, Key bound) {
    comparisons++;
    return bound.exceeds(labels[vertex], tie(vertex));
  }

  /**
   * Whether a length is at most another. An arc that fails this spares the load of its head's
   * label.
   */
  boolean isAtMost(long label, long other) {
    comparisons++;
    return label <= other;
  }

  /** The same for two bounds, with one branch for both. No length is negative. */
  boolean isBetween(long label, long least, long most) {
    comparisons += 2;
    return ((label - least) | (most - label)) >= 0;
  }

  /** Whether a queue's entry still has its vertex's key. */
  boolean isCurrent(long label, long tie) {
    comparisons++;
    return labels[Key.vertex(tie)] == label && tie(Key.vertex(tie)) == tie;
  }

  /** At the start of each batch of a list that is being scanned, loads what the batch will need. */
  void prefetch(IntArrayList vertices, int index) {
    if (index % Prefetch.PREFETCH_BATCH == 0) {
      int end = Math.min(vertices.size(), index + Prefetch.PREFETCH_BATCH);
      Prefetch.neighbourhoods(graph, vertices.elements(), index, end, labels);
    }
  }

  /** Counts a scan that is about to be made, and returns the vertex's label. */
  long beginScan(int tail) {
    Interruption.checkAt(scans++);
    relaxations += graph.outDegree(tail);
    trace.scan(tail, labels[tail]);
    return labels[tail];
  }

  /** The label that an arc offers its head. */
  long through(long label, int arc) {
    return graph.weightType().add(label, graph.weightLabel(arc));
  }

  /**
   * Relaxes an arc, and says whether it gives its head a key as good as it had. Equality counts, so
   * that a level can use an arc again that was relaxed below it (Remark 3.4).
   */
  boolean relax(int tail, long label, int head, long through) {
    comparisons++;
    if (through > labels[head]) {
      return false;
    }
    if (idleArcs != null || through == label) {
      return relaxAmongTies(tail, label, head, through);
    }
    labels[head] = through;
    return true;
  }

  OperationCounts counts() {
    return OperationCounts.of(insertions, scans, relaxations).with("comparisons", comparisons);
  }

  private boolean relaxAmongTies(int tail, long label, int head, long through) {
    if (idleArcs == null) {
      idleArcs = new int[labels.length];
    }
    int idle = through == label ? idleArcs[tail] + 1 : 0;
    if (through == labels[head] && idle > idleArcs[head]) {
      return false;
    }
    labels[head] = through;
    idleArcs[head] = idle;
    return true;
  }
}
