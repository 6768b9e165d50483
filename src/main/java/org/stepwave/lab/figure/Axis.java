package org.stepwave.lab.figure;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stepwave.internal.statistics.Numbers;

/** One numeric axis: the column it shows, and the values that it must have room for. */
final class Axis {
  /** With more ticks than this at 1, 2 and 5, a logarithmic axis has only the powers of ten. */
  private static final int MOST_FINE_TICKS = 9;

  /** More labels would run into each other. */
  private static final int MOST_LABELS = 11;

  String column = "";
  String title = "";
  boolean logarithmic;
  boolean doubling;
  boolean showsZero = true;
  private final DoubleArrayList covered = new DoubleArrayList();

  void show(String shownColumn, String shownTitle) {
    column = shownColumn;
    title = shownTitle;
  }

  /** A logarithmic axis has no place for zero. */
  boolean canDraw(double value) {
    return Double.isFinite(value) && (!logarithmic || value > 0);
  }

  void cover(double... values) {
    covered.addElements(covered.size(), values);
  }

  /** The covered values that can be drawn. */
  DoubleStream values() {
    return covered.doubleStream().filter(this::canDraw);
  }

  /** A logarithmic axis starts and ends at a tick. */
  double start() {
    double least = values().min().orElse(0);
    return logarithmic ? logTicks().get(0) : showsZero ? Math.min(0, least) : least;
  }

  double end() {
    if (logarithmic) {
      return Collections.max(logTicks());
    }
    double greatest = values().max().orElse(0);
    return greatest > start() ? greatest : start() + (showsZero ? 9 : 1);
  }

  /** Where a value lies along a linear chart that stands for this axis. */
  double place(double value) {
    return logarithmic ? Math.log10(value) : value;
  }

  String fullTitle() {
    return logarithmic ? title + ", log scale" : title;
  }

  /** The ticks of a logarithmic axis that get a label. */
  List<Double> labelledTicks() {
    List<Double> ticks = logTicks();
    int step = (ticks.size() + MOST_LABELS - 1) / MOST_LABELS;
    return IntStream.range(0, ticks.size())
        .filter(i -> i % step == 0)
        .mapToObj(ticks::get)
        .toList();
  }

  static String label(double tick) {
    if (tick >= 1e9) {
      return String.format(Locale.ROOT, "%.0e", tick).replace("e+0", "e").replace("e+", "e");
    }
    return tick >= 1e6 && tick % 1e6 == 0
        ? Numbers.format(tick / 1e6) + " M"
        : Numbers.format(tick);
  }

  /** Round values, from just below the covered ones to just above. */
  private List<Double> logTicks() {
    if (doubling) {
      return ticksAt(2, 1);
    }
    List<Double> fine = ticksAt(10, 1, 2, 5);
    return fine.size() <= MOST_FINE_TICKS ? fine : ticksAt(10, 1);
  }

  /** Two or more ticks, at some multiples of the powers of a base. */
  private List<Double> ticksAt(int base, double... multiples) {
    List<Double> all =
        IntStream.rangeClosed(-60, 60)
            .asDoubleStream()
            .flatMap(power -> Arrays.stream(multiples).map(times -> times * Math.pow(base, power)))
            .boxed()
            .toList();
    double least = values().min().orElse(1);
    double greatest = values().max().orElse(10);
    int from = (int) all.stream().filter(tick -> tick <= least).count() - 1;
    int to = (int) all.stream().filter(tick -> tick < greatest).count();
    from = Math.max(0, Math.min(from, all.size() - 2));
    return all.subList(from, Math.min(all.size() - 1, Math.max(from + 1, to)) + 1);
  }
}
