package org.stepwave.internal.bmssp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.stepwave.internal.store.Csr;

/**
 * FindPivots, whose line numbers are those of the paper's Algorithm 1.
 *
 * <p>After k rounds of relaxation from S, a vertex below the bound is either complete and in W, or
 * its shortest path starts in a tree of at least k vertices. Those trees' roots are the pivots.
 */
final class Pivots {
  private final Estimates estimates;
  private final Csr graph;
  private final int k;

  /** A vertex's index in W. It is never cleared: it counts only if W has the vertex there. */
  private final int[] indexInW;

  /** By index in W: the index of the vertex that relaxed it last, or its own. */
  private final IntArrayList parents = new IntArrayList();

  /** By index in W: the last round that has it to scan. At the end, its tree's size. */
  private final IntArrayList marks = new IntArrayList();

  private IntArrayList round = new IntArrayList();
  private IntArrayList nextRound = new IntArrayList();

  Pivots(Estimates estimates, int k) {
    this.estimates = estimates;
    this.k = k;
    graph = estimates.graph;
    indexInW = new int[graph.vertexCount()];
  }

  /** Fills W, and inserts the pivots of S into a queue. */
  void find(Key bound, IntArrayList s, IntArrayList w, PartialQueue pivots) {
    w.clear();
    parents.clear();
    marks.clear();
    round.clear();
    for (int i = 0; i < s.size(); i++) { // lines 2–3
      join(s.getInt(i), w);
      round.add(s.getInt(i));
    }
    for (int i = 1; i <= k; i++) { // line 4
      relaxRound(i, bound, w);
      if (w.size() > (long) k * s.size()) { // lines 12–14
        s.forEach(pivots::insert);
        return;
      }
    }
    int[] sizes = marks.elements(); // lines 15–16
    Arrays.fill(sizes, 0, w.size(), 0);
    for (int index = 0; index < w.size(); index++) {
      int root = root(index);
      if (++sizes[root] == k) {
        pivots.insert(w.getInt(root));
      }
    }
  }

  /** Lines 5–11. */
  private void relaxRound(int number, Key bound, IntArrayList w) {
    nextRound.clear();
    for (int i = 0; i < round.size(); i++) {
      estimates.prefetch(round, i);
      int tail = round.getInt(i);
      long label = estimates.beginScan(tail);
      for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
        int head = graph.head(arc);
        if (estimates.relax(tail, label, head, estimates.through(label, arc))
            && estimates.isBelow(head, bound)) {
          int index = indexInW[head];
          if (index >= w.size() || w.getInt(index) != head) {
            index = join(head, w);
          }
          parents.set(index, indexInW[tail]);
          if (marks.set(index, number) != number) {
            nextRound.add(head);
          }
        }
      }
    }
    IntArrayList done = round;
    round = nextRound;
    nextRound = done;
  }

  /** Adds a vertex to W as a root, and returns its index. */
  private int join(int vertex, IntArrayList w) {
    int index = w.size();
    indexInW[vertex] = index;
    w.add(vertex);
    parents.add(index);
    marks.add(0);
    return index;
  }

  /** It halves the path as it goes, so that a long chain is not walked again and again. */
  private int root(int index) {
    int[] up = parents.elements();
    int at = index;
    while (up[at] != at) {
      up[at] = up[up[at]];
      at = up[at];
    }
    return at;
  }
}
