package org.stepwave.internal.read.table;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.store.Direction;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.build.ArcList;

/** What some data is understood to hold, apart from its arcs. It is immutable. */
public interface Contents {
  /** Checks the totals of all records, settles the arcs' ids, and says how they are directed. */
  default Direction finish(Totals total, ArcList arcs) {
    return table().map(rows -> rows.finish(total, arcs)).orElse(Direction.DIRECTED);
  }

  /** How its rows are read, if it is a table. */
  default Optional<Rows> table() {
    return Optional.empty();
  }

  /** The vertices, if they are declared. The arcs' ends are then numbered from 0. */
  default @Nullable VertexIds vertices() {
    return null;
  }

  /** How many of the first vertices no path may pass through. */
  default int zoneCount() {
    return 0;
  }

  /** In one line, how it was understood. Empty if the format leaves no choice. */
  default String reading() {
    return table().map(Rows::reading).orElse("");
  }
}
