package org.stepwave.internal.read.table;

import static org.stepwave.internal.read.table.Titles.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.advice.Setting;
import org.stepwave.internal.store.VertexIds;

/** Which of a table's columns holds what. This is the one place where titles get their roles. */
public final class Columns {
  private static final String DEPARTURES =
      "departure ?time( .*)?|time of departure|departure (s|sec|seconds|min|minutes|h|hours?)";

  public final int source;
  public final int target;
  public final int weight;
  final int departure;
  final Directions directions;
  final Convention convention;
  final List<Guard> guards = new ArrayList<>();
  final TableSample table;
  private final ReadSettings settings;

  public Columns(TableSample table, ReadSettings settings) {
    this(table, settings, NONE);
  }

  /** The same for a format that says in a column whether each edge is directed. */
  public Columns(TableSample table, ReadSettings settings, int declaredDirection) {
    this.table = table;
    this.settings = settings;
    convention = Convention.of(table, settings);
    Ends ends = Ends.of(table, settings, convention);
    source = ends.source();
    target = ends.target();
    departure = table.chosen(settings, Setting.DEPARTURE_COLUMN, this::findDeparture);
    DirectionColumn direction = new DirectionColumn(table, settings, convention, declaredDirection);
    weight = table.chosen(settings, Setting.WEIGHT_COLUMN, () -> findWeight(direction));
    directions = new Directions(table, settings, convention, direction, weight);
    check();
    guards.addAll(Guard.ofUnused(this, settings, convention));
    if (!settings.has(Setting.CONVENTION)
        && !settings.has(Setting.MISSING)
        && !convention.negativeIsNoArc
        && isLikePgRouting()
        && weight == table.titles.first("cost")) {
      Message doubt =
          Message.of(
              "close the road, as in pgRouting. If it does, give %s; if it is a cost, %s.",
              Setting.CONVENTION.to("pgrouting"), Setting.CONVENTION.to(convention.name));
      guards.add(new Guard(weight, cell -> cell.startsWith("-"), doubt));
    }
  }

  /** Whether each row is one arc with the weight in its third column, whatever the rest hold. */
  public boolean arePlain() {
    return source == 0
        && target == 1
        && weight == 2
        && departure == NONE
        && guards.isEmpty()
        && directions.areAllForward();
  }

  boolean isUsed(int column) {
    return List.of(source, target, departure, weight, directions.reverseWeight).contains(column)
        || List.of(directions.direction.column, directions.direction.back).contains(column);
  }

  /** The number of fields that a row needs. */
  public int needed() {
    return 1 + Math.max(Math.max(source, target), Math.max(departure, weight));
  }

  /** What goes before the ids of one end, if each end has its own set of ids. */
  String idPrefix(int end) {
    String space = table.titles.idSpace(end);
    boolean shared = table.titles.idSpace(source).equals(table.titles.idSpace(target));
    return shared || space.isEmpty() || settings.is(Setting.CONVENTION, "none") ? "" : space + ":";
  }

  @Override
  public String toString() {
    StringJoiner all = new StringJoiner(", ");
    all.add("source is " + table.name(source)).add("target is " + table.name(target));
    if (departure != NONE) {
      all.add("departure is " + table.name(departure));
    }
    all.add(weight == NONE ? "every weight is 1" : "weight is " + table.name(weight));
    if (directions.reverseWeight != weight) {
      all.add("the way back is " + table.name(directions.reverseWeight));
    }
    if (directions.direction.column != NONE) {
      all.add("direction is " + table.name(directions.direction.column));
    }
    return all.toString();
  }

  /** Without a reverse_cost, its tables have titles that others' have too. */
  private boolean isLikePgRouting() {
    return Stream.of("[gf]?id|ogc fid|(edge|osm) id", "source", "target", "cost")
        .allMatch(title -> table.titles.first(title) != NONE);
  }

  private void check() {
    if ((settings.is(Setting.FORMAT, "profiles") || departure != NONE)
        && (departure == NONE || weight == NONE)) {
      throw table.error(
          "expected \"source,target,departure,weight\" for the header of time-dependent costs. Name other titles with %s and %s. If the costs are fixed, give %s.",
          Setting.DEPARTURE_COLUMN,
          Setting.WEIGHT_COLUMN,
          Setting.DEPARTURE_COLUMN.to(ReadSettings.NO_COLUMN));
    }
    if (departure != NONE && table.own != null) {
      throw table.error(
          "time-dependent costs are read from a table, and not from this. Save the edges as CSV.");
    }
    if (weight == NONE && !settings.has(Setting.WEIGHT_COLUMN) && directions.isTwoWay) {
      throw table.error(
          "a column weighs the way back, and none the way forward. Name that with %s, or give %s.",
          Setting.WEIGHT_COLUMN, Setting.WEIGHT_COLUMN.to(ReadSettings.NO_COLUMN));
    }
    List<Integer> used =
        Stream.of(source, target, weight, departure, directions.direction.column)
            .filter(column -> column != NONE)
            .toList();
    if (Set.copyOf(used).size() < used.size()
        || List.of(source, target).contains(directions.reverseWeight)) {
      throw table.error(
          "one column cannot serve twice: %s. Choose with %s and %s.",
          this, Setting.SOURCE_COLUMN, Setting.WEIGHT_COLUMN);
    }
    if (mayStartWithAnIndex()) {
      throw table.error(
          "it has no titles, and column 1 has another number in each row, so that may be an index and not the source. Choose with %s and %s.",
          Setting.SOURCE_COLUMN, Setting.WEIGHT_COLUMN);
    }
  }

  /** Rows of "tail head weight" may have more after them, or an index before. */
  private boolean mayStartWithAnIndex() {
    List<String> first = table.values(0);
    Predicate<String> isWhole = cell -> VertexIds.asNumber(cell).orElse(-1) >= 0;
    return !table.hasHeader()
        && table.rowNames == 0
        && table.width > 3
        && !settings.has(Setting.SOURCE_COLUMN)
        && first.size() > 1
        && Set.copyOf(first).size() == first.size()
        && table.holdsOnly(0, isWhole)
        && table.holdsOnly(2, isWhole)
        && !Costs.areTimeStamps(table, 3);
  }

  /** "departure_time" counts only over numbers, and beside a cost that is no length. */
  private int findDeparture() {
    if (table.own != null || settings.is(Setting.FORMAT, "edges")) {
      return NONE;
    }
    List<Integer> lengths = table.titles.find(".*(length|dist|km|miles).*");
    boolean isSettled =
        settings.has(Setting.WEIGHT_COLUMN) || settings.is(Setting.CONVENTION, "none");
    boolean mayBeTimed =
        settings.is(Setting.FORMAT, "profiles")
            || !(isSettled || lengths.containsAll(Costs.titled(table.titles)));
    return Stream.concat(
            table.titles.find("departure").stream(),
            table.titles.find(DEPARTURES).stream()
                .filter(column -> mayBeTimed && table.holdsOnly(column, DecimalMark::isNumber)))
        .filter(column -> column != source && column != target)
        .findFirst()
        .orElse(NONE);
  }

  private int findWeight(DirectionColumn direction) {
    List<Integer> free = new ArrayList<>(table.all().subList(table.rowNames, table.width));
    int reverse = table.chosen(settings, Setting.REVERSE_WEIGHT_COLUMN, () -> NONE);
    free.removeAll(List.of(source, target, departure, direction.column, reverse));
    free.removeIf(column -> !convention.forwardTitle(table.titles.words(column)).isEmpty());
    int third = table.rowNames + 2;
    boolean isThird = Ends.goByPosition(table, settings) && Math.max(source, target) < third;
    String usual = isLikePgRouting() ? "cost" : convention.weight;
    return Costs.find(table, usual, free, isThird ? third : NONE, guards);
  }
}
