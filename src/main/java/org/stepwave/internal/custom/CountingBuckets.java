package org.stepwave.internal.custom;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.NoSuchElementException;
import org.stepwave.custom.VertexBuckets;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.stepping.SparseBuckets;

/** {@link VertexBuckets} that count their insertions. */
final class CountingBuckets implements VertexBuckets {
  private final CountingToolkit tools;
  private final double width;
  private final SparseBuckets[] byWorker;

  CountingBuckets(CountingToolkit tools, double width) {
    this.tools = tools;
    this.width = width;
    byWorker = SparseBuckets.forThreads(tools.threads());
  }

  @Override
  public void add(int vertex, double distance) {
    byWorker[tools.countInsertion()].get(indexOf(distance)).add(vertex);
  }

  @Override
  public long indexOf(double distance) {
    return Math.max(SparseBuckets.NONE + 1, (long) Math.floor(distance / width));
  }

  @Override
  public boolean isEmpty() {
    Interruption.check();
    return SparseBuckets.firstOf(byWorker) == SparseBuckets.NONE;
  }

  @Override
  public long firstIndex() {
    if (isEmpty()) {
      throw new NoSuchElementException("All buckets are empty.");
    }
    return SparseBuckets.firstOf(byWorker);
  }

  @Override
  public int[] removeFirst() {
    IntArrayList vertices = new IntArrayList();
    SparseBuckets.drain(byWorker, firstIndex(), vertices);
    return vertices.toIntArray();
  }
}
