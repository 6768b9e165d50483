package org.stepwave.lab.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.XYStyler;

/** Draws over a chart that has been painted, in the units of its data. */
record PlotArea(XYChart chart, Axis x, Axis y) {
  private static final Color UNSEEN = new Color(0, true);

  /** Translucent, since it lies over the series. */
  private static final Color GRID = new Color(0, 0, 0, 27);

  /** XChart's own ticks on such an axis are those of the logarithms. They stay, unseen. */
  static void leaveRoomForLogTicks(XYStyler styler, Axis x, Axis y) {
    if (x.logarithmic) {
      styler.setXAxisTickLabelsColor(UNSEEN).setXAxisTickMarksColor(UNSEEN);
      styler.setPlotGridVerticalLinesVisible(false).setXAxisDecimalPattern("0.00");
    }
    if (y.logarithmic) {
      int widest =
          y.logTicks().labelled().stream()
              .mapToInt(tick -> LogTicks.label(tick).length())
              .max()
              .orElse(1);
      styler.setYAxisTickLabelsColor(UNSEEN).setYAxisTickMarksColor(UNSEEN);
      styler
          .setPlotGridHorizontalLinesVisible(false)
          .setYAxisDecimalPattern("0".repeat(Math.max(1, widest - 2)) + ".00");
    }
    styler.setPlotTicksMarksVisible(false);
  }

  void drawLogTicks(Graphics2D graphics) {
    graphics.setFont(Style.TEXT.deriveFont(12f));
    if (x.logarithmic) {
      for (double tick : x.logTicks().labelled()) {
        line(graphics, GRID, Style.solid(0.7), across(tick), top(), across(tick), bottom());
        Text.centred(graphics, LogTicks.label(tick), across(tick), underThePlot());
      }
    }
    if (y.logarithmic) {
      for (double tick : y.logTicks().labelled()) {
        line(graphics, GRID, Style.solid(0.7), left(), up(tick), right(), up(tick));
        Text.right(graphics, LogTicks.label(tick), left() - 22, up(tick));
      }
    }
  }

  void drawLevel(Graphics2D graphics, String label, double level) {
    if (y.canDraw(level)) {
      line(graphics, Style.INK, Style.dashed(), left(), up(level), right(), up(level));
      Text.onWhite(graphics, label, left() + 2, up(level) - 9);
    }
  }

  void drawUpright(Graphics2D graphics, String label, double at) {
    if (x.canDraw(at)) {
      line(graphics, Style.INK, Style.dashed(), across(at), top(), across(at), bottom());
      beside(graphics, label, across(at), top() + 6);
    }
  }

  void drawPaperPoint(Graphics2D graphics, String label, double atX, double atY) {
    if (x.canDraw(atX) && y.canDraw(atY)) {
      Style.diamond(graphics, across(atX), up(atY));
      beside(graphics, label, across(atX), up(atY));
    }
  }

  /** XChart leaves a margin around the data, in proportion to their height. */
  private double underThePlot() {
    return bottom()
        + (bottom() - top()) * (1 / chart.getStyler().getPlotContentSize() - 1) / 2
        + 14;
  }

  /** A label goes to the right of its place, if there is room. */
  private void beside(Graphics2D graphics, String label, double place, double middle) {
    int gap = Style.DIAMOND + 3;
    int width = Text.width(graphics, label);
    Text.onWhite(
        graphics, label, place + gap + width < right() ? place + gap : place - gap - width, middle);
  }

  /** Leaves the ink ready for a label. */
  private static void line(
      Graphics2D graphics,
      Color colour,
      BasicStroke stroke,
      double x1,
      double y1,
      double x2,
      double y2) {
    graphics.setColor(colour);
    graphics.setStroke(stroke);
    graphics.draw(new Line2D.Double(x1, y1, x2, y2));
    graphics.setColor(Style.INK);
  }

  double across(double value) {
    return chart.getScreenXFromChart(x.place(value));
  }

  private double up(double value) {
    return chart.getScreenYFromChart(y.place(value));
  }

  private double left() {
    return chart.getScreenXFromChart(chart.getStyler().getXAxisMin());
  }

  private double right() {
    return chart.getScreenXFromChart(chart.getStyler().getXAxisMax());
  }

  private double top() {
    return chart.getScreenYFromChart(chart.getStyler().getYAxisMax());
  }

  private double bottom() {
    return chart.getScreenYFromChart(chart.getStyler().getYAxisMin());
  }
}
