package org.stepwave.lab.figure;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.stepwave.internal.lab.frame.Groups;
import org.stepwave.internal.lab.frame.Spread;
import org.stepwave.internal.lab.frame.TrialNotes;
import tech.tablesaw.api.Table;

/** One column against another, with a line for each value of a third. */
public final class LineFigure extends Figure {
  private static final int HEIGHT = 400;
  private static final int MOST_POINTS_WITH_MARKERS = 40;
  private static final int MOST_SPIKES = 1200;

  private final Table rows;
  private final boolean spikes;
  private final Axis x = new Axis();
  private final Axis y = new Axis();
  private final Map<String, Double> levels = new LinkedHashMap<>();
  private final Map<String, DoubleUnaryOperator> guides = new LinkedHashMap<>();
  private final Map<String, Double> uprights = new LinkedHashMap<>();
  private final List<PaperPoint> inThePaper = new ArrayList<>();
  private @Nullable Table predicted;
  private String by = "graph";
  private String title = "";

  LineFigure(Table rows, boolean spikes) {
    this.rows = rows;
    this.spikes = spikes;
  }

  /** The column along the bottom, and its title with the unit. */
  public LineFigure x(String column, String axisTitle) {
    x.show(column, axisTitle);
    return this;
  }

  /** The column up the side, and its title with the unit. */
  public LineFigure y(String column, String axisTitle) {
    y.show(column, axisTitle);
    return this;
  }

  /** The column that tells the lines apart. The default is "graph". */
  public LineFigure by(String column) {
    by = column;
    return this;
  }

  /** A heading. The default names the graph, if there is only one and the legend does not. */
  public LineFigure title(String heading) {
    title = heading;
    return this;
  }

  public LineFigure logX() {
    x.logarithmic = true;
    return this;
  }

  public LineFigure logY() {
    y.logarithmic = true;
    return this;
  }

  public LineFigure logLog() {
    return logX().logY();
  }

  /** A logarithmic bottom axis with its ticks at the powers of two, as for threads or ranks. */
  public LineFigure doublingX() {
    x.doubling = true;
    return logX();
  }

  /** A point that the paper gives. */
  public LineFigure paper(String label, double atX, double atY) {
    inThePaper.add(new PaperPoint(label, atX, atY));
    return this;
  }

  /** A dashed upright line, such as the paper's best parameter. */
  public LineFigure markX(String label, double at) {
    uprights.put(label, at);
    return this;
  }

  /** A dashed level, such as the paper's value. */
  public LineFigure mark(String label, double level) {
    levels.put(label, level);
    return this;
  }

  /** A thin curve that was not measured, such as ideal scaling. */
  public LineFigure guide(String label, DoubleUnaryOperator curve) {
    guides.put(label, curve);
    return this;
  }

  /**
   * Adds rows that a model predicts. They are drawn dashed, in their series' colours, and labelled
   * as a model.
   */
  public LineFigure model(Table predictedRows) {
    predicted = predictedRows;
    return this;
  }

  @Override
  int height() {
    return HEIGHT;
  }

  @Override
  void paint(Graphics2D graphics) {
    XYChart chart = Style.chart(title.isEmpty() && !by.equals("graph") ? soleGraph(rows) : title);
    Map<String, Table> series = Groups.by(TrialNotes.withQueriesApart(rows, by), by);
    Map<String, Map<Double, Spread>> measured = new LinkedHashMap<>();
    series.forEach((name, own) -> measured.put(name, points(own)));
    levels.values().forEach(y::cover);
    inThePaper.forEach(point -> y.cover(point.y()));
    Palette palette = new Palette(series.keySet());
    boolean hasUnnamedModel = false;
    for (Map.Entry<String, Map<Double, Spread>> line : measured.entrySet()) {
      String name = line.getKey();
      draw(chart, name, palette, line.getValue());
      // One entry of the legend stands for all models, but for that of a series without times.
      String legend = line.getValue().isEmpty() ? name + ", model" : "";
      hasUnnamedModel |= drawModel(chart, name, legend, palette.colour(name)) && legend.isEmpty();
    }
    double[] across =
        Stream.of(rows, predicted == null ? rows : predicted)
            .map(part -> Arrays.stream(Groups.numbers(part, x.column)))
            .reduce(inThePaper.stream().mapToDouble(PaperPoint::x), DoubleStream::concat)
            .filter(x::canDraw)
            .distinct()
            .sorted()
            .toArray();
    if (chart.getSeriesMap().isEmpty()) {
      graphics.setColor(Style.INK);
      graphics.drawString("No trial gave a value of " + y.column + " to draw.", 20, HEIGHT / 2);
      return;
    }
    if (hasUnnamedModel) {
      Style.line(
          chart,
          "dashed: a model",
          new double[] {x.place(across[0])},
          new double[] {bottom()},
          Style.GREY,
          Style.dashed());
    }
    x.cover(across);
    uprights.values().forEach(x::cover);
    guides.forEach((label, curve) -> drawGuide(chart, label, across, curve));
    setAxes(chart, across);
    chart.paint(graphics, Style.WIDTH, HEIGHT);
    annotate(graphics, new PlotArea(chart, x, y));
  }

  /** What is not in the legend is labelled where it stands. */
  private void annotate(Graphics2D graphics, PlotArea area) {
    area.drawLogTicks(graphics);
    levels.forEach((label, level) -> area.drawLevel(graphics, label, level));
    uprights.forEach((label, at) -> area.drawUpright(graphics, label, at));
    inThePaper.forEach(point -> area.drawPaperPoint(graphics, point.label(), point.x(), point.y()));
  }

  @Override
  String footnote() {
    return footnote(rows, !inThePaper.isEmpty());
  }

  private Map<Double, Spread> points(Table series) {
    double[] xs = Groups.numbers(series, x.column);
    double[] ys = Groups.numbers(series, y.column);
    Map<Double, DoubleArrayList> samples = new HashMap<>();
    for (int row = 0; row < xs.length; row++) {
      if (x.canDraw(xs[row]) && y.canDraw(ys[row])) {
        samples.computeIfAbsent(xs[row], unused -> new DoubleArrayList(1)).add(ys[row]);
      }
    }
    TreeMap<Double, Spread> points = new TreeMap<>();
    samples.forEach((at, values) -> points.put(at, Spread.of(values.toDoubleArray())));
    points.values().forEach(spread -> y.cover(spread.low(), spread.high()));
    return points;
  }

  private void draw(XYChart chart, String name, Palette palette, Map<Double, Spread> points) {
    if (points.isEmpty()) {
      return;
    }
    double[] xs = positions(points);
    double[] ys = medians(points);
    Color colour = palette.colour(name);
    if (spikes) {
      drawSpikes(chart, name, colour, xs, ys);
      return;
    }
    Style.line(chart, name, xs, ys, colour, palette.stroke(name))
        .setMarker(
            xs.length <= MOST_POINTS_WITH_MARKERS ? palette.marker(name) : SeriesMarkers.NONE);
    points.forEach(
        (at, spread) -> {
          if (spread.low() < spread.high()) {
            Style.segment(
                chart,
                x.place(at),
                y.place(spread.low()),
                x.place(at),
                y.place(spread.high()),
                colour,
                Style.solid(1.2));
          }
        });
  }

  /** Returns whether the series has a model. */
  private boolean drawModel(XYChart chart, String name, String legend, Color colour) {
    Table series = predicted == null ? null : Groups.by(predicted, by).get(name);
    Map<Double, Spread> points = series == null ? Map.of() : points(series);
    if (!points.isEmpty()) {
      Style.line(chart, legend, positions(points), medians(points), colour, Style.dashed());
    }
    return !points.isEmpty();
  }

  private double[] positions(Map<Double, Spread> points) {
    return points.keySet().stream().mapToDouble(x::place).toArray();
  }

  private double[] medians(Map<Double, Spread> points) {
    return points.values().stream().mapToDouble(Spread::median).map(y::place).toArray();
  }

  /**
   * Where there are more rows than pixels, a spike is the highest of its neighbours: what the eye
   * would see.
   */
  private void drawSpikes(XYChart chart, String name, Color colour, double[] xs, double[] ys) {
    int merged = (xs.length + MOST_SPIKES - 1) / MOST_SPIKES;
    DoubleArrayList pathX = new DoubleArrayList();
    DoubleArrayList pathY = new DoubleArrayList();
    for (int i = 0; i < xs.length; i += merged) {
      double top = Arrays.stream(ys, i, Math.min(ys.length, i + merged)).max().orElseThrow();
      pathX.addAll(DoubleArrayList.of(xs[i], xs[i], xs[i]));
      pathY.addAll(DoubleArrayList.of(bottom(), top, Double.NaN));
    }
    BasicStroke stroke = Style.solid(Math.max(0.7, Math.min(6, 350.0 / xs.length)));
    Style.line(chart, name, pathX.toDoubleArray(), pathY.toDoubleArray(), colour, stroke);
  }

  private void drawGuide(XYChart chart, String label, double[] xs, DoubleUnaryOperator curve) {
    double[] ys = Arrays.stream(xs).map(curve).toArray();
    y.cover(ys);
    Style.line(
        chart,
        label,
        Arrays.stream(xs).map(x::place).toArray(),
        Arrays.stream(ys).map(y::place).toArray(),
        Color.BLACK,
        Style.solid(0.8));
  }

  private void setAxes(XYChart chart, double[] across) {
    chart.setXAxisTitle(x.fullTitle());
    chart.setYAxisTitle(y.fullTitle());
    XYStyler styler = chart.getStyler();
    styler.setYAxisMin(bottom()).setYAxisMax(y.place(y.end()));
    if (x.logarithmic) {
      styler.setXAxisMin(x.place(x.start())).setXAxisMax(x.place(x.end()));
    } else {
      styler
          .setXAxisMin(spikes ? 0 : across[0])
          .setXAxisMax(across.length > 1 ? x.end() : x.end() + 1);
      if (across.length > 2 && Arrays.stream(across).anyMatch(at -> at != Math.rint(at))) {
        Style.keepTicksRound(chart, (across[0] + across[1]) / 2, bottom());
      }
    }
    PlotArea.leaveRoomForLogTicks(styler, x, y);
  }

  private double bottom() {
    return y.place(y.start());
  }

  private record PaperPoint(String label, double x, double y) {}

  static String soleGraph(Table rows) {
    List<String> graphs =
        rows.containsColumn("graph") ? rows.stringColumn("graph").unique().asList() : List.of();
    return graphs.size() == 1 ? graphs.get(0) : "";
  }
}
