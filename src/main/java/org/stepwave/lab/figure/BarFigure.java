package org.stepwave.lab.figure;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.lab.frame.Groups;
import org.stepwave.internal.lab.frame.TrialNotes;
import org.stepwave.internal.statistics.Numbers;
import org.stepwave.internal.statistics.Spread;
import tech.tablesaw.api.Table;

/** Horizontal bars, so that long names stay readable. Each bar is labelled with its value. */
public final class BarFigure extends Figure {
  private static final int BAR = 15;
  private static final int FRAME = 84;
  private static final int GAP = 8;

  /** A logarithmic axis starts this factor or more below the shortest bar, so that it shows. */
  private static final double LEAST_LOG_LENGTH = 1.5;

  /** In less, XChart lays out no axis, and cannot say where a bar is. */
  private static final int LEAST_HEIGHT = 200;

  private final Table rows;
  private final Axis value = new Axis();
  private final Map<String, Double> marks = new LinkedHashMap<>();
  private final Map<List<String>, Double> inThePaper = new LinkedHashMap<>();
  private String category = "graph";
  private @Nullable String by;

  BarFigure(Table rows) {
    this.rows = rows;
  }

  /** The column that gives the bars' lengths, and its title with the unit. */
  public BarFigure value(String column, String axisTitle) {
    value.show(column, axisTitle);
    return this;
  }

  /** The column whose values are listed down the side. The default is "graph". */
  public BarFigure categories(String column) {
    category = column;
    return this;
  }

  /** Gives each category a bar for each value of a column. */
  public BarFigure by(String column) {
    by = column;
    return this;
  }

  public BarFigure log() {
    value.logarithmic = true;
    return this;
  }

  /** A dashed upright line, such as the paper's value. */
  public BarFigure mark(String label, double level) {
    marks.put(label, level);
    return this;
  }

  /** The paper's value for a category, drawn on its bar. */
  public BarFigure paper(Object ofCategory, double paperValue) {
    return paper(ofCategory, "", paperValue);
  }

  /** The paper's value for one of a category's bars. */
  public BarFigure paper(Object ofCategory, Object ofSeries, double paperValue) {
    inThePaper.put(List.of(ofCategory.toString(), ofSeries.toString()), paperValue);
    return this;
  }

  @Override
  int height() {
    return Math.max(LEAST_HEIGHT, (int) (FRAME + 1.12 * BAR * depth(layOut())));
  }

  @Override
  void paint(Graphics2D graphics) {
    List<Bar> bars = layOut();
    bars.forEach(bar -> value.cover(bar.spread().low(), bar.spread().high(), bar.paper()));
    marks.values().forEach(value::cover);
    if (value.logarithmic) {
      bars.forEach(bar -> value.cover(bar.spread().low() / LEAST_LOG_LENGTH));
    }
    Axis down = new Axis();
    down.cover(-depth(bars), 0);
    // The heading's line is kept even if blank, since the marks' labels sit just under it.
    Plot plot = new Plot(graphics, " " + heading() + " ", value, down);
    plot.styler.setYAxisTicksVisible(false).setPlotGridHorizontalLinesVisible(false);
    plot.styler.setLegendVisible(false);
    addLines(plot, bars);
    FontMetrics text = graphics.getFontMetrics(Style.TEXT);
    int left =
        2 * GAP + bars.stream().mapToInt(bar -> text.stringWidth(bar.category())).max().orElse(0);
    int right =
        3 * GAP + bars.stream().mapToInt(bar -> text.stringWidth(bar.label())).max().orElse(0);
    graphics.translate(left, 0);
    plot.paint(Style.WIDTH - left - right, height());
    addLabels(graphics, plot, bars);
  }

  /** A bar is a thick line, and its whisker a thin one. */
  private void addLines(Plot plot, List<Bar> bars) {
    double start = value.start();
    plot.segment(start, 0, start, -depth(bars), Style.INK, Style.solid(0.8));
    for (double level : marks.values()) {
      if (value.canDraw(level)) {
        plot.segment(level, 0, level, -depth(bars), Style.INK, Style.dashed());
      }
    }
    for (Bar bar : bars) {
      Spread spread = bar.spread();
      double y = -bar.row();
      if (value.canDraw(spread.low())) {
        plot.segment(start, y, spread.median(), y, bar.colour(), Style.solid(BAR - 1));
        plot.segment(spread.low(), y, spread.high(), y, Color.BLACK, Style.solid(1.5));
      }
    }
  }

  private void addLabels(Graphics2D graphics, Plot plot, List<Bar> bars) {
    graphics.setFont(Style.TEXT);
    graphics.setColor(Style.INK);
    bars.stream()
        .collect(Collectors.groupingBy(Bar::category, Collectors.averagingDouble(Bar::row)))
        .forEach(
            (name, row) ->
                Text.onWhite(graphics, name, -Text.width(graphics, name), plot.up(-row)));
    for (Bar bar : bars) {
      double end = value.canDraw(bar.spread().high()) ? bar.spread().high() : value.start();
      double x = plot.across(end) + GAP;
      if (value.canDraw(bar.paper())) {
        plot.drawPaperPoint("", bar.paper(), -bar.row());
        double paper = plot.across(bar.paper());
        boolean inTheWay = paper + GAP > x && paper - GAP < x + Text.width(graphics, bar.label());
        x = inTheWay ? paper + GAP + 2 : x;
      }
      graphics.setColor(Style.INK);
      Text.onWhite(graphics, bar.label(), x, plot.up(-bar.row()));
    }
    marks.forEach(
        (label, at) -> Text.centredOnWhite(graphics, label, plot.across(at), plot.up(0) - GAP - 2));
  }

  @Override
  String footnote() {
    return footnote(rows, !inThePaper.isEmpty());
  }

  private List<Bar> layOut() {
    List<Bar> bars = new ArrayList<>();
    Table apart =
        category.equals("query")
            ? rows
            : TrialNotes.withQueriesApart(rows, by == null ? category : by);
    boolean named = by != null || category.equals("graph") || category.equals("algorithm");
    Palette palette = new Palette(Groups.by(apart, by == null ? category : by).keySet());
    double row = 0;
    for (Map.Entry<String, Table> group : Groups.by(apart, category).entrySet()) {
      Map<String, Table> members =
          by == null ? Map.of("", group.getValue()) : Groups.by(group.getValue(), by);
      for (Map.Entry<String, Table> member : members.entrySet()) {
        if (Groups.hasValues(member.getValue(), value.column)) {
          String name = member.getKey();
          Spread spread = Groups.spread(member.getValue(), value.column);
          Color colour = named ? palette.colour(by == null ? group.getKey() : name) : Palette.BLUE;
          double paper = inThePaper.getOrDefault(List.of(group.getKey(), name), Double.NaN);
          bars.add(
              new Bar(
                  group.getKey(),
                  name.equals(heading()) ? "" : name,
                  colour,
                  ++row,
                  spread,
                  paper));
        }
      }
      row += 0.7;
    }
    return bars;
  }

  private String heading() {
    return category.equals("graph") ? "" : soleGraph(rows);
  }

  private static double depth(List<Bar> bars) {
    return bars.stream().mapToDouble(Bar::row).max().orElse(0) + 1;
  }

  private record Bar(
      String category, String series, Color colour, double row, Spread spread, double paper) {
    String label() {
      return (Numbers.format(spread.median()) + "  " + series).strip();
    }
  }
}
