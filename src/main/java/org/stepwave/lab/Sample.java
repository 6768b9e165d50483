package org.stepwave.lab;

import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.internal.lab.claim.Basis;
import org.stepwave.internal.lab.claim.InstanceValues;
import org.stepwave.internal.lab.frame.Groups;
import org.stepwave.internal.lab.frame.Numbers;
import org.stepwave.internal.lab.frame.Spread;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * The values that one column takes over some trials.
 *
 * <p>Its <em>spread</em> is the middle half of them, or all of them if there are four or fewer. The
 * figures' whiskers show that. A {@link Claim} instead takes one value for each <em>instance</em>,
 * the median of its rounds, and an interval over those. An instance is a value of the column
 * "instance" or, without that, a source.
 */
public final class Sample {
  private static final String VALUE = "value";

  private final Table rows;
  private final String column;
  private final boolean isOfTimes;

  /** Null if the rows are the trials themselves. */
  private final @Nullable Derivation derivation;

  private Sample(Table rows, String column, boolean isOfTimes, @Nullable Derivation derivation) {
    this.rows = rows;
    this.column = column;
    this.isOfTimes = isOfTimes;
    this.derivation = derivation;
  }

  /** A column of a frame, without its missing values. */
  public static Sample of(Table rows, String column) {
    return new Sample(rows, column, column.equals("ms") || column.equals("speed_up"), null);
  }

  /** A value for each instance, computed from its rows: its best parameter, or a fitted slope. */
  public static Sample ofEach(Table rows, ToDoubleFunction<Table> value) {
    return derived(InstanceValues.of(rows, value), Basis.of(rows), false);
  }

  /** The part of this sample in which another column has a value. */
  public Sample where(String otherColumn, Object value) {
    if (derivation != null) {
      throw new InputException(
          "A computed sample has no column \"" + otherColumn + "\". Choose the rows beforehand.");
    }
    return of(Frames.where(rows, otherColumn, value), column);
  }

  /** The part of this sample that was measured on a graph. */
  public Sample on(Workload workload) {
    return where("graph", workload);
  }

  /** The part of this sample that an algorithm gave, by its name in the frame. */
  public Sample by(Object algorithm) {
    return where("algorithm", algorithm);
  }

  /** This sample divided by another, instance by instance. */
  public Sample over(Sample other) {
    return combine(other, (above, below) -> above / below);
  }

  /**
   * A function of this sample and another, on the instances that both have. If they have none in
   * common, as with the sources of two graphs, they are paired in their order, and a lone one goes
   * with all of the other sample's.
   */
  public Sample combine(Sample other, DoubleBinaryOperator function) {
    return derived(
        instances().combine(other.instances(), function),
        basis().plus(other.basis()),
        isOfTimes || other.isOfTimes);
  }

  public double median() {
    return spread().median();
  }

  /** Whether this sample lies below another, beyond the spread of both. */
  public boolean isBelow(Sample other) {
    return spread().high() < other.spread().low();
  }

  /** The median, and the spread if there is any. */
  @Override
  public String toString() {
    Spread spread = spread();
    String range =
        " (" + Numbers.format(spread.low()) + " to " + Numbers.format(spread.high()) + ")";
    return Numbers.format(spread.median()) + (spread.low() < spread.high() ? range : "");
  }

  /** A lone value is taken as it is, since a spread would drop one that is infinite. */
  InstanceValues instances() {
    return derivation != null
        ? derivation.values()
        : InstanceValues.of(
            rows,
            own ->
                own.rowCount() == 1
                    ? Groups.numbers(own, column)[0]
                    : Spread.of(own, column).median());
  }

  Basis basis() {
    return derivation == null ? Basis.of(rows) : derivation.basis();
  }

  boolean isOfTimes() {
    return isOfTimes;
  }

  private static Sample derived(InstanceValues values, Basis basis, boolean isOfTimes) {
    Table rows = Table.create(DoubleColumn.create(VALUE, values.measured()));
    return new Sample(rows, VALUE, isOfTimes, new Derivation(values, basis));
  }

  private Spread spread() {
    return Spread.of(rows, column);
  }

  private record Derivation(InstanceValues values, Basis basis) {}
}
