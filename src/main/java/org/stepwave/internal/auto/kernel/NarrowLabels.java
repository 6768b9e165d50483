package org.stepwave.internal.auto.kernel;

import java.util.Arrays;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;
import org.stepwave.internal.store.WeightType;

/**
 * Labels of 31 bits. An entry is its key, {@code label << 32 | vertex}, and an arc is {@code weight
 * << 32 | head}, so one addition makes a request. Wide labels took 1.4 times as long on a large
 * random graph.
 */
final class NarrowLabels extends LabelWidth {
  static final int UNREACHED = Integer.MAX_VALUE;

  private final int[] labels;

  private NarrowLabels(int[] labels) {
    super(1, new NarrowPasses(labels));
    this.labels = labels;
  }

  static NarrowLabels unreached(int vertexCount) {
    int[] labels = new int[vertexCount];
    Arrays.fill(labels, UNREACHED);
    return new NarrowLabels(labels);
  }

  @Override
  public long get(int vertex) {
    return labels[vertex] == UNREACHED ? INFINITE : labels[vertex];
  }

  @Override
  public void touch(int[] vertices, int count) {
    Prefetch.values(labels, vertices, 0, count);
  }

  /** A sum may wrap round, or equal {@code UNREACHED}. Neither is a label that counts. */
  @Override
  public int keepTight(Csr graph, long[] arcs, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long listed = arcs[i];
      long word = graph.arcWord((int) listed);
      int difference = (labels[(int) (listed >>> 32)] + (int) (word >>> 32)) ^ labels[(int) word];
      arcs[kept] = listed - (int) listed + (int) word;
      kept += (int) ((Integer.toUnsignedLong(difference) - 1) >>> 63);
    }
    return kept;
  }

  @Override
  public long highestSafeLabel(long heaviest) {
    return UNREACHED - 1 - heaviest;
  }

  @Override
  public LabelWidth widened() {
    long[] wide = new long[labels.length];
    Arrays.setAll(wide, this::get);
    return new WideLabels(WeightType.INTEGER, wide);
  }

  @Override
  public long key(long[] entries, int index) {
    return entries[index];
  }

  @Override
  public int vertex(long[] entries, int index) {
    return (int) entries[index];
  }

  @Override
  void put(long[] entries, int index, long key, int vertex) {
    entries[index] = key;
  }

  @Override
  public long keyOf(long label, int vertex) {
    return label << 32 | vertex;
  }

  @Override
  public long labelOf(long key) {
    return key >> 32;
  }

  @Override
  public long stored(int vertex) {
    return labels[vertex];
  }

  @Override
  public void lower(int vertex, long label) {
    labels[vertex] = Math.min(labels[vertex], (int) label);
  }

  @Override
  public void erase(int vertex) {
    labels[vertex] = UNREACHED;
  }
}
