package org.stepwave.internal.auto.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.stepwave.internal.auto.kernel.Entries;
import org.stepwave.internal.auto.kernel.LabelWidth;
import org.stepwave.internal.spi.Query;

/**
 * Vertices with labels, in a form that depends on no thread and no label width. A search starts
 * from these, and passes through them when it changes either.
 */
final class VertexLabelPairs {
  final IntArrayList vertices = new IntArrayList();
  final LongArrayList labels = new LongArrayList();

  static VertexLabelPairs of(Query query) {
    VertexLabelPairs pairs = new VertexLabelPairs();
    query.forEachStart(pairs::add);
    return pairs;
  }

  void add(int vertex, long label) {
    vertices.add(vertex);
    labels.add(label);
  }

  /** Adds those entries from an index on that are not worse than their vertex's label. */
  void addAll(LabelWidth width, Entries entries, int from) {
    for (int i = from; i < entries.size; i++) {
      int vertex = width.vertex(entries.words, i);
      long label = width.labelOf(width.key(entries.words, i));
      if (label <= width.stored(vertex)) {
        add(vertex, label);
      }
    }
  }
}
