package org.stepwave.lab.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.lab.frame.Names;
import org.stepwave.internal.lab.frame.Standings;
import org.stepwave.internal.lab.frame.TrialNotes;
import org.stepwave.internal.measure.Check;
import tech.tablesaw.api.Table;

/** A row for each algorithm and a column for each graph. A cell is its time over the winner's. */
final class HeatMap extends Figure {
  private static final int ROW = 24;
  private static final int NAMES = 170;
  private static final int MEANS = 64;
  private static final int LONGEST_TITLE = 30;

  /** The factor at which each shade but the last ends. */
  private static final double[] LIMITS = {1.2, 1.6, 2.5, 4, 8, 16, 50};

  private final Table trials;
  private final Standings standings;

  HeatMap(Table trials) {
    this.trials = trials;
    standings = new Standings(trials);
  }

  @Override
  int height() {
    return top() + ROW * standings.algorithms().size() + 8;
  }

  @Override
  String footnote() {
    return "Each cell is the median time over the winner's, which is framed. The mean is geometric, over the graphs that have a time. A dash: it cannot take these weights. "
        + TrialNotes.footnote(trials);
  }

  @Override
  void paint(Graphics2D graphics) {
    List<String> graphs = standings.graphs();
    double width =
        Math.min(90, (double) (Style.WIDTH - NAMES - MEANS - 16) / Math.max(1, graphs.size()));
    double meansAt = NAMES + width * graphs.size() + MEANS / 2.0;
    graphics.setFont(Style.SMALL);
    graphics.setColor(Style.INK);
    for (int column = 0; column < graphs.size(); column++) {
      drawTitle(graphics, title(graphs.get(column)), NAMES + width * (column + 0.5));
    }
    drawTitle(graphics, "Mean", meansAt);
    double y = top();
    for (String algorithm : standings.algorithms()) {
      for (int column = 0; column < graphs.size(); column++) {
        drawCell(
            graphics,
            new Rectangle2D.Double(NAMES + width * column, y, width - 2, ROW - 2),
            graphs.get(column),
            algorithm);
      }
      graphics.setColor(Style.INK);
      Text.right(graphics, Names.shortened(algorithm, 24), NAMES - 8, y + ROW / 2.0 - 1);
      Text.centred(graphics, factor(standings.meanRatio(algorithm)), meansAt, y + ROW / 2.0 - 1);
      y += ROW;
    }
  }

  private void drawCell(Graphics2D graphics, Rectangle2D box, String graph, String algorithm) {
    double ratio = standings.ratio(graph, algorithm);
    int shade = (int) Arrays.stream(LIMITS).filter(limit -> ratio >= limit).count();
    graphics.setColor(Double.isNaN(ratio) ? new Color(0xEEEEEE) : Style.SHADES.get(shade));
    graphics.fill(box);
    graphics.setColor(shade >= 3 ? Color.WHITE : Style.INK);
    if (ratio == 1) {
      graphics.setStroke(Style.solid(2));
      graphics.draw(box);
    }
    Text.centred(
        graphics,
        Double.isNaN(ratio) ? excuse(standings.trials(graph, algorithm)) : factor(ratio),
        box.getCenterX(),
        box.getCenterY());
  }

  /** Why a cell has no time. */
  private static String excuse(@Nullable Table rows) {
    if (rows == null) {
      return "–";
    }
    return TrialNotes.isOfAnExperiment(rows) && TrialNotes.count(rows, Check.FAILED) == 0
        ? "slow"
        : "fails";
  }

  private void drawTitle(Graphics2D graphics, String title, double x) {
    Graphics2D slanted = (Graphics2D) graphics.create();
    slanted.rotate(Math.toRadians(-60), x, top() - 8);
    Text.left(slanted, title, x, top() - 8);
  }

  /** The end of a long name is kept, since that is where it says "stand-in". */
  private static String title(String graph) {
    return graph.length() <= LONGEST_TITLE
        ? graph
        : Names.shortened(graph, LONGEST_TITLE - 11) + graph.substring(graph.length() - 11);
  }

  private int top() {
    return 24
        + 6
            * standings.graphs().stream()
                .mapToInt(graph -> Math.max(4, title(graph).length()))
                .max()
                .orElse(0);
  }

  private static String factor(double ratio) {
    return Double.isNaN(ratio)
        ? "–"
        : String.format(Locale.ROOT, ratio < 9.95 ? "%.1f" : "%.0f", ratio);
  }
}
