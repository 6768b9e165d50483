package org.stepwave.io;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import org.stepwave.graph.Internal;

/** A partition as METIS's gpmetis writes it: line i holds the rank of the graph's ith vertex. */
@Internal
public final class OwnerTable {
  private OwnerTable() {}

  public static int[] read(Path path, int vertexCount, int ranks) {
    return Input.read(
        path,
        input -> {
          IntArrayList owners = new IntArrayList();
          for (Row row = new Row(new Lines(input)); row.advance(); ) {
            row.require(1, "RANK");
            owners.add((int) row.integer(0, "rank", 0, ranks - 1));
          }
          if (owners.size() != vertexCount) {
            throw input.error(
                "it places " + owners.size() + " vertices, but the graph has " + vertexCount + ".");
          }
          return owners.toIntArray();
        });
  }
}
