package org.stepwave.internal.read.table;

import static org.stepwave.internal.read.table.Titles.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.advice.Setting;

/**
 * Watches a column that was given no role, for a value that shows that it would change the graph.
 *
 * @param doubt finishes "it may", and says what would settle that
 */
record Guard(int column, Predicate<String> isDoubtful, Message doubt) {
  private static final String DIRECTION =
      "(is |link |edge |flow |traffic |travel |driving )?(direction(s|al|ality)?|dir|(un)?directed|bi ?dir(ectional)?|(one|two|both) ?ways?|reversed?|reversible|symmetric|mutual|reciprocal)( flag| type| code| of travel)?|traf ?dir|dir travel";

  /** Compass points and bearings say where a street leads, and not which way it may be used. */
  private static final String BEARING =
      "(?i)(?!n$)[nsew]{1,3}b?|((north|south|east|west)[ _-]?){1,3}(bound)?|(in|out)bound|([3-9]|\\d{2,3})([.,]\\d+)?";

  private static final String BACK = "reversed?|rev|r|back|backwards?|bwd|return|opposite|ba|tf";
  private static final String FORWARD = "forwards?|fwd|outward|ab|ft";
  private static final String DEPARTURE =
      "(dep|departs?|departure|departing|leaves?|leaving)( ?(time|at|hour|minute))?( .*)?|(time of day|hour of day|start (time|hour))";

  /** Titles, each with the values under it that say that a row cannot be used. */
  private static final Map<String, String> CLOSURES =
      Map.of(
          "(is |road )?(closed|blocked|disabled|deleted|forbidden|impassable)",
          "1(\\.0)?|true|t|yes|y|x",
          "(is )?(open|active|enabled|passable|allowed)",
          "0(\\.0)?|false|f|no|n",
          "(.* )?(status|state)",
          "closed|blocked|disabled|inactive|deleted|forbidden|planned");

  /** Those for all columns that sound as if they mattered, and that the user has not settled. */
  static List<Guard> ofUnused(Columns columns, ReadSettings settings, Convention convention) {
    TableSample table = columns.table;
    Directions directions = columns.directions;
    List<Guard> guards = new ArrayList<>();
    if (settings.is(Setting.CONVENTION, "none")) {
      return guards;
    }
    if (!settings.has(Setting.DIRECTION_COLUMN)
        && !settings.is(Setting.UNDIRECTED, true)
        && !convention.saysAllOfDirection) {
      Message doubt = choose("say which way each row goes", Setting.DIRECTION_COLUMN);
      for (int column : table.titles.find(DIRECTION)) {
        if (table.values(column).stream().noneMatch(cell -> cell.matches(BEARING))
            || !table.holdsOnly(column, cell -> cell.matches(BEARING + "|n|[012]"))) {
          guards.add(new Guard(column, cell -> true, doubt));
        }
      }
      guards.addAll(on(table, "type", matching("undirected|mutual"), doubt));
      // Under car_backward, osm4routing says whether a car may go back.
      for (int column : table.titles.find(directions.areAllForward() ? ".* (" + BACK + ")" : "")) {
        String twin = Pattern.quote(quantity(table, column)) + " (" + FORWARD + ")";
        if (table.titles.first(twin) != NONE) {
          guards.add(new Guard(column, cell -> !NumberField.isWeight(cell), doubt));
        }
      }
    }
    if (!settings.has(Setting.REVERSE_WEIGHT_COLUMN) && !directions.isTwoWay) {
      String weight = quantity(table, columns.weight);
      for (int column : table.titles.find("(.* )?(" + BACK + ")( .*)?")) {
        String quantity = quantity(table, column);
        if (!quantity.isEmpty()
            && (quantity.equals(weight) || (!directions.areKnown() && Costs.isTitle(quantity)))) {
          Message doubt = choose("say what the way back weighs", Setting.REVERSE_WEIGHT_COLUMN);
          guards.add(new Guard(column, cell -> true, doubt));
        }
      }
    }
    if (!settings.has(Setting.DEPARTURE_COLUMN)
        && !settings.has(Setting.FORMAT)
        && columns.departure == NONE
        && columns.weight != NONE
        && table.own == null) {
      Message doubt = choose("say when each weight holds", Setting.DEPARTURE_COLUMN);
      guards.addAll(on(table, DEPARTURE, DecimalMark::isNumber, doubt));
    }
    if (!settings.has(Setting.CONVENTION)) {
      Message doubt =
          Message.of(
              "say that the row is closed. Take such rows out, or keep them with %s.",
              Setting.CONVENTION.to(convention.name));
      CLOSURES.forEach((title, cells) -> guards.addAll(on(table, title, matching(cells), doubt)));
    }
    return guards.stream()
        .filter(guard -> !columns.isUsed(guard.column))
        .sorted(Comparator.comparing(Guard::column))
        .toList();
  }

  void check(Fields row, TableSample table) {
    String cell = row.text(column);
    if (!cell.isEmpty() && isDoubtful.test(cell) && !MissingValues.isMark(cell)) {
      throw row.error(
          "the column %s has %s, so it may %s", table.name(column), Message.quote(cell), doubt);
    }
  }

  private static List<Guard> on(
      TableSample table, String title, Predicate<String> test, Message doubt) {
    return table.titles.find(title).stream().map(at -> new Guard(at, test, doubt)).toList();
  }

  static Message choose(String what, Setting role) {
    return Message.of(
        "%s. Name it with %s, or give %s.", what, role, role.to(ReadSettings.NO_COLUMN));
  }

  private static Predicate<String> matching(String values) {
    return Pattern.compile(values, Pattern.CASE_INSENSITIVE).asMatchPredicate();
  }

  /** A title's words without those for a direction. */
  private static String quantity(TableSample table, int column) {
    String words = table.titles.words(column);
    return words.replaceFirst("\\b(" + BACK + "|" + FORWARD + ")\\b ?", "").strip();
  }
}
