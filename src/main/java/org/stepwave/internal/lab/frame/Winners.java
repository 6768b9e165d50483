package org.stepwave.internal.lab.frame;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.stepwave.internal.statistics.Numbers;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Says who won on each graph of a frame, and what the counts show of the reason. */
public final class Winners {
  private static final String BASELINE = "dijkstra";

  private Winners() {}

  public static Table of(Table trials) {
    Standings standings = new Standings(trials);
    StringColumn graphs = StringColumn.create("graph");
    StringColumn winners = StringColumn.create("winner");
    DoubleColumn times = DoubleColumn.create("ms");
    StringColumn seconds = StringColumn.create("runner-up");
    StringColumn reasons = StringColumn.create("why");
    for (String graph : standings.graphs()) {
      List<String> ranking = standings.ranking(graph);
      if (!ranking.isEmpty()) {
        Function<String, Table> rows =
            algorithm -> requireNonNull(standings.trials(graph, algorithm));
        Table best = rows.apply(ranking.get(0));
        graphs.append(graph);
        winners.append(ranking.get(0));
        times.append(median(best, "ms"));
        if (ranking.size() == 1) {
          seconds.appendMissing();
          reasons.append("No other has a time.");
          continue;
        }
        String second = ranking.get(1);
        boolean isClear =
            Groups.spread(best, "ms").high() < Groups.spread(rows.apply(second), "ms").low();
        seconds.append(
            second
                + ", "
                + times(standings.ratio(graph, second))
                + (isClear ? "" : ", within the spread"));
        String rival = ranking.indexOf(BASELINE) > 0 ? BASELINE : second;
        reasons.append(explain(best, rival, rows.apply(rival)));
      }
    }
    return Table.create(trials.name(), graphs, winners, times, seconds, reasons);
  }

  private static String explain(Table best, String rival, Table rivals) {
    double work = median(best, "relaxations") / median(rivals, "relaxations");
    double gain = median(rivals, "ms") / median(best, "ms");
    if (!(work > 0) || Double.isInfinite(work)) {
      return times(gain) + " as fast as " + rival + ", with no counts to say why.";
    }
    double rounds = median(best, "phases");
    String batches =
        rounds > 0 && median(best, "scans") > 0
            ? ", in rounds of "
                + Numbers.format((double) Math.round(median(best, "scans") / rounds))
                + " scans"
            : "";
    return "It looks at %s as many arcs as %s, each %s as fast%s."
        .formatted(times(work), rival, times(gain * work), batches);
  }

  private static double median(Table rows, String column) {
    return rows.containsColumn(column) ? Groups.median(rows, column) : Double.NaN;
  }

  private static String times(double factor) {
    return Numbers.format(factor) + "×";
  }
}
