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
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.stepwave.internal.lab.frame.Groups;
import org.stepwave.internal.lab.frame.TrialNotes;
import org.stepwave.internal.statistics.Spread;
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
  private final Map<String, DoubleUnaryOperator> guides = new LinkedHashMap<>();

  /** What is not in the legend, and is labelled where it stands. Points go over lines. */
  private final List<Consumer<Plot>> marks = new ArrayList<>();

  private boolean showsThePaper;
  private @Nullable Table predicted;
  private String by = "graph";
  private String title = "";

  LineFigure(Table rows, boolean spikes) {
    this.rows = rows;
    this.spikes = spikes;
    x.showsZero = spikes;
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
    showsThePaper = true;
    x.cover(atX);
    y.cover(atY);
    marks.add(plot -> plot.drawPaperPoint(label, atX, atY));
    return this;
  }

  /** A dashed upright line, such as the paper's best parameter. */
  public LineFigure markX(String label, double at) {
    x.cover(at);
    marks.add(0, plot -> plot.drawUpright(label, at));
    return this;
  }

  /** A dashed level, such as the paper's value. */
  public LineFigure mark(String label, double level) {
    y.cover(level);
    marks.add(0, plot -> plot.drawLevel(label, level));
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
    String heading = title.isEmpty() && !by.equals("graph") ? soleGraph(rows) : title;
    Plot plot = new Plot(graphics, heading, x, y);
    Map<String, Curve> measured = new LinkedHashMap<>();
    Groups.by(TrialNotes.withQueriesApart(rows, by), by)
        .forEach((name, series) -> measured.put(name, curve(series)));
    Map<String, Table> models = predicted == null ? Map.of() : Groups.by(predicted, by);
    Palette palette = new Palette(measured.keySet());
    boolean hasUnnamedModel = false;
    for (Map.Entry<String, Curve> series : measured.entrySet()) {
      String name = series.getKey();
      Curve curve = series.getValue();
      if (!curve.isEmpty()) {
        draw(plot, name, palette, curve);
      }
      Curve model = curve(models.getOrDefault(name, rows.emptyCopy()));
      if (!model.isEmpty()) {
        // One entry of the legend stands for all models, but for that of a series without times.
        String legend = curve.isEmpty() ? name + ", model" : "";
        plot.line(legend, model.xs(), model.medians(), palette.colour(name), Style.dashed());
        hasUnnamedModel |= legend.isEmpty();
      }
    }
    if (plot.isEmpty()) {
      graphics.setColor(Style.INK);
      graphics.drawString("No trial gave a value of " + y.column + " to draw.", 20, HEIGHT / 2);
      return;
    }
    double[] across = x.values().sorted().distinct().toArray();
    if (hasUnnamedModel) {
      double[] corner = {across[0]};
      plot.line("dashed: a model", corner, new double[] {y.start()}, Style.GREY, Style.dashed());
    }
    guides.forEach(
        (label, guide) -> {
          double[] ys = Arrays.stream(across).map(guide).toArray();
          y.cover(ys);
          plot.line(label, across, ys, Color.BLACK, Style.solid(0.8));
        });
    if (across.length > 2 && Arrays.stream(across).anyMatch(at -> at != Math.rint(at))) {
      plot.keepTicksRound((across[0] + across[1]) / 2, y.start());
    }
    plot.paint(Style.WIDTH, HEIGHT);
    marks.forEach(mark -> mark.accept(plot));
  }

  @Override
  String footnote() {
    return footnote(rows, showsThePaper);
  }

  /** A series' curve, for which the axes then have room. */
  private Curve curve(Table series) {
    double[] xs = Groups.numbers(series, x.column);
    double[] ys = Groups.numbers(series, y.column);
    Map<Double, DoubleArrayList> samples = new HashMap<>();
    for (int row = 0; row < xs.length; row++) {
      if (x.canDraw(xs[row]) && y.canDraw(ys[row])) {
        samples.computeIfAbsent(xs[row], unused -> new DoubleArrayList(1)).add(ys[row]);
      }
    }
    Map<Double, Spread> points = new TreeMap<>();
    samples.forEach((at, values) -> points.put(at, Spread.of(values.toDoubleArray())));
    x.cover(xs);
    points.values().forEach(spread -> y.cover(spread.low(), spread.high()));
    return new Curve(points);
  }

  private void draw(Plot plot, String name, Palette palette, Curve curve) {
    double[] xs = curve.xs();
    Color colour = palette.colour(name);
    if (spikes) {
      drawSpikes(plot, name, colour, xs, curve.medians());
      return;
    }
    plot.line(name, xs, curve.medians(), colour, palette.stroke(name))
        .setMarker(
            xs.length <= MOST_POINTS_WITH_MARKERS ? palette.marker(name) : SeriesMarkers.NONE);
    curve.points.forEach(
        (at, spread) -> {
          if (spread.low() < spread.high()) {
            plot.segment(at, spread.low(), at, spread.high(), colour, Style.solid(1.2));
          }
        });
  }

  /**
   * Where there are more rows than pixels, a spike is the highest of its neighbours: what the eye
   * would see.
   */
  private void drawSpikes(Plot plot, String name, Color colour, double[] xs, double[] ys) {
    int merged = (xs.length + MOST_SPIKES - 1) / MOST_SPIKES;
    double bottom = y.start();
    DoubleArrayList pathX = new DoubleArrayList();
    DoubleArrayList pathY = new DoubleArrayList();
    for (int i = 0; i < xs.length; i += merged) {
      double top = Arrays.stream(ys, i, Math.min(ys.length, i + merged)).max().orElseThrow();
      pathX.addAll(DoubleArrayList.of(xs[i], xs[i], xs[i]));
      pathY.addAll(DoubleArrayList.of(bottom, top, Double.NaN));
    }
    BasicStroke stroke = Style.solid(Math.max(0.7, Math.min(6, 350.0 / xs.length)));
    plot.line(name, pathX.toDoubleArray(), pathY.toDoubleArray(), colour, stroke);
  }

  /** The values of y at each x, from left to right. */
  private record Curve(Map<Double, Spread> points) {
    boolean isEmpty() {
      return points.isEmpty();
    }

    double[] xs() {
      return points.keySet().stream().mapToDouble(at -> at).toArray();
    }

    double[] medians() {
      return points.values().stream().mapToDouble(Spread::median).toArray();
    }
  }
}
