package org.stepwave.internal.stepping;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.stepwave.internal.parallel.Workers;

/** Vertices that the workers of a parallel loop find, each into a list of its own. */
final class VertexSink {
  private final IntArrayList[] found;

  VertexSink(Workers workers) {
    found = new IntArrayList[workers.count()];
    // The first capacity keeps the lists' own fields on separate cache lines.
    Arrays.setAll(found, worker -> new IntArrayList(64));
  }

  IntArrayList of(int worker) {
    return found[worker];
  }

  /** Moves all that was found to the end of a list. */
  void drainTo(IntArrayList all) {
    for (IntArrayList part : found) {
      all.addElements(all.size(), part.elements(), 0, part.size());
      part.clear();
    }
  }
}
