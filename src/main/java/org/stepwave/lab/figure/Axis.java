package org.stepwave.lab.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** One numeric axis: the column it shows, and the range of what has been drawn along it. */
final class Axis {
  String column = "";
  String title = "";
  boolean logarithmic;
  boolean doubling;
  private final DoubleSummaryStatistics drawn = new DoubleSummaryStatistics();

  void show(String shownColumn, String shownTitle) {
    column = shownColumn;
    title = shownTitle;
  }

  /** A logarithmic axis has no place for zero. */
  boolean canDraw(double value) {
    return Double.isFinite(value) && (!logarithmic || value > 0);
  }

  void cover(double... values) {
    Arrays.stream(values).filter(this::canDraw).forEach(drawn);
  }

  /** A linear axis starts at zero, and a logarithmic one at a round value. */
  double start() {
    return logarithmic ? logTicks().first() : Math.min(0, drawn.getMin());
  }

  double end() {
    if (logarithmic) {
      return logTicks().last();
    }
    return drawn.getMax() > start() ? drawn.getMax() : start() + 9;
  }

  /** Where a value lies along a linear chart that stands for this axis. */
  double place(double value) {
    return logarithmic ? Math.log10(value) : value;
  }

  LogTicks logTicks() {
    return drawn.getCount() == 0
        ? LogTicks.covering(1, 10, doubling)
        : LogTicks.covering(drawn.getMin(), drawn.getMax(), doubling);
  }

  String fullTitle() {
    return logarithmic ? title + ", log scale" : title;
  }
}
