package org.stepwave.lab.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The one look of all figures. */
final class Style {
  static final int WIDTH = 820;
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  static final Color INK = new Color(0x222222);
  static final Color GREY = new Color(0x666666);
  static final Color FAINT = new Color(0xDDDDDD);
  static final Color WRONG = new Color(0xC4260A);

  /** Viridis, which darkens evenly and so reads the same to every kind of eye. */
  static final List<Color> SHADES =
      IntStream.of(0xFDE725, 0xA0DA39, 0x4AC16D, 0x1FA187, 0x277F8E, 0x365C8D, 0x46327E, 0x440154)
          .mapToObj(Color::new)
          .toList();

  /** Half the width of the sign of a paper's value. */
  static final int DIAMOND = 6;

  private static final String TICKS = "#,##0.######";

  private Style() {}

  static BasicStroke solid(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  }

  /** The sign of a paper's value. */
  static void diamond(Graphics2D graphics, double x, double y) {
    Path2D shape = new Path2D.Double();
    shape.moveTo(x - DIAMOND, y);
    shape.lineTo(x, y - DIAMOND);
    shape.lineTo(x + DIAMOND, y);
    shape.lineTo(x, y + DIAMOND);
    shape.closePath();
    graphics.setColor(Color.WHITE);
    graphics.setStroke(solid(2));
    graphics.draw(shape);
    graphics.setColor(Color.BLACK);
    graphics.fill(shape);
  }

  static BasicStroke dashed() {
    return new BasicStroke(
        1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);
  }

  /**
   * A white image of the usual width and some height, with so many pixels for each unit of layout.
   */
  static BufferedImage image(int height, double resolution, Consumer<Graphics2D> paint) {
    BufferedImage image =
        new BufferedImage(
            (int) (WIDTH * resolution), (int) (height * resolution), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.scale(resolution, resolution);
    graphics.setFont(TEXT);
    paint.accept(graphics);
    graphics.dispose();
    return image;
  }

  static XYChart chart(String title) {
    XYChart chart = new XYChart(WIDTH, WIDTH);
    chart.setTitle(title);
    XYStyler styler = chart.getStyler();
    styler
        .setLocale(Locale.ROOT)
        .setChartTitleVisible(!title.isEmpty())
        .setChartTitleFont(TEXT.deriveFont(Font.BOLD, 14f));
    styler.setChartBackgroundColor(Color.WHITE).setChartFontColor(INK);
    styler.setPlotBorderVisible(false).setPlotContentSize(0.95);
    styler
        .setLegendFont(TEXT)
        .setLegendBorderColor(Color.WHITE)
        .setLegendPosition(Styler.LegendPosition.OutsideE);
    styler.setAxisTitleFont(TEXT).setAxisTickLabelsFont(TEXT.deriveFont(12f));
    styler.setPlotGridLinesColor(new Color(0xE4E4E4)).setPlotGridLinesStroke(solid(0.7));
    styler.setXAxisTickMarkSpacingHint(100);
    styler.setXAxisDecimalPattern(TICKS).setYAxisDecimalPattern(TICKS);
    return chart;
  }

  /** Adds a line without markers. One with an empty name stays out of the legend. */
  static XYSeries line(
      XYChart chart, String name, double[] x, double[] y, Color colour, BasicStroke stroke) {
    XYSeries series =
        chart.addSeries(name.isEmpty() ? "#" + chart.getSeriesMap().size() : name, x, y);
    series.setMarker(SeriesMarkers.NONE).setMarkerColor(colour);
    series.setLineColor(colour).setLineStyle(stroke);
    series.setShowInLegend(!name.isEmpty());
    return series;
  }

  /**
   * XChart puts its ticks at the data if those are evenly spaced, which gives such ticks as
   * 34.857143. An unseen point between two of them ends the even spacing.
   */
  static void keepTicksRound(XYChart chart, double x, double y) {
    segment(chart, x, y, x, y, new Color(0, true), solid(1));
  }

  /** Adds a straight line that is not in the legend. */
  static void segment(
      XYChart chart, double x1, double y1, double x2, double y2, Color colour, BasicStroke stroke) {
    line(chart, "", new double[] {x1, x2}, new double[] {y1, y2}, colour, stroke);
  }
}
