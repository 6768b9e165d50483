package org.stepwave.internal.lab.frame;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stepwave.internal.measure.Check;
import org.stepwave.internal.measure.QueryKind;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * What a reader must be told of a frame's trials: which queries they are, and which do not count.
 */
public final class TrialNotes {
  private TrialNotes() {}

  /**
   * The number of trials with a check. Those that a notebook measured itself are each certified or
   * have failed.
   */
  public static int count(Table trials, Check check) {
    if (isOfAnExperiment(trials)) {
      return trials.stringColumn("check").countOccurrences(check.title);
    }
    int certified = trials.booleanColumn("certified").countTrue();
    return check == Check.CERTIFIED
        ? certified
        : check == Check.FAILED ? trials.rowCount() - certified : 0;
  }

  /**
   * The frame with each row's kind of query added to a column, if it has several kinds. A figure
   * that groups by that column then takes no median across them.
   */
  public static Table withQueriesApart(Table rows, String column) {
    if (!isOfAnExperiment(rows) || column.equals("query") || Groups.by(rows, "query").size() < 2) {
      return rows;
    }
    Column<?> names = Groups.column(rows, column);
    Stream<String> apart =
        IntStream.range(0, rows.rowCount())
            .mapToObj(row -> names.getString(row) + ", " + rows.getString(row, "query"));
    return rows.copy().replaceColumn(column, StringColumn.create(names.name(), apart));
  }

  /** The sentences under a figure. There are none unless the frame is an experiment's. */
  public static String footnote(Table rows) {
    if (!isOfAnExperiment(rows)) {
      return "";
    }
    StringJoiner note = new StringJoiner(" ");
    if (rows.stringColumn("query").contains(QueryKind.FIRST.title)) {
      note.add("First queries: nothing is prepared, and nothing kept.");
    }
    if (rows.stringColumn("query").contains(QueryKind.PREPARED.title)) {
      note.add("Prepared queries: any preparation is done beforehand.");
    }
    if (count(rows, Check.CERTIFIED) == rows.rowCount()) {
      note.add("Every trial is certified.");
    }
    namesWith(rows, Check.SELF_CHECKED)
        .ifPresent(names -> note.add("Self-checked, not certified: " + names + "."));
    namesWith(rows, Check.STOPPED)
        .ifPresent(names -> note.add("Some trials were stopped at the time limit: " + names + "."));
    namesWith(rows, Check.FAILED)
        .ifPresent(names -> note.add("Some trials FAILED, and are left out: " + names + "."));
    return note.toString();
  }

  /** Any frame may have a column "query" or "check" of its own. An experiment's has all three. */
  public static boolean isOfAnExperiment(Table rows) {
    return Stream.of("prepare_ms", "query", "check").allMatch(rows::containsColumn);
  }

  private static Optional<String> namesWith(Table rows, Check check) {
    return Optional.ofNullable(Groups.by(rows, "check").get(check.title))
        .filter(some -> some.containsColumn("algorithm"))
        .map(some -> String.join("; ", Groups.by(some, "algorithm").keySet()));
  }
}
