package org.stepwave.io;

import java.text.Normalizer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;

/**
 * Settles what a file leaves open. Each method returns a changed copy.
 *
 * <pre>{@code
 * Graphs.read(file, ReadOptions.defaults().sourceColumn("station").weightColumn("minutes"));
 * }</pre>
 *
 * <p>A column is given by its title, in any case, or by its number, from 1.
 */
public final class ReadOptions {
  static final String NO_COLUMN = "none";

  @Nullable Format format;
  boolean undirected;
  @Nullable String sourceColumn;
  @Nullable String targetColumn;
  @Nullable String weightColumn;
  @Nullable Boolean header;
  @Nullable DecimalMark decimalMark;

  private ReadOptions() {}

  /** Leaves everything to be told from the file. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  /**
   * Names the format: {@code dimacs}, {@code edges}, {@code matrix-market}, {@code metis}, {@code
   * profiles} or {@code wsg}.
   */
  public ReadOptions format(String name) {
    return with(copy -> copy.format = Format.named(name));
  }

  /** Lets every arc be used in both directions. */
  public ReadOptions undirected() {
    return with(copy -> copy.undirected = true);
  }

  /** Chooses the column of the vertices that the arcs leave. */
  public ReadOptions sourceColumn(String column) {
    return with(copy -> copy.sourceColumn = composed(column));
  }

  /** Chooses the column of the vertices that the arcs lead to. */
  public ReadOptions targetColumn(String column) {
    return with(copy -> copy.targetColumn = composed(column));
  }

  /** Chooses the column of the weights. With {@code none}, every weight is 1. */
  public ReadOptions weightColumn(String column) {
    return with(copy -> copy.weightColumn = composed(column));
  }

  /** Says whether a table has a row of titles. */
  public ReadOptions header(boolean present) {
    return with(copy -> copy.header = present);
  }

  /** Says whether a point or a comma sets off the decimals, for numbers such as 1,234. */
  public ReadOptions decimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InputException("The decimal mark is \".\" or \",\", not \"" + mark + "\".");
    }
    return with(copy -> copy.decimalMark = mark == '.' ? DecimalMark.POINT : DecimalMark.COMMA);
  }

  /** Whether something is set that only a table has. */
  boolean isForTables() {
    return sourceColumn != null
        || targetColumn != null
        || weightColumn != null
        || header != null
        || decimalMark != null;
  }

  /** Titles are read with their accents composed. */
  private static String composed(String title) {
    return Normalizer.normalize(title, Normalizer.Form.NFC);
  }

  private ReadOptions with(Consumer<ReadOptions> change) {
    ReadOptions copy = new ReadOptions();
    copy.format = format;
    copy.undirected = undirected;
    copy.sourceColumn = sourceColumn;
    copy.targetColumn = targetColumn;
    copy.weightColumn = weightColumn;
    copy.header = header;
    copy.decimalMark = decimalMark;
    change.accept(copy);
    return copy;
  }
}
