package org.stepwave.custom;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntConsumer;

/**
 * What one call of a {@link SearchFunction} may use: counters, a heap, buckets and a parallel loop.
 * All of it is optional.
 *
 * <p>These parts also notice when the search is interrupted or out of time, and end it with a
 * {@link CancellationException}. A loop that uses none of them cannot be stopped.
 */
public interface Toolkit {
  /** A new array with zero for the source, and infinity for every other vertex. */
  double[] initialDistances();

  /**
   * A count of your own, which becomes a column of an experiment's frame. Any thread may add to it.
   * Ask for it once, outside your loops.
   */
  LongAdder counter(String name);

  /**
   * Says that a vertex's arcs are about to be relaxed, at a tentative distance. This gives the
   * counts {@code scans} and {@code relaxations}, and lets the search be drawn step by step.
   */
  void scan(int vertex, double distance);

  /** Ends a round of scans, which counts as one of the {@code phases}. */
  void endStep();

  /** A new heap, for one thread. What is added to it counts as {@code insertions}. */
  VertexHeap heap();

  /** New buckets of a width in the graph's units. What is added counts as {@code insertions}. */
  VertexBuckets buckets(double width);

  /** The number of threads that {@link #forEach} has. */
  int threads();

  /** Runs {@code body} for each of some vertices, in parallel. */
  void forEach(int[] vertices, IntConsumer body);

  /**
   * Runs {@code body} for each number from 0 to {@code count - 1}, in parallel, and returns when
   * all have ended. A short loop, or one within another, stays on the caller's thread.
   */
  void forEach(int count, IntConsumer body);

  /**
   * Lowers a vertex's distance to {@code candidate} if that is less, and says whether it did.
   * Several threads may do so at once.
   */
  boolean lower(double[] distances, int vertex, double candidate);
}
