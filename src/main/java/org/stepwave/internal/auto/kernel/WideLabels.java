package org.stepwave.internal.auto.kernel;

import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;
import org.stepwave.internal.store.WeightType;

/** Labels of 63 bits, integers or doubles. An entry is two words: its label, and its vertex. */
final class WideLabels extends LabelWidth {

  private final long[] labels;

  WideLabels(WeightType type, long[] labels) {
    super(2, new WidePasses(type, labels));
    this.labels = labels;
  }

  @Override
  public long get(int vertex) {
    return labels[vertex];
  }

  @Override
  public void touch(int[] vertices, int count) {
    Prefetch.values(labels, vertices, 0, count);
  }

  /** The sum of two doubles needs none of the care that an integer's overflow does. */
  @Override
  public int keepTight(Csr graph, long[] arcs, int count) {
    if (graph.weightType() != WeightType.REAL) {
      return super.keepTight(graph, arcs, count);
    }
    ArcArray all = graph.arcs();
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long listed = arcs[i];
      int head = all.head((int) listed);
      long through = WeightType.REAL.add(labels[(int) (listed >>> 32)], all.weight((int) listed));
      long difference = through ^ labels[head];
      arcs[kept] = listed - (int) listed + head;
      kept += (int) (((difference - 1) & ~difference) >>> 63);
    }
    return kept;
  }

  @Override
  public long highestSafeLabel(long heaviest) {
    return INFINITE;
  }

  @Override
  public LabelWidth widened() {
    return this;
  }

  @Override
  public long key(long[] entries, int index) {
    return entries[2 * index];
  }

  @Override
  public int vertex(long[] entries, int index) {
    return (int) entries[2 * index + 1];
  }

  @Override
  void put(long[] entries, int index, long key, int vertex) {
    entries[2 * index] = key;
    entries[2 * index + 1] = vertex;
  }

  @Override
  public long keyOf(long label, int vertex) {
    return label;
  }

  @Override
  public long labelOf(long key) {
    return key;
  }

  @Override
  public long stored(int vertex) {
    return labels[vertex];
  }

  @Override
  public void lower(int vertex, long label) {
    labels[vertex] = Passes.min(labels[vertex], label);
  }

  @Override
  public void erase(int vertex) {
    labels[vertex] = INFINITE;
  }
}
