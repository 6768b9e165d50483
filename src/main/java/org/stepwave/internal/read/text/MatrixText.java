package org.stepwave.internal.read.text;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.read.table.Dialect;
import org.stepwave.internal.read.table.MatrixRows;
import org.stepwave.internal.read.table.MatrixShape;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.table.Rows;
import org.stepwave.internal.read.table.Totals;
import org.stepwave.internal.store.build.ArcBatch;

/** A text with a line for each row of an adjacency matrix. */
public final class MatrixText implements Body {
  private final MatrixShape shape;
  private final Separator separator;
  private final MatrixRows rows;

  /** Reads up to the first row of cells. */
  public MatrixText(Lines lines, RowSample sample, MatrixShape shape, ReadSettings settings)
      throws IOException {
    this.shape = shape;
    separator = sample.separator();
    Dialect dialect = new Dialect(separator.mark(), Set.of(Dialect.Trait.APOSTROPHES));
    rows = new MatrixRows(shape, sample.cells(), settings, dialect, lines.place());
    int first = shape.hasHeader() ? 1 : 0;
    lines.skipThrough(
        first < sample.rows().size() ? sample.rows().get(first).number() - 1 : Long.MAX_VALUE);
  }

  @Override
  public boolean countsRecords() {
    return true;
  }

  @Override
  public void parse(Row row, long record, ArcBatch arcs, Totals totals) {
    boolean isComment = row.startsAsComment() && !shape.labels().contains(row.text(0));
    if ((isComment || row.size() == 0)
        && (shape.hasRowLabels() || record >= shape.labels().size())) {
      return;
    }
    if (isComment || row.size() > shape.width() || row.fullSize() < shape.width()) {
      throw row.error(
          "each row of this matrix has %s fields, and this one is %s.",
          shape.width(), Message.quote(row.line()));
    }
    rows.add(row, record, arcs, totals);
  }

  @Override
  public Optional<Rows> table() {
    return Optional.of(rows);
  }

  @Override
  public Separator separator() {
    return separator;
  }
}
