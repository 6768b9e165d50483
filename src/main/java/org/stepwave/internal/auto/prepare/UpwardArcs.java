package org.stepwave.internal.auto.prepare;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.Arrays;
import org.stepwave.internal.file.ArrayQueue;
import org.stepwave.internal.parallel.Workers;

/** The arcs out of the vertices that one round removed, in the original numbers. */
final class UpwardArcs {
  /** The removed vertices, in ascending order. */
  private final int[] vertices;

  private final AdjacencyBlocks rows;

  UpwardArcs(
      AdjacencyBlocks all,
      IndependentSet independent,
      int[] originals,
      Workers workers,
      MemoryBudget budget) {
    vertices = Contraction.select(originals, independent.removed);
    AdjacencyBlocks.Writer copier =
        (place, out) -> {
          int vertex = independent.removed[place];
          long[] arcs = all.block(vertex);
          for (int arc = all.start(vertex), end = all.end(vertex); arc < end; arc++) {
            out.add(
                AdjacencyBlocks.arc(
                    originals[AdjacencyBlocks.head(arcs[arc])], AdjacencyBlocks.weight(arcs[arc])));
          }
        };
    rows = AdjacencyBlocks.build(vertices.length, workers, budget, () -> copier);
  }

  UpwardArcs(ArrayQueue saved) {
    vertices = saved.takeInts();
    rows = new AdjacencyBlocks(saved);
  }

  void saveTo(ArrayQueue out) {
    rows.saveTo(out.putInts(vertices));
  }

  /** Relaxes the arcs of those labelled vertices that this round removed. */
  void relax(Int2LongOpenHashMap labels) {
    for (int vertex : labels.keySet().toIntArray()) {
      int place = Arrays.binarySearch(vertices, vertex);
      if (place >= 0) {
        long label = labels.get(vertex);
        long[] arcs = rows.block(place);
        for (int arc = rows.start(place); arc < rows.end(place); arc++) {
          labels.mergeLong(
              AdjacencyBlocks.head(arcs[arc]),
              label + AdjacencyBlocks.weight(arcs[arc]),
              Math::min);
        }
      }
    }
  }

  long bytes() {
    return 8L * (vertices.length + rows.arcCount());
  }
}
