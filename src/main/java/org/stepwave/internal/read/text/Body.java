package org.stepwave.internal.read.text;

import org.stepwave.internal.read.table.Contents;
import org.stepwave.internal.read.table.Totals;
import org.stepwave.internal.store.build.ArcBatch;

/**
 * How to parse the lines that follow a text's header. A <em>record</em> is a line that is no
 * comment. Parsing one needs only the number of records before it, so threads or processes can each
 * take some, and share this immutable object.
 */
public interface Body extends Contents {
  /** Whether a line with this {@link Lines#initial} is a record, and not a comment or a gap. */
  default boolean isRecord(int initial) {
    return initial != Lines.BLANK;
  }

  /** Adds the arcs of a record. If it {@link #countsRecords}, {@code record} others come before. */
  void parse(Row row, long record, ArcBatch arcs, Totals totals);

  default boolean countsRecords() {
    return vertices() != null;
  }

  /** How many arcs the header declares at least. */
  default long declaredArcs() {
    return 0;
  }

  default Separator separator() {
    return Separator.BLANKS;
  }
}
