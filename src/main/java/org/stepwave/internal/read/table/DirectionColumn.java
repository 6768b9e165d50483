package org.stepwave.internal.read.table;

import static org.stepwave.internal.read.table.Titles.NONE;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.advice.Setting;

/** The column that says which way each row goes, if there is one, and what its values mean. */
final class DirectionColumn {
  /** Words that can mean only one thing, under a title such as "direction". */
  private static final String PLAIN_WORDS = "(?i)both|backward|two-?way|undirected|<->|↔";

  final int column;

  /** The column that says the same for the way back. It is nearly always the same one. */
  final int back;

  /** The convention whose values the column holds. */
  final Convention convention;

  /** The columns that decide a row whose direction is blank, and the values by which they do. */
  final Map<Integer, Set<String>> oneWayIfBlank = new TreeMap<>();

  private final TableSample table;
  private final ReadSettings settings;

  /**
   * Finds the column.
   *
   * @param declared the column in which a format says whether each edge is directed, if any
   */
  DirectionColumn(TableSample table, ReadSettings settings, Convention ofTable, int declared) {
    this.table = table;
    this.settings = settings;
    int own = table.titles.first(ofTable.direction);
    boolean isNamed = settings.has(Setting.CONVENTION) && !ofTable.direction.isEmpty();
    int found = own != NONE || isNamed ? own : findOther(ofTable, declared);
    column = table.chosen(settings, Setting.DIRECTION_COLUMN, () -> found);
    if (isNamed
        && !settings.has(Setting.DIRECTION_COLUMN)
        && table.titles.find(ofTable.direction).size() != 1) {
      throw table.error(
          "it does not have one column with %s's title for the direction. Name it with %s.",
          ofTable.tool, Setting.DIRECTION_COLUMN);
    }
    convention =
        column == own || isNamed
            ? ofTable
            : column == declared ? Convention.DECLARED : Convention.forDirection(table, column);
    int twin = Directions.twinOf(table, convention, column);
    back = twin == NONE ? column : twin;
    convention.oneWayIfBlank.forEach(
        (title, values) -> oneWayIfBlank.put(table.titles.first(title), values));
    oneWayIfBlank.remove(NONE);
  }

  /** Which way a row goes, or null if that is missing. */
  @Nullable Way wayOf(Fields row, MissingValues missing) {
    Way way = wayIn(row, column, missing);
    Way other = back == column ? way : wayIn(row, back, missing);
    return way == null || other == null ? null : Way.of(way.goesForward(), other.goesBack());
  }

  private int findOther(Convention ofTable, int declared) {
    return table.titles.find("direction|dir").stream()
        .filter(other -> !ofTable.saysAllOfDirection)
        .filter(other -> table.values(other).stream().anyMatch(cell -> cell.matches(PLAIN_WORDS)))
        .findFirst()
        .orElse(declared);
  }

  private @Nullable Way wayIn(Fields row, int field, MissingValues missing) {
    if (missing.isChosen(row, field)) {
      return null;
    }
    String value = row.text(field);
    if (value.isEmpty() || MissingValues.isMark(value)) {
      boolean isImplied =
          oneWayIfBlank.entrySet().stream()
              .anyMatch(other -> other.getValue().contains(row.text(other.getKey())));
      return isImplied ? Way.FORWARD : convention.blank;
    }
    if ((value.equals("F") || value.equals("T"))
        && convention.name.equals("osm")
        && !settings.has(Setting.CONVENTION)) {
      throw row.error(
          "%s in %s may be false or true, or Geofabrik's forward or backward. Give %s or %s.",
          Message.quote(value),
          table.name(field),
          Setting.CONVENTION.to("osm"),
          Setting.CONVENTION.to("geofabrik"));
    }
    Way way = convention.ways.get(Convention.plain(value));
    if (way == null) {
      throw row.error(
          "the direction %s in %s is none of %s. Say how the column is meant with %s or %s, or drop such rows with %s and %s.",
          Message.quote(value),
          table.name(field),
          String.join(", ", convention.ways.keySet()),
          Setting.CONVENTION,
          Setting.DIRECTION_COLUMN,
          Setting.MISSING.to(value),
          Setting.SKIP_MISSING.to(true));
    }
    return way;
  }
}
