package org.stepwave.lab.figure;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.awt.Graphics2D;
import java.util.List;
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
    Axis shares = new Axis();
    shares.show("", "Graphs within that factor (%)");
    shares.cover(100);
    double share = 100.0 / standings.graphs().size();
    Palette palette = new Palette(algorithms);
    Plot plot = new Plot(graphics, "", factors, shares);
    for (String name : algorithms) {
      DoubleArrayList xs = DoubleArrayList.of(1);
      DoubleArrayList ys = DoubleArrayList.of(0);
      for (double ratio : ratios(name)) {
        xs.addAll(DoubleArrayList.of(ratio, ratio));
        ys.addAll(DoubleArrayList.of(ys.topDouble(), ys.topDouble() + share));
      }
      xs.add(factors.end());
      ys.add(ys.topDouble());
      plot.line(
          name, xs.toDoubleArray(), ys.toDoubleArray(), palette.colour(name), palette.stroke(name));
    }
    plot.keepTicksRound(1, share / 3);
    plot.paint(Style.WIDTH, height());
  }

  private double[] ratios(String algorithm) {
    return standings.graphs().stream()
        .mapToDouble(graph -> standings.ratio(graph, algorithm))
        .filter(Double::isFinite)
        .sorted()
        .toArray();
  }
}
