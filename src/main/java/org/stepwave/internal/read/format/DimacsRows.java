package org.stepwave.internal.read.format;

import java.io.IOException;
import org.stepwave.internal.read.text.DeclaredCount;
import org.stepwave.internal.read.text.Lines;
import org.stepwave.internal.read.text.Row;

/**
 * The shape that all files of the 9th DIMACS Challenge share: one problem line that declares a
 * count, that many records, and comments anywhere.
 */
final class DimacsRows {
  private static final String COMMENTS = "cC";

  private final Row row;
  private final String recordForm;
  private final int recordFields;
  private final DeclaredCount declared;
  private long seen;

  /**
   * Reads up to the problem line, which is then the {@link #row}.
   *
   * @param problemForm such as "p sp VERTICES ARCS": lower case is literal, and the count comes
   *     last
   * @param recordForm such as "a TAIL HEAD WEIGHT"
   * @param records what the records are called
   */
  DimacsRows(Lines lines, String problemForm, String recordForm, String records)
      throws IOException {
    this.recordForm = recordForm;
    recordFields = recordForm.split(" ", -1).length;
    row = new Row(lines);
    if (!row.advancePast(COMMENTS)) {
      throw lines.fileError("there is no line \"" + problemForm + "\". Is this a DIMACS file?");
    }
    String[] words = problemForm.split(" ", -1);
    row.require(words.length, problemForm);
    for (int i = 0; Character.isLowerCase(words[i].charAt(0)); i++) {
      if (!row.text(i).equalsIgnoreCase(words[i])) {
        throw row.unexpected(problemForm);
      }
    }
    long count = row.integer(words.length - 1, "number of " + records, 0, Long.MAX_VALUE);
    declared = new DeclaredCount(lines, count, records, "\"p\" line");
  }

  static boolean isRecord(int initial) {
    return initial != Lines.BLANK && initial != 'c' && initial != 'C';
  }

  Row row() {
    return row;
  }

  DeclaredCount declared() {
    return declared;
  }

  /** Moves to the next record, if there is one. */
  boolean advance() throws IOException {
    if (!row.advancePast(COMMENTS)) {
      declared.requireAll(seen);
      return false;
    }
    check(row, seen++);
    return true;
  }

  /** Refuses a record that has another form, or is one too many. */
  void check(Row record, long before) {
    if (record.size() != recordFields || !record.is(0, recordForm.charAt(0))) {
      throw record.unexpected(recordForm);
    }
    declared.admit(record, before);
  }
}
