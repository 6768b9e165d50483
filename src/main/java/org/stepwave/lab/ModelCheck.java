package org.stepwave.lab;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stepwave.internal.lab.frame.Groups;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.selection.Selection;

/**
 * A {@link CostModel}'s predictions beside the times that were measured.
 *
 * <p>The model holds for a series if it is within a factor of 2 wherever the series was timed on
 * more than one processor, and there is such a place. The times on one processor do not count,
 * since the model starts from them.
 */
public final class ModelCheck {
  private static final double TOLERANCE = 2;

  private final String[] series;
  private final String processors;
  private final Map<String, Boolean> holds = new HashMap<>();
  private final StringColumn names = StringColumn.create("series");
  private final DoubleColumn counts;
  private final DoubleColumn measuredMs = DoubleColumn.create("measured_ms");
  private final DoubleColumn modelledMs = DoubleColumn.create("modelled_ms");

  /**
   * Compares the medians of two frames, by their ranks or else their threads.
   *
   * @param series the columns whose values make a series, such as "graph" and "algorithm"
   */
  public ModelCheck(Table predicted, Table trials, String... series) {
    this.series = series.clone();
    processors =
        trials.containsColumn("ranks") && Groups.hasValues(trials, "ranks") ? "ranks" : "threads";
    counts = DoubleColumn.create(processors);
    Map<String, Table> measured = bySeries(trials);
    bySeries(predicted)
        .forEach(
            (name, rows) -> check(name, rows, measured.getOrDefault(name, trials.emptyCopy())));
  }

  /** Of some predicted rows, those of the series for which the model holds. */
  public Table whereItHolds(Table rows) {
    return rows.where(
        Selection.with(
            IntStream.range(0, rows.rowCount())
                .filter(row -> holds.getOrDefault(nameOf(rows, row), false))
                .toArray()));
  }

  /** A row for each point that was compared. */
  public Table points() {
    DoubleColumn ratios = modelledMs.divide(measuredMs);
    ratios.setName("modelled ÷ measured");
    return Table.create("model", names, counts, measuredMs, modelledMs, ratios).copy();
  }

  /** Sentences for a caption. */
  @Override
  public String toString() {
    if (counts.isEmpty()) {
      return "No model is drawn, since nothing was timed against which it could be checked.";
    }
    long holding = holds.values().stream().filter(Boolean::booleanValue).count();
    return "The model is drawn, dashed, only where it is within a factor of 2 of the times measured on up to %s %s: for %s of the experiment's %s series."
        .formatted((long) counts.max(), processors, holding, holds.size());
  }

  private void check(String name, Table predicted, Table trials) {
    Map<String, Table> modelled = Groups.by(predicted, processors);
    int points = 0;
    int misses = 0;
    for (Map.Entry<String, Table> point : Groups.by(trials, processors).entrySet()) {
      double count = Groups.numbers(point.getValue(), processors)[0];
      Table prediction = modelled.get(point.getKey());
      if (count > 1 && prediction != null && Groups.hasValues(point.getValue(), "ms")) {
        double measured = Groups.median(point.getValue(), "ms");
        double model = Groups.median(prediction, "ms");
        names.append(name);
        counts.append(count);
        measuredMs.append(measured);
        modelledMs.append(model);
        points++;
        misses += Math.max(model / measured, measured / model) <= TOLERANCE ? 0 : 1;
      }
    }
    holds.put(name, points > 0 && misses == 0);
  }

  private Map<String, Table> bySeries(Table rows) {
    Map<String, Table> groups = new LinkedHashMap<>();
    for (int row = 0; row < rows.rowCount(); row++) {
      groups.computeIfAbsent(nameOf(rows, row), name -> rows.emptyCopy()).append(rows.rows(row));
    }
    return groups;
  }

  private String nameOf(Table rows, int row) {
    return Arrays.stream(series)
        .map(column -> Groups.column(rows, column).getString(row))
        .collect(Collectors.joining(", "));
  }
}
