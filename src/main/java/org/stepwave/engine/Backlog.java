package org.stepwave.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** The entries of a search while they belong to no lane. */
final class Backlog {
  final IntArrayList vertices = new IntArrayList();
  final LongArrayList labels = new LongArrayList();

  static Backlog of(IntList sources) {
    Backlog backlog = new Backlog();
    sources.forEach(source -> backlog.add(source, 0));
    return backlog;
  }

  void addAll(Backlog other) {
    vertices.addAll(other.vertices);
    labels.addAll(other.labels);
  }

  void add(int vertex, long label) {
    vertices.add(vertex);
    labels.add(label);
  }

  /** Adds those entries from an index on that are not worse than their vertex's label. */
  void addAll(Layout layout, Entries entries, int from) {
    for (int i = from; i < entries.size; i++) {
      int vertex = layout.vertex(entries.words, i);
      long label = layout.labelOf(layout.key(entries.words, i));
      if (label <= layout.stored(vertex)) {
        add(vertex, label);
      }
    }
  }
}
