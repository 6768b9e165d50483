package org.stepwave.lab;

import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.internal.lab.claim.InstanceValues;
import org.stepwave.internal.lab.frame.Groups;
import org.stepwave.internal.statistics.Spread;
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
  private final Table rows;
  private final String column;
  private final boolean isOfTimes;

  /** The values, if they were computed from the rows and are not simply the column. */
  private final @Nullable InstanceValues computed;

  private Sample(Table rows, String column, boolean isOfTimes, @Nullable InstanceValues computed) {
    this.rows = rows;
    this.column = column;
    this.isOfTimes = isOfTimes;
    this.computed = computed;
  }

  /** A column of a frame, without its missing values. */
  public static Sample of(Table rows, String column) {
    return new Sample(rows, column, column.equals("ms") || column.equals("speed_up"), null);
  }

  /** A value for each instance, computed from its rows: its best parameter, or a fitted slope. */
  public static Sample ofEach(Table rows, ToDoubleFunction<Table> value) {
    return new Sample(rows, "", false, InstanceValues.of(rows, value));
  }

  /** The part of this sample in which another column has a value. */
  public Sample where(String otherColumn, Object value) {
    if (computed != null) {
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
   * A function of this sample and another, on the instances that both have: the same source on the
   * same graph, or else the same number. If they have none in common, as with the sources of two
   * graphs, they are paired in their order, and a lone one goes with all of the other sample's.
   */
  public Sample combine(Sample other, DoubleBinaryOperator function) {
    InstanceValues pairs = instances().combine(other.instances(), function);
    return new Sample(rows, column, isOfTimes || other.isOfTimes, pairs);
  }

  public double median() {
    return spread().median();
  }

  /** The median, and the spread if there is any. */
  @Override
  public String toString() {
    return spread().toString();
  }

  /** A lone value is taken as it is, since a spread would drop one that is infinite. */
  InstanceValues instances() {
    return computed != null
        ? computed
        : InstanceValues.of(
            rows,
            own ->
                own.rowCount() == 1 ? Groups.numbers(own, column)[0] : Groups.median(own, column));
  }

  boolean isOfTimes() {
    return isOfTimes;
  }

  private Spread spread() {
    return computed != null ? Spread.of(computed.measured()) : Groups.spread(rows, column);
  }
}
