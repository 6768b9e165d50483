package org.stepwave.internal.auto.kernel;

import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.Csr;

/**
 * The labels of all vertices, at a width of 32 or 64 bits, and the matching form of {@link
 * Entries}. An entry is a vertex and a <em>key</em>, which orders like the entry's label.
 */
public abstract sealed class LabelWidth implements Labels permits NarrowLabels, WideLabels {
  /** The words in an entry. */
  public final int entryWords;

  public final Passes passes;

  LabelWidth(int entryWords, Passes passes) {
    this.entryWords = entryWords;
    this.passes = passes;
  }

  /** All vertices unreached, at the narrowest width that the weights allow. */
  public static LabelWidth unreached(Csr graph) {
    return graph.isNarrow()
        ? NarrowLabels.unreached(graph.vertexCount())
        : new WideLabels(graph.weightType(), Labels.unreached(graph.vertexCount()));
  }

  /** The highest label to which any weight up to {@code heaviest} may be added. */
  public abstract long highestSafeLabel(long heaviest);

  /** The same labels, in 64 bits. */
  public abstract LabelWidth widened();

  public abstract long key(long[] entries, int index);

  public abstract int vertex(long[] entries, int index);

  abstract void put(long[] entries, int index, long key, int vertex);

  public abstract long keyOf(long label, int vertex);

  public abstract long labelOf(long key);

  /** A vertex's label or, if it has none, a number that is larger than any label. */
  public abstract long stored(int vertex);

  /** Gives a vertex a label, unless it has a lower one. */
  public abstract void lower(int vertex, long label);

  /** Makes a vertex unreached again. */
  public abstract void erase(int vertex);
}
