package org.stepwave.internal.read.format;

import java.nio.file.Path;
import java.util.function.IntConsumer;
import org.stepwave.internal.read.text.Input;
import org.stepwave.internal.read.text.Lines;
import org.stepwave.internal.read.text.Row;

/** A partition as METIS's gpmetis writes it: line i holds the rank of the graph's ith vertex. */
public final class MetisPartition {
  private MetisPartition() {}

  /** Gives each vertex's rank to a taker, in order. */
  public static void read(Path path, int vertexCount, int ranks, IntConsumer taker) {
    Input.read(
        path,
        input -> {
          long placed = 0;
          for (Row row = new Row(new Lines(input)); row.advance(); placed++) {
            row.require(1, "RANK");
            int owner = (int) row.integer(0, "rank", 0, ranks - 1);
            if (placed < vertexCount) {
              taker.accept(owner);
            }
          }
          if (placed != vertexCount) {
            throw input.error("it places %s vertices, but the graph has %s.", placed, vertexCount);
          }
          return placed;
        });
  }
}
