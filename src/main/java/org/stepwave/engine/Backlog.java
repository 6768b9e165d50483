package org.stepwave.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.stepwave.solver.Labels;

/** The vertices that are queued, with their labels, while they belong to no lane. */
final class Backlog {
  final IntArrayList vertices = new IntArrayList();
  final LongArrayList labels = new LongArrayList();
  long lowestLabel = Labels.INFINITE;

  void add(int vertex, long label) {
    vertices.add(vertex);
    labels.add(label);
    lowestLabel = Math.min(lowestLabel, label);
  }
}
