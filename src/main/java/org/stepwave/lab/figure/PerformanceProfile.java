package org.stepwave.lab.figure;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.awt.Graphics2D;
import java.util.List;
import org.knowm.xchart.XYChart;
import org.stepwave.internal.lab.frame.Standings;
import org.stepwave.internal.lab.frame.TrialNotes;
import tech.tablesaw.api.Table;

/**
 * For each algorithm, the share of the graphs on which it is within a factor of the winner. A curve
 * starts at the share that it wins, and one that never reaches the top has graphs that it did not
 * solve.
 */
final class PerformanceProfile extends Figure {
  private final Table trials;
  private final Standings standings;

  PerformanceProfile(Table trials) {
    this.trials = trials;
    standings = new Standings(trials);
  }

  @Override
  int height() {
    return Math.max(400, 60 + 23 * standings.algorithms().size());
  }

  @Override
  String footnote() {
    return "Higher and further left is better. " + TrialNotes.footnote(trials);
  }

  @Override
  void paint(Graphics2D graphics) {
    Axis factors = new Axis();
    factors.logarithmic = true;
    factors.show("", "Time ÷ the winner's time");
    factors.cover(1, 2);
    List<String> algorithms = standings.algorithms();
    algorithms.forEach(algorithm -> factors.cover(ratios(algorithm)));
    Palette palette = new Palette(algorithms);
    XYChart chart = Style.chart("");
    for (int index = 0; index < algorithms.size(); index++) {
      DoubleArrayList xs = DoubleArrayList.of(1);
      DoubleArrayList ys = DoubleArrayList.of(0);
      for (double ratio : ratios(algorithms.get(index))) {
        xs.addAll(DoubleArrayList.of(ratio, ratio));
        ys.addAll(
            DoubleArrayList.of(ys.topDouble(), ys.topDouble() + 100.0 / standings.graphs().size()));
      }
      xs.add(factors.end());
      ys.add(ys.topDouble());
      Style.line(
          chart,
          algorithms.get(index),
          xs.doubleStream().map(factors::place).toArray(),
          ys.toDoubleArray(),
          palette.colour(algorithms.get(index)),
          palette.stroke(algorithms.get(index)));
    }
    chart.setXAxisTitle(factors.fullTitle());
    chart.setYAxisTitle("Graphs within that factor (%)");
    chart.getStyler().setXAxisMin(0.0).setXAxisMax(factors.place(factors.end()));
    chart.getStyler().setYAxisMin(0.0).setYAxisMax(100.0);
    Style.keepTicksRound(chart, 0, 100.0 / standings.graphs().size() / 3);
    Axis shares = new Axis();
    PlotArea.leaveRoomForLogTicks(chart.getStyler(), factors, shares);
    chart.paint(graphics, Style.WIDTH, height());
    new PlotArea(chart, factors, shares).drawLogTicks(graphics);
  }

  private double[] ratios(String algorithm) {
    return standings.graphs().stream()
        .mapToDouble(graph -> standings.ratio(graph, algorithm))
        .filter(Double::isFinite)
        .sorted()
        .toArray();
  }
}
