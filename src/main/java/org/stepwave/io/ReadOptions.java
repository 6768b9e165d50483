package org.stepwave.io;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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
  private final Map<String, Object> settings;

  private ReadOptions(Map<String, Object> settings) {
    this.settings = settings;
  }

  /** Leaves everything to be told from the file. */
  public static ReadOptions defaults() {
    return new ReadOptions(Map.of());
  }

  /**
   * Names the format: {@code dimacs}, {@code edges}, {@code graphml}, {@code matrix}, {@code
   * matrix-market}, {@code metis}, {@code networkx}, {@code profiles}, {@code stepwave}, {@code
   * tntp} or {@code wsg}.
   */
  public ReadOptions format(String name) {
    return with("FORMAT", name);
  }

  /** Names the encoding, such as windows-1252, of a text that is not UTF-8 and has no mark. */
  public ReadOptions encoding(String name) {
    return with("ENCODING", name);
  }

  /** Chooses a workbook's sheet by its name. */
  public ReadOptions sheet(String name) {
    return with("SHEET", name);
  }

  /** Lets every arc be used in both directions. */
  public ReadOptions undirected() {
    return with("UNDIRECTED", true);
  }

  /** Chooses the column of the vertices that the arcs leave. */
  public ReadOptions sourceColumn(String column) {
    return with("SOURCE_COLUMN", column);
  }

  /** Chooses the column of the vertices that the arcs lead to. */
  public ReadOptions targetColumn(String column) {
    return with("TARGET_COLUMN", column);
  }

  /** Chooses the column of the weights. With {@code none}, every weight is 1. */
  public ReadOptions weightColumn(String column) {
    return with("WEIGHT_COLUMN", column);
  }

  /** Chooses the column that weighs each row's way back. With {@code none}, the table has none. */
  public ReadOptions reverseWeightColumn(String column) {
    return with("REVERSE_WEIGHT_COLUMN", column);
  }

  /** Chooses the column that says which way each row may be used, or {@code none}. */
  public ReadOptions directionColumn(String column) {
    return with("DIRECTION_COLUMN", column);
  }

  /** Chooses the column of the times at which the weights hold, or {@code none}. */
  public ReadOptions departureColumn(String column) {
    return with("DEPARTURE_COLUMN", column);
  }

  /**
   * Names the tool whose conventions a table follows: {@code pgrouting}, {@code osmnx}, {@code
   * dodgr}, {@code osm4routing}, {@code gmns}, {@code gtfs}, {@code aequilibrae}, {@code
   * geofabrik}, {@code osm}, {@code gephi} or {@code neo4j}. With {@code none}, each row is one arc
   * from its source to its target.
   */
  public ReadOptions convention(String name) {
    return with("CONVENTION", name);
  }

  /** Drops the rows with a missing id or weight, which are otherwise refused, and logs that. */
  public ReadOptions skipMissing() {
    return with("SKIP_MISSING", true);
  }

  /** Names more texts that mark a missing value wherever they stand, such as -999. */
  public ReadOptions missing(String... marks) {
    return with("MISSING", List.of(marks));
  }

  /**
   * Says whether a table's ids are meant as they are written. If they are not, NA is missing, and
   * 7.0 among whole numbers is 7. By default they are only in Stepwave's own files.
   */
  public ReadOptions literalIds(boolean literal) {
    return with("LITERAL_IDS", literal);
  }

  /** Takes the zeros of a matrix that stores every cell for arcs of weight 0. */
  public ReadOptions keepZeros() {
    return with("KEEP_ZEROS", true);
  }

  /** Lets paths pass through the zones of a TNTP network. */
  public ReadOptions throughZones() {
    return with("THROUGH_ZONES", true);
  }

  /** Declines arc ids, which saves 4 bytes an arc, and with them any further columns. */
  public ReadOptions withoutArcIds() {
    return with("WITHOUT_ARC_IDS", true);
  }

  /**
   * Keeps some more of a table's columns, so that they can be added up along paths. Each takes 8
   * bytes a row. A cell that is neither a number nor missing is refused.
   */
  public ReadOptions keepColumns(String... columns) {
    return with("KEEP_COLUMNS", List.of(columns));
  }

  /**
   * Keeps every column whose first rows hold numbers, unless {@link #keepColumns} names some. Any
   * other text further down counts as missing.
   */
  public ReadOptions keepAllColumns() {
    return with("KEEP_ALL_COLUMNS", true);
  }

  /** Says whether a table has a row of titles. */
  public ReadOptions header(boolean present) {
    return with("HEADER", present);
  }

  /** Says whether a point or a comma sets off the decimals, for numbers such as 1,234. */
  public ReadOptions decimalMark(char mark) {
    return with("DECIMAL_MARK", String.valueOf(mark));
  }

  /** What has been set, by names such as {@code WEIGHT_COLUMN}. */
  public Map<String, Object> asMap() {
    return Collections.unmodifiableMap(settings);
  }

  private ReadOptions with(String setting, Object value) {
    Map<String, Object> copy = new TreeMap<>(settings);
    copy.put(setting, value);
    return new ReadOptions(copy);
  }
}
