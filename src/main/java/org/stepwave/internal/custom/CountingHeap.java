package org.stepwave.internal.custom;

import java.util.NoSuchElementException;
import org.stepwave.custom.VertexHeap;
import org.stepwave.graph.InputException;
import org.stepwave.internal.classic.QuaternaryHeap;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.WeightType;

/** A {@link VertexHeap} that counts its insertions. */
final class CountingHeap implements VertexHeap {
  private final CountingToolkit tools;
  private final QuaternaryHeap entries = new QuaternaryHeap();

  CountingHeap(CountingToolkit tools) {
    this.tools = tools;
  }

  @Override
  public void add(int vertex, double key) {
    if (!(key >= 0)) {
      throw new InputException("A key in the heap must be zero or more, not " + key + ".");
    }
    tools.countInsertion();
    entries.add(vertex, WeightType.REAL.floor(key));
  }

  @Override
  public boolean isEmpty() {
    Interruption.check();
    return entries.minLabel() == Labels.INFINITE;
  }

  @Override
  public double minKey() {
    return isEmpty() ? Double.POSITIVE_INFINITY : WeightType.REAL.toDouble(entries.minLabel());
  }

  @Override
  public int removeMin() {
    if (isEmpty()) {
      throw new NoSuchElementException("The heap is empty.");
    }
    return entries.removeMin();
  }
}
