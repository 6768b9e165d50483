package org.stepwave.lab.figure;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.statistics.Numbers;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.tree.LabelTree;

/**
 * Colours vertices by equal bands of their distance in a tree, or all alike if there is no tree.
 */
final class Bands {
  private final @Nullable LabelTree tree;
  private final double start;
  private final double width;

  Bands(@Nullable LabelTree tree) {
    this.tree = tree;
    DoubleSummaryStatistics range =
        Arrays.stream(tree == null ? new double[] {0} : tree.distances())
            .filter(Double::isFinite)
            .summaryStatistics();
    start = Math.min(0, range.getMin());
    double even = range.getMax() / Style.SHADES.size() - start / Style.SHADES.size();
    double round =
        even > 0
            ? new BigDecimal(even).round(new MathContext(2, RoundingMode.UP)).doubleValue()
            : 1;
    width = tree != null && tree.distanceType() == WeightType.INTEGER ? Math.ceil(round) : round;
  }

  Color colour(int vertex) {
    if (tree == null) {
      return Palette.BLUE;
    }
    return tree.reaches(vertex) ? Style.SHADES.get(band(tree.distanceTo(vertex))) : Style.FAINT;
  }

  /** The colours that occur, by what they mean. */
  Map<String, Color> legend() {
    Map<String, Color> legend = new LinkedHashMap<>();
    if (tree != null) {
      Arrays.stream(tree.distances())
          .filter(Double::isFinite)
          .mapToInt(this::band)
          .distinct()
          .sorted()
          .forEach(
              band ->
                  legend.put(
                      "up to " + Numbers.format(start + (band + 1) * width),
                      Style.SHADES.get(band)));
      if (tree.reachedCount() < tree.graph().vertexCount()) {
        legend.put("not reached", Style.FAINT);
      }
    }
    return legend;
  }

  private int band(double distance) {
    return Math.max(
        0, Math.min(Style.SHADES.size(), (int) Math.ceil((distance - start) / width)) - 1);
  }
}
