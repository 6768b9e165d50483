package org.stepwave.custom;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.NoSuchElementException;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.stepping.SparseBuckets;

/**
 * Vertices in buckets by ⌊distance ÷ width⌋, from {@link Toolkit#buckets}. Only the buckets in use
 * take memory.
 *
 * <p>The threads of {@link Toolkit#forEach} may add at once. Call the other methods between loops.
 * A vertex that is added again keeps its old entry too.
 */
public final class VertexBuckets {
  private final Toolkit tools;
  private final double width;
  private final SparseBuckets[] byWorker;

  VertexBuckets(Toolkit tools, double width) {
    this.tools = tools;
    this.width = width;
    byWorker = SparseBuckets.forThreads(tools.threads());
  }

  public void add(int vertex, double distance) {
    byWorker[tools.countInsertion()].get(indexOf(distance)).add(vertex);
  }

  /** The bucket that a distance belongs in. */
  public long indexOf(double distance) {
    return Math.max(SparseBuckets.NONE + 1, (long) Math.floor(distance / width));
  }

  public boolean isEmpty() {
    Interruption.check();
    return SparseBuckets.firstOf(byWorker) == SparseBuckets.NONE;
  }

  /**
   * The index of the first bucket that has entries.
   *
   * @throws NoSuchElementException if all are empty
   */
  public long firstIndex() {
    if (isEmpty()) {
      throw new NoSuchElementException("All buckets are empty.");
    }
    return SparseBuckets.firstOf(byWorker);
  }

  /**
   * Empties the first bucket that has entries, and returns their vertices.
   *
   * @throws NoSuchElementException if all are empty
   */
  public int[] removeFirst() {
    IntArrayList vertices = new IntArrayList();
    SparseBuckets.drain(byWorker, firstIndex(), vertices);
    return vertices.toIntArray();
  }
}
