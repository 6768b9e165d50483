package org.stepwave.lab.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Locale;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * An XChart chart in the units of its data. Add its lines, {@link #paint} it, and then draw over
 * it.
 *
 * <p>XChart's own logarithmic axis knows only powers of ten, which leave most of a figure empty if
 * the data span little. So it is given the logarithms, and their ticks are drawn here.
 */
final class Plot {
  private static final String TICKS = "#,##0.######";
  private static final Color UNSEEN = new Color(0, true);

  /** Translucent, since it lies over the series. */
  private static final Color GRID = new Color(0, 0, 0, 27);

  /** Half the width of the sign of a paper's value. */
  private static final int DIAMOND = 6;

  private final XYChart chart = new XYChart(Style.WIDTH, Style.WIDTH);
  final XYStyler styler = chart.getStyler();
  private final Graphics2D graphics;
  private final Axis x;
  private final Axis y;

  Plot(Graphics2D graphics, String title, Axis x, Axis y) {
    this.graphics = graphics;
    this.x = x;
    this.y = y;
    chart.setTitle(title);
    styler.setLocale(Locale.ROOT).setChartTitleVisible(!title.isEmpty());
    styler.setChartTitleFont(Style.TITLE).setLegendFont(Style.TEXT);
    styler.setAxisTitleFont(Style.TEXT).setAxisTickLabelsFont(Style.SMALL);
    styler.setChartBackgroundColor(Color.WHITE).setChartFontColor(Style.INK);
    styler.setPlotTicksMarksVisible(false).setPlotBorderVisible(false).setPlotContentSize(0.95);
    styler.setLegendBorderColor(Color.WHITE).setLegendPosition(Styler.LegendPosition.OutsideE);
    styler.setPlotGridLinesColor(new Color(0xE4E4E4)).setPlotGridLinesStroke(Style.solid(0.7));
    styler.setXAxisTickMarkSpacingHint(100);
    styler.setXAxisDecimalPattern(TICKS).setYAxisDecimalPattern(TICKS);
  }

  /** Adds a line without markers. One with an empty name stays out of the legend. */
  XYSeries line(String name, double[] xs, double[] ys, Color colour, BasicStroke stroke) {
    XYSeries series =
        chart.addSeries(
            name.isEmpty() ? "#" + chart.getSeriesMap().size() : name,
            Arrays.stream(xs).map(x::place).toArray(),
            Arrays.stream(ys).map(y::place).toArray());
    series.setMarker(SeriesMarkers.NONE).setMarkerColor(colour);
    series.setLineColor(colour).setLineStyle(stroke);
    series.setShowInLegend(!name.isEmpty());
    return series;
  }

  /** Adds a straight line that is not in the legend. */
  void segment(double x1, double y1, double x2, double y2, Color colour, BasicStroke stroke) {
    line("", new double[] {x1, x2}, new double[] {y1, y2}, colour, stroke);
  }

  /**
   * XChart puts its ticks at the data if those are evenly spaced, which gives such ticks as
   * 34.857143. An unseen point between two of them ends the even spacing.
   */
  void keepTicksRound(double atX, double atY) {
    segment(atX, atY, atX, atY, UNSEEN, Style.solid(1));
  }

  boolean isEmpty() {
    return chart.getSeriesMap().isEmpty();
  }

  void paint(int width, int height) {
    chart.setXAxisTitle(x.fullTitle());
    chart.setYAxisTitle(y.fullTitle());
    styler.setXAxisMin(x.place(x.start())).setXAxisMax(x.place(x.end()));
    styler.setYAxisMin(y.place(y.start())).setYAxisMax(y.place(y.end()));
    hideTicksOfLogarithms();
    chart.paint(graphics, width, height);
    drawLogTicks();
  }

  void drawLevel(String label, double level) {
    if (y.canDraw(level)) {
      rule(Style.INK, Style.dashed(), left(), up(level), right(), up(level));
      Text.onWhite(graphics, label, left() + 2, up(level) - 9);
    }
  }

  void drawUpright(String label, double at) {
    if (x.canDraw(at)) {
      rule(Style.INK, Style.dashed(), across(at), top(), across(at), bottom());
      beside(label, across(at), top() + 6);
    }
  }

  /** Draws the sign of a paper's value, which is a black diamond. */
  void drawPaperPoint(String label, double atX, double atY) {
    if (x.canDraw(atX) && y.canDraw(atY)) {
      Path2D diamond = new Path2D.Double();
      diamond.moveTo(across(atX) - DIAMOND, up(atY));
      diamond.lineTo(across(atX), up(atY) - DIAMOND);
      diamond.lineTo(across(atX) + DIAMOND, up(atY));
      diamond.lineTo(across(atX), up(atY) + DIAMOND);
      diamond.closePath();
      graphics.setColor(Color.WHITE);
      graphics.setStroke(Style.solid(2));
      graphics.draw(diamond);
      graphics.setColor(Color.BLACK);
      graphics.fill(diamond);
      beside(label, across(atX), up(atY));
    }
  }

  /** Where a value of x lies on the page. */
  double across(double value) {
    return chart.getScreenXFromChart(x.place(value));
  }

  /** Where a value of y lies on the page. */
  double up(double value) {
    return chart.getScreenYFromChart(y.place(value));
  }

  /** XChart's ticks stay, unseen, and so leave room for ours. */
  private void hideTicksOfLogarithms() {
    if (x.logarithmic) {
      styler.setXAxisTickLabelsColor(UNSEEN).setXAxisTickMarksColor(UNSEEN);
      styler.setPlotGridVerticalLinesVisible(false).setXAxisDecimalPattern("0.00");
    }
    if (y.logarithmic) {
      int widest =
          y.labelledTicks().stream().map(Axis::label).mapToInt(String::length).max().orElse(1);
      styler.setYAxisTickLabelsColor(UNSEEN).setYAxisTickMarksColor(UNSEEN);
      styler.setPlotGridHorizontalLinesVisible(false);
      styler.setYAxisDecimalPattern("0".repeat(Math.max(1, widest - 2)) + ".00");
    }
  }

  private void drawLogTicks() {
    graphics.setFont(Style.SMALL);
    if (x.logarithmic) {
      // XChart leaves a margin around the data, in proportion to their height.
      double margin = (bottom() - top()) * (1 / styler.getPlotContentSize() - 1) / 2;
      for (double tick : x.labelledTicks()) {
        rule(GRID, Style.solid(0.7), across(tick), top(), across(tick), bottom());
        Text.centred(graphics, Axis.label(tick), across(tick), bottom() + margin + 14);
      }
    }
    if (y.logarithmic) {
      for (double tick : y.labelledTicks()) {
        rule(GRID, Style.solid(0.7), left(), up(tick), right(), up(tick));
        Text.right(graphics, Axis.label(tick), left() - 22, up(tick));
      }
    }
  }

  /** A label goes to the right of its place, if there is room. */
  private void beside(String label, double place, double middle) {
    int gap = DIAMOND + 3;
    int width = Text.width(graphics, label);
    Text.onWhite(
        graphics, label, place + gap + width < right() ? place + gap : place - gap - width, middle);
  }

  /** Draws a line on the page, and leaves the ink ready for a label. */
  private void rule(Color colour, BasicStroke stroke, double x1, double y1, double x2, double y2) {
    graphics.setColor(colour);
    graphics.setStroke(stroke);
    graphics.draw(new Line2D.Double(x1, y1, x2, y2));
    graphics.setColor(Style.INK);
  }

  private double left() {
    return chart.getScreenXFromChart(styler.getXAxisMin());
  }

  private double right() {
    return chart.getScreenXFromChart(styler.getXAxisMax());
  }

  private double top() {
    return chart.getScreenYFromChart(styler.getYAxisMax());
  }

  private double bottom() {
    return chart.getScreenYFromChart(styler.getYAxisMin());
  }
}
