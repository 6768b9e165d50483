package org.stepwave.io;

import static org.stepwave.internal.advice.Setting.CONVENTION;
import static org.stepwave.internal.advice.Setting.ENCODING;
import static org.stepwave.internal.advice.Setting.FORMAT;

import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Internal;
import org.stepwave.internal.advice.Setting;
import org.stepwave.internal.read.format.Format;
import org.stepwave.internal.read.table.Convention;
import org.stepwave.internal.read.table.Fields;
import org.stepwave.internal.read.table.ReadSettings;

/**
 * Settles what a file leaves open. Each method returns a changed copy. An option that does not
 * apply to a file is refused when it is read.
 *
 * <pre>{@code
 * Graphs.read(file, ReadOptions.defaults().sourceColumn("station").weightColumn("minutes"));
 * }</pre>
 *
 * <p>A column is given by its title, in any case, or by its number, from 1.
 */
public final class ReadOptions {
  private final ReadSettings settings;

  private ReadOptions(ReadSettings settings) {
    this.settings = settings;
  }

  /** Leaves everything to be told from the file. */
  public static ReadOptions defaults() {
    return new ReadOptions(ReadSettings.DEFAULTS);
  }

  /**
   * Names the format: {@code dimacs}, {@code edges}, {@code graphml}, {@code matrix}, {@code
   * matrix-market}, {@code metis}, {@code networkx}, {@code profiles}, {@code stepwave}, {@code
   * tntp} or {@code wsg}.
   */
  public ReadOptions format(String name) {
    return with(Setting.FORMAT, name);
  }

  /** Names the encoding, such as windows-1252, of a text that is not UTF-8 and has no mark. */
  public ReadOptions encoding(String name) {
    return with(Setting.ENCODING, name);
  }

  /** Chooses a workbook's sheet by its name. */
  public ReadOptions sheet(String name) {
    return with(Setting.SHEET, name);
  }

  /** Lets every arc be used in both directions. */
  public ReadOptions undirected() {
    return with(Setting.UNDIRECTED, true);
  }

  /** Chooses the column of the vertices that the arcs leave. */
  public ReadOptions sourceColumn(String column) {
    return with(Setting.SOURCE_COLUMN, column);
  }

  /** Chooses the column of the vertices that the arcs lead to. */
  public ReadOptions targetColumn(String column) {
    return with(Setting.TARGET_COLUMN, column);
  }

  /** Chooses the column of the weights. With {@code none}, every weight is 1. */
  public ReadOptions weightColumn(String column) {
    return with(Setting.WEIGHT_COLUMN, column);
  }

  /** Chooses the column that weighs each row's way back. With {@code none}, the table has none. */
  public ReadOptions reverseWeightColumn(String column) {
    return with(Setting.REVERSE_WEIGHT_COLUMN, column);
  }

  /** Chooses the column that says which way each row may be used, or {@code none}. */
  public ReadOptions directionColumn(String column) {
    return with(Setting.DIRECTION_COLUMN, column);
  }

  /** Chooses the column of the times at which the weights hold, or {@code none}. */
  public ReadOptions departureColumn(String column) {
    return with(Setting.DEPARTURE_COLUMN, column);
  }

  /**
   * Names the tool whose conventions a table follows: {@code pgrouting}, {@code osmnx}, {@code
   * dodgr}, {@code osm4routing}, {@code gmns}, {@code gtfs}, {@code aequilibrae}, {@code
   * geofabrik}, {@code osm}, {@code gephi} or {@code neo4j}. With {@code none}, each row is one arc
   * from its source to its target.
   */
  public ReadOptions convention(String name) {
    return with(Setting.CONVENTION, name);
  }

  /** Drops the rows with a missing id or weight, which are otherwise refused, and logs that. */
  public ReadOptions skipMissing() {
    return with(Setting.SKIP_MISSING, true);
  }

  /** Names more texts that mark a missing value wherever they stand, such as -999. */
  public ReadOptions missing(String... marks) {
    return with(Setting.MISSING, marks);
  }

  /**
   * Says whether a table's ids are meant as they are written. If they are not, NA is missing, and
   * 7.0 among whole numbers is 7. By default they are only in Stepwave's own files.
   */
  public ReadOptions literalIds(boolean literal) {
    return with(Setting.LITERAL_IDS, literal);
  }

  /** Takes the zeros of a matrix that stores every cell for arcs of weight 0. */
  public ReadOptions keepZeros() {
    return with(Setting.KEEP_ZEROS, true);
  }

  /** Lets paths pass through the zones of a TNTP network. */
  public ReadOptions throughZones() {
    return with(Setting.THROUGH_ZONES, true);
  }

  /** Declines arc ids, which saves 4 bytes an arc, and with them any further columns. */
  public ReadOptions withoutArcIds() {
    return with(Setting.WITHOUT_ARC_IDS, true);
  }

  /**
   * Keeps some more of a table's columns, so that they can be added up along paths. Each takes 8
   * bytes a row. A cell that is neither a number nor missing is refused.
   */
  public ReadOptions keepColumns(String... columns) {
    return with(Setting.KEEP_COLUMNS, columns);
  }

  /**
   * Keeps every column whose first rows hold numbers, unless {@link #keepColumns} names some. Any
   * other text further down counts as missing.
   */
  public ReadOptions keepAllColumns() {
    return with(Setting.KEEP_ALL_COLUMNS, true);
  }

  /** Says whether a table has a row of titles. */
  public ReadOptions header(boolean present) {
    return with(Setting.HEADER, present);
  }

  /** Says whether a point or a comma sets off the decimals, for numbers such as 1,234. */
  public ReadOptions decimalMark(char mark) {
    return with(Setting.DECIMAL_MARK, String.valueOf(mark));
  }

  /** A copy with any setting. Null leaves it as it is, and so does an empty array. */
  @Internal
  public ReadOptions with(Setting setting, @Nullable Object value) {
    if (value instanceof String[] texts) {
      return texts.length == 0 ? this : with(setting, Stream.of(texts).map(Fields::tidy).toList());
    }
    return value == null
        ? this
        : new ReadOptions(
            settings.with(setting, value instanceof String text ? checked(setting, text) : value));
  }

  @Internal
  public ReadSettings settings() {
    return settings;
  }

  private static String checked(Setting setting, String text) {
    if (setting == Setting.DECIMAL_MARK && !text.equals(".") && !text.equals(",")) {
      throw new InputException("The decimal mark is \".\" or \",\", not \"" + text + "\".");
    }
    return switch (setting) {
      case FORMAT -> Format.named(text).title;
      case CONVENTION -> Convention.checkName(text);
      case ENCODING -> charsetNamed(text);
      default -> Fields.tidy(text);
    };
  }

  /** Python's utf-8-sig, latin-1 and utf_16 are known to Java by other spellings. */
  private static String charsetNamed(String name) {
    try {
      return Charset.forName(
              name.replaceFirst("(?i)[-_]sig$", "")
                  .replaceFirst("(?i)(?<=^latin|16|32)[-_]", "")
                  .replaceFirst("(?i)^utf_", "utf-"))
          .name();
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "There is no encoding \"" + name + "\". Some are UTF-16LE, windows-1252 and Shift_JIS.");
    }
  }
}
