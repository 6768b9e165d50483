package org.stepwave.internal.spi;

import java.math.BigDecimal;
import java.util.List;
import org.stepwave.graph.InputException;
import org.stepwave.graph.TravelTimes;
import org.stepwave.internal.advice.Refusal;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/**
 * The time since a departure, under travel times that depend on the time.
 *
 * @param roundsUp whether durations are added as {@link Rounding} has it
 */
public record ElapsedTime(Csr graph, TravelTimes times, double departure, boolean roundsUp)
    implements Metric {
  /** Two results of a function may differ by both their allowances, and by the rounding itself. */
  private static final int ALLOWANCES_APART = 3;

  public ElapsedTime(Csr graph, TravelTimes times, double departure) {
    this(graph, times, departure, false);
  }

  @Override
  public WeightType type() {
    return WeightType.REAL;
  }

  @Override
  public long extend(long label, int arc) {
    double elapsed = type().toDouble(label);
    if (Double.isInfinite(elapsed)) {
      return label;
    }
    double duration = times.duration(arc, departure + elapsed);
    if (!(duration >= 0) && !(times.mayBeNegative() && Double.isFinite(duration))) {
      throw refuse(arc, departure + elapsed, duration);
    }
    if (duration == Double.POSITIVE_INFINITY) {
      return Labels.INFINITE;
    }
    return roundsUp
        ? Rounding.addDuration(departure, elapsed, duration)
        : type().floor(elapsed + duration);
  }

  @Override
  public long costOf(long label, int arc) {
    return type().floor(times.duration(arc, departure + type().toDouble(label)));
  }

  @Override
  public boolean mayOverflow() {
    return true;
  }

  @Override
  public boolean mayFall() {
    return times.mayBeNegative();
  }

  /**
   * With rounding, an earlier start can arrive a hair later, so a label may be that much below its
   * parent's offer.
   */
  @Override
  public boolean isTight(long from, long through, long label) {
    if (through == label || through == Labels.INFINITE) {
      return through == label;
    }
    double distance = type().toDouble(label);
    double allowance = Rounding.allowance(departure, type().toDouble(from), distance);
    return Math.abs(type().toDouble(through) - distance)
        <= (roundsUp ? ALLOWANCES_APART : 1) * allowance;
  }

  @Override
  public Metric roundedUp() {
    return new ElapsedTime(graph, times, departure, Rounding.appliesTo(this));
  }

  /** It is zero unless the loop ends before it began even by this metric, which may round up. */
  @Override
  public BigDecimal weigh(int[] cycle, long label) {
    if (goRound(cycle, label) >= label) {
      return BigDecimal.ZERO;
    }
    long end = new ElapsedTime(graph, times, departure).goRound(cycle, label);
    return new BigDecimal(type().toDouble(end) - type().toDouble(label));
  }

  private long goRound(int[] cycle, long label) {
    long end = label;
    for (int i = 0; i < cycle.length && end != Labels.INFINITE; i++) {
      end = extend(end, cycle[i]);
    }
    return end;
  }

  private InputException refuse(int arc, double time, double duration) {
    String remedy =
        Double.isFinite(duration)
            ? "If that is meant, wrap the function in TravelTimes.allowingNegative."
            : "It must be a number.";
    String problem = " at the time " + time + " is " + duration + ". " + remedy;
    return new Refusal(
        InputException.Kind.UNSUPPORTED_WEIGHTS,
        List.of(graph.id(graph.tail(arc)), graph.id(graph.head(arc))),
        ids -> "The travel time from " + String.join(" to ", ids) + problem);
  }
}
