package org.stepwave.internal.read.table;

import static org.stepwave.internal.advice.Setting.WEIGHT_COLUMN;
import static org.stepwave.internal.read.table.Titles.NONE;

import java.util.ArrayList;
import java.util.List;
import org.stepwave.internal.advice.Message;

/** Finds the column of the weights. A title names a cost if it is one or a unit, as a whole. */
public final class Costs {
  private static final String UNIT =
      "km|kms|(kilo)?met(re|er)s?|miles?|mi|feet|yards?|ms|secs?|seconds?|mins|minutes?|hrs?|hours?|days|eur|euros?|usd|gbp|chf";

  /** These are units or costs only after a cost, or over the only column of numbers. */
  private static final String SHORT = "[dhms]|min|ft|nm";

  /** Nearly any word may say what sort of cost it is, but few what sort of time or weight. */
  private static final String NOUN =
      "((?!max|min(imum)? length|vehicle|limit|rev|back|return)\\w+ ){0,2}(costs?|distance|dist|duration|length|leng?|impedance)"
          + "|((total|avg|average|mean|min|minimum|edge|link|arc) )?"
          + "(((travel|trip|journey|driv(e|ing)|walk(ing)?|cycl(e|ing)|bike|car|rid(e|ing)|flight|transit|transfer|traversal|free ?flow|run(ning)?|wait(ing)?|lead) ?)?time)"
          + "|((edge|link|arc) )?weights?|w";

  private static final String TITLE =
      "(ab )?(%s)( (avg|mean))?(( in)? (%s|%s))?( (ab|forward|fwd))?|(total |travel )?(%s)"
          .formatted(NOUN, UNIT, SHORT, UNIT);

  /** Numbers under these titles are not weights. */
  private static final String LABELS =
      "[fg]id|osmid|(.* )?(id|type|class|mode)|index( level \\d+)?|key|label|unnamed \\d+|time ?stamp|date";

  private Costs() {}

  /** Whether a title names a cost. */
  public static boolean isTitle(String title) {
    return !titled(new Titles(List.of(title))).isEmpty();
  }

  static List<Integer> titled(Titles titles) {
    return titles.find(TITLE);
  }

  /** Whether a column holds Unix times of these decades, which are no costs whatever its title. */
  static boolean areTimeStamps(TableSample table, int column) {
    return table.holdsOnly(column, Costs::isTimeStamp)
        && !table.holdsOnly(column, cell -> cell.endsWith("0000"));
  }

  static boolean isTimeStamp(String cell) {
    return cell.length() >= 9 && cell.matches("([6-9]|1\\d)\\d{8}(\\d{3})?(\\.\\d++)?");
  }

  /**
   * The weights' column among those that have no other role, or {@link Titles#NONE}.
   *
   * @param usual the title that wins over other costs than "weight", or the empty text
   * @param third the column that is the weight by its position, if any
   * @param guards gets one for each cost that is passed over as empty
   */
  static int find(
      TableSample table, String usual, List<Integer> free, int third, List<Guard> guards) {
    Titles titles = table.titles;
    List<Integer> costs = new ArrayList<>(titled(titles));
    costs.retainAll(free);
    costs.removeIf(column -> titles.words(column).endsWith("time") && areTimeStamps(table, column));
    // Units are what is measured beside a plain "cost", and its rivals only beside another word.
    List<Integer> units = titles.find(UNIT);
    boolean hasOneWord = costs.stream().filter(column -> !units.contains(column)).count() == 1;
    for (String title : List.of("weight", usual, usual + " .*", hasOneWord ? "cost" : "")) {
      List<Integer> found = titles.find(title).stream().filter(costs::contains).toList();
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    List<Integer> filled = costs.stream().filter(column -> mayBeWeights(table, column)).toList();
    List<Integer> rivals = filled.isEmpty() ? costs : filled;
    if (rivals.size() == 1) {
      Message doubt =
          Message.of(
              "be the weight, and not %s. Choose with %s.",
              table.name(rivals.get(0)), WEIGHT_COLUMN);
      costs.stream()
          .filter(column -> !rivals.contains(column))
          .forEach(column -> guards.add(new Guard(column, NumberField::isWeight, doubt)));
      return rivals.get(0);
    }
    if (rivals.isEmpty() && free.contains(third)) {
      return areTimeStamps(table, third)
          ? refuse(table, List.of(third), " Those are like Unix times.")
          : third;
    }
    List<Integer> labels = titles.find(LABELS);
    List<Integer> others = free.stream().filter(column -> !labels.contains(column)).toList();
    List<Integer> numbers = others.stream().filter(column -> mayBeWeights(table, column)).toList();
    boolean isUnit = numbers.size() == 1 && titles.find(SHORT).containsAll(numbers);
    if (rivals.isEmpty() && (numbers.isEmpty() || isUnit)) {
      Message doubt = Guard.choose("be the weight", WEIGHT_COLUMN);
      others.stream()
          .filter(column -> table.values(column).isEmpty())
          .forEach(column -> guards.add(new Guard(column, NumberField::isWeight, doubt)));
      return numbers.isEmpty() ? NONE : numbers.get(0);
    }
    return refuse(table, rivals.isEmpty() ? numbers : rivals, "");
  }

  private static int refuse(TableSample table, List<Integer> candidates, String more) {
    throw table.error(
        "it does not say which column is the weight. Choose among %s with %s, or give %s.%s",
        table.names(candidates), WEIGHT_COLUMN, WEIGHT_COLUMN.to(ReadSettings.NO_COLUMN), more);
  }

  /** Whether a column has a number, or only such things as "12 km" and "0:30". */
  private static boolean mayBeWeights(TableSample table, int column) {
    return table.values(column).stream().anyMatch(NumberField::isWeight)
        || table.holdsOnly(
            column, cell -> cell.matches("\\d[\\d.,: ]*+(\\p{L}++[\\d.,: ]*+){0,3}"));
  }
}
