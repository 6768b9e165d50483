package org.stepwave.engine;

import org.stepwave.graph.WeightType;

/** Labels of 63 bits, integers or doubles. An entry is two words: its label, and its vertex. */
final class WideLayout extends Layout {

  private final long[] labels;

  WideLayout(WeightType type, long[] labels) {
    super(2, new WidePasses(type, labels));
    this.labels = labels;
  }

  @Override
  public long get(int vertex) {
    return labels[vertex];
  }

  @Override
  long room(long heaviest) {
    return INFINITE;
  }

  @Override
  Layout widened() {
    return this;
  }

  @Override
  long key(long[] entries, int index) {
    return entries[2 * index];
  }

  @Override
  int vertex(long[] entries, int index) {
    return (int) entries[2 * index + 1];
  }

  @Override
  void put(long[] entries, int index, long key, int vertex) {
    entries[2 * index] = key;
    entries[2 * index + 1] = vertex;
  }

  @Override
  long keyOf(long label, int vertex) {
    return label;
  }

  @Override
  long labelOf(long key) {
    return key;
  }

  @Override
  long stored(int vertex) {
    return labels[vertex];
  }

  @Override
  void lower(int vertex, long label) {
    labels[vertex] = Passes.min(labels[vertex], label);
  }

  @Override
  void erase(int vertex) {
    labels[vertex] = INFINITE;
  }
}
