package org.stepwave.io;

import java.io.IOException;
import org.stepwave.graph.Capacity;

/**
 * The shape that all files of the 9th DIMACS Challenge share: one problem line that declares a
 * count, that many records, and comments anywhere.
 */
final class DimacsRows {
  private final Input input;
  private final Row row;
  private final String recordForm;
  private final int recordFields;
  private final String records;
  private final long declared;
  private long seen;

  /**
   * Reads up to the problem line, which is then the {@link #row}.
   *
   * @param problemForm such as "p sp VERTICES ARCS": lower case is literal, and the count comes
   *     last
   * @param recordForm such as "a TAIL HEAD WEIGHT"
   * @param records what the records are called
   */
  DimacsRows(Input input, String problemForm, String recordForm, String records)
      throws IOException {
    this.input = input;
    this.recordForm = recordForm;
    this.records = records;
    recordFields = recordForm.split(" ", -1).length;
    row = new Row(input);
    if (!skipComments()) {
      throw input.error("there is no line \"" + problemForm + "\". Is this a DIMACS file?");
    }
    String[] words = problemForm.split(" ", -1);
    row.require(words.length, problemForm);
    for (int i = 0; Character.isLowerCase(words[i].charAt(0)); i++) {
      if (!row.text(i).equalsIgnoreCase(words[i])) {
        throw row.unexpected(problemForm);
      }
    }
    declared = row.integer(words.length - 1, "number of " + records, 0, Capacity.MAX_COUNT);
  }

  Row row() {
    return row;
  }

  long declared() {
    return declared;
  }

  /** Moves to the next record, if there is one. */
  boolean advance() throws IOException {
    if (!skipComments()) {
      if (seen < declared) {
        throw input.error(
            "it declares " + declared + " " + records + " but has " + seen + ". Was it cut short?");
      }
      return false;
    }
    if (row.size() != recordFields
        || !(row.is(0, recordForm.charAt(0))
            || row.is(0, Character.toUpperCase(recordForm.charAt(0))))) {
      throw row.unexpected(recordForm);
    }
    if (++seen > declared) {
      throw row.error(
          "there are more "
              + records
              + " than the "
              + declared
              + " declared. Correct the \"p\" line.");
    }
    return true;
  }

  private boolean skipComments() throws IOException {
    return row.advancePast('c');
  }
}
