package org.stepwave.engine;

import org.stepwave.graph.Graph;
import org.stepwave.solver.Labels;

/**
 * How wide labels are: in the array that holds one for each vertex, and in {@link Entries}. An
 * entry is a vertex and a <em>key</em>, which orders like the entry's label.
 */
abstract sealed class Layout implements Labels permits NarrowLayout, WideLayout {
  /** The words in an entry. */
  final int width;

  final Passes passes;

  Layout(int width, Passes passes) {
    this.width = width;
    this.passes = passes;
  }

  /** All vertices unreached, in the narrowest layout that the weights allow. */
  static Layout unreached(Graph graph) {
    return graph.isNarrow()
        ? NarrowLayout.unreached(graph.vertexCount())
        : new WideLayout(graph.weightType(), Labels.unreached(graph.vertexCount()));
  }

  /** The highest label to which any weight up to {@code heaviest} may be added. */
  abstract long room(long heaviest);

  /** The same labels, in 64 bits. */
  abstract Layout widened();

  abstract long key(long[] entries, int index);

  abstract int vertex(long[] entries, int index);

  abstract void put(long[] entries, int index, long key, int vertex);

  abstract long keyOf(long label, int vertex);

  abstract long labelOf(long key);

  /** A vertex's label or, if it has none, a number that is larger than any label. */
  abstract long stored(int vertex);

  /** Gives a vertex a label, unless it has a lower one. */
  abstract void lower(int vertex, long label);

  /** Makes a vertex unreached again. */
  abstract void erase(int vertex);
}
