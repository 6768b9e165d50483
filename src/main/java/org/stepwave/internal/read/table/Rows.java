package org.stepwave.internal.read.table;

import java.util.Optional;
import org.stepwave.internal.store.ArcColumns;
import org.stepwave.internal.store.build.ArcBatch;
import org.stepwave.internal.store.build.ArcList;

/** Turns a table's rows into arcs. Threads may share one. */
public interface Rows extends Contents {
  /** Adds a row, which has {@code record} others before it if it is a matrix's. */
  void add(Fields row, long record, ArcBatch arcs, Totals totals);

  TableIds ids();

  /** The columns that must be at hand for {@link #add}. */
  int[] needed();

  /** Whether its entries are the breakpoints of travel times, and not arcs. */
  default boolean isTimeDependent() {
    return false;
  }

  /** The further columns, once all rows are in a list. */
  default ArcColumns keptColumns(ArcList arcs) {
    return ArcColumns.NONE;
  }

  @Override
  default Optional<Rows> table() {
    return Optional.of(this);
  }
}
