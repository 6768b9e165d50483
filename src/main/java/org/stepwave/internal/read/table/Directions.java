package org.stepwave.internal.read.table;

import static org.stepwave.internal.read.table.Titles.NONE;

import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stepwave.internal.advice.Setting;
import org.stepwave.internal.read.table.Totals.Count;

/**
 * Which arcs a row stands for. It has an arc in a direction unless its {@link #direction} rules
 * that out, or a negative number in that direction's <em>gate</em> column says that there is none.
 */
final class Directions {
  final DirectionColumn direction;

  /** The column that weighs the way back. It is the weight's own, unless the table has a second. */
  final int reverseWeight;

  final int forwardGate;
  final int backwardGate;

  /** Whether a row can be used backwards, if no column says which way it goes. */
  final boolean isTwoWay;

  /** A column such as "oneway", if only the rows can show how a two-way street is listed. */
  final int oneWay;

  private final int weight;
  private final TableSample table;
  private final Convention convention;
  private final boolean undirected;

  Directions(
      TableSample table,
      ReadSettings settings,
      Convention convention,
      DirectionColumn direction,
      int weight) {
    this.weight = weight;
    this.table = table;
    this.convention = convention;
    this.direction = direction;
    undirected = settings.is(Setting.UNDIRECTED, true);
    boolean findsReverse = !settings.has(Setting.REVERSE_WEIGHT_COLUMN);
    int twin =
        table.chosen(
            settings, Setting.REVERSE_WEIGHT_COLUMN, () -> twinOf(table, convention, weight));
    // A weight without a twin, such as a length, serves both ways, and the costs say which exist.
    boolean gates = convention.negativeIsNoArc;
    int reverseCost = gates && twin == NONE ? findReverseCost() : NONE;
    int cost = twinOf(table, convention, reverseCost);
    if (findsReverse && cost == NONE && weight != NONE && twin == NONE) {
      twin = reverseCost;
    }
    reverseWeight = twin == NONE ? weight : twin;
    forwardGate = !gates ? NONE : cost == NONE ? weight : cost;
    backwardGate = !gates ? NONE : twin != NONE || !findsReverse ? twin : reverseCost;
    isTwoWay = twin != NONE || backwardGate != NONE;
    boolean isSettled =
        settings.has(Setting.CONVENTION) || settings.has(Setting.DIRECTION_COLUMN) || undirected;
    boolean mayBeEither =
        convention.name.equals("osmnx") || convention.tool.equals("OpenStreetMap");
    oneWay = mayBeEither && !isSettled ? table.titles.first("(is )?one ?way") : NONE;
  }

  /** Whether each row is one arc from its source to its target, with nothing to look out for. */
  boolean areAllForward() {
    return !areKnown() && forwardGate == NONE && oneWay == NONE;
  }

  /** Whether the table says of each row if it has a way back. */
  boolean areKnown() {
    return direction.column != NONE || isTwoWay;
  }

  /** The column that has a column's quantity for a row's way back. It may be the same one. */
  int wayBackOf(int column) {
    int twin = column == weight ? reverseWeight : twinOf(table, convention, column);
    return twin == NONE ? column : twin;
  }

  /** Refuses a table whose two-way rows are paired if its convention says not, or the reverse. */
  void checkOpposites(Totals total) {
    boolean arePaired = !total.has(Count.IMBALANCE);
    if (convention.listsEachDirection
        ? !arePaired
        : arePaired && total.has(Count.IMBALANCE_OF_WEIGHTS)) {
      String fault =
          arePaired
              ? "has an opposite row, and some of those weigh otherwise"
              : "would have an opposite row in OSMnx, and some have none";
      throw table.error(
          "each row that %s calls two-way %s. If each street has one row, give %s; if each direction has its own, %s.",
          table.name(oneWay), fault, Setting.CONVENTION.to("osm"), Setting.CONVENTION.to("osmnx"));
    }
  }

  /** How direction was understood, in words. */
  String explain() {
    Convention ruling = direction.column == NONE ? convention : direction.convention;
    boolean hasRule =
        !ruling.explanation.isEmpty() && (direction.column != NONE || ruling.ways.isEmpty());
    if (!hasRule && direction.column != NONE && !undirected) {
      return "each row says whether it is directed";
    }
    String tool = ruling.tool.isEmpty() ? "" : "as in " + ruling.tool + ", ";
    String rule = tool + ruling.explanation + (undirected ? "; and then every arc is two-way" : "");
    return hasRule
        ? rule
        : isTwoWay || undirected ? "every row is two-way" : "every row is one-way";
  }

  /** The column with the same quantity for the other direction. */
  static int twinOf(TableSample table, Convention convention, int column) {
    String words = table.titles.words(column);
    String forward = convention.forwardTitle(words);
    IntPredicate isBack = other -> convention.forwardTitle(table.titles.words(other)).equals(words);
    IntStream all = IntStream.range(0, words.isEmpty() ? 0 : table.titles.size());
    return forward.isEmpty()
        ? all.filter(isBack).findFirst().orElse(NONE)
        : table.titles.first(Pattern.quote(forward));
  }

  /** The twin of the convention's own weight, whether or not the table has that. */
  private int findReverseCost() {
    return table.all().stream()
        .filter(
            column ->
                convention.forwardTitle(table.titles.words(column)).startsWith(convention.weight))
        .min(Comparator.comparing(column -> table.titles.words(column).length()))
        .orElse(NONE);
  }
}
