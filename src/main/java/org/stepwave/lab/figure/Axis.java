package org.stepwave.lab.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** One numeric axis: the column it shows, and the range of what has been drawn along it. */
final class Axis {
  String column = "";
  String title = "";
  boolean logarithmic;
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

  /** A linear axis starts at zero, and a logarithmic one at a power of ten. */
  double start() {
    if (drawn.getCount() == 0) {
      return logarithmic ? 1 : 0;
    }
    return logarithmic
        ? Math.pow(10, Math.ceil(Math.log10(drawn.getMin())) - 1)
        : Math.min(0, drawn.getMin());
  }

  double end() {
    if (drawn.getCount() == 0 || drawn.getMax() <= start()) {
      return start() + 9;
    }
    return logarithmic ? Math.pow(10, Math.ceil(Math.log10(drawn.getMax()))) : drawn.getMax();
  }

  /** Where the data start, for an axis that need not show zero. */
  double firstPowerOfTen() {
    return drawn.getCount() == 0 ? 1 : Math.pow(10, Math.floor(Math.log10(drawn.getMin())));
  }

  /** Long numbers at every power of ten would run into each other. */
  String tickPattern() {
    return logarithmic && end() > 1e6 ? "0E0" : "#,##0.######";
  }

  String fullTitle() {
    return logarithmic ? title + ", log scale" : title;
  }
}
