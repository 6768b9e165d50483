package org.stepwave.internal.lab.frame;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import tech.tablesaw.api.Table;

/** Each algorithm's time on each graph of a frame, against the best there. */
public final class Standings {
  private final Map<String, Map<String, Table>> byGraph = new LinkedHashMap<>();
  private final Map<String, Map<String, Double>> msByGraph = new HashMap<>();
  private final Set<String> algorithms;

  /** An algorithm's first and prepared queries stand apart, if the frame has both. */
  public Standings(Table trials) {
    Table apart = TrialNotes.withQueriesApart(trials, "algorithm");
    algorithms = Groups.by(apart, "algorithm").keySet();
    Groups.by(apart, "graph")
        .forEach((graph, rows) -> byGraph.put(graph, Groups.by(rows, "algorithm")));
    byGraph.forEach(
        (graph, cells) -> {
          Map<String, Double> ms = new LinkedHashMap<>();
          cells.forEach(
              (algorithm, rows) -> {
                requireOneSetting(rows, algorithm + " on " + graph);
                if (Arrays.stream(Groups.numbers(rows, "ms")).allMatch(Double::isFinite)) {
                  ms.put(algorithm, Math.max(Double.MIN_NORMAL, Groups.median(rows, "ms")));
                }
              });
          msByGraph.put(graph, ms);
        });
  }

  public List<String> graphs() {
    return List.copyOf(byGraph.keySet());
  }

  /** Those that were stopped or failed least often first, and among them by {@link #meanRatio}. */
  public List<String> algorithms() {
    Comparator<String> byLosses =
        Comparator.comparingLong(
            algorithm ->
                graphs().stream()
                    .filter(
                        graph ->
                            trials(graph, algorithm) != null
                                && Double.isNaN(ratio(graph, algorithm)))
                    .count());
    return algorithms.stream().sorted(byLosses.thenComparingDouble(this::meanRatio)).toList();
  }

  /** Those that have a time from every source on a graph, the fastest first. */
  public List<String> ranking(String graph) {
    return times(graph).entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Null if the algorithm was not run on the graph. */
  public @Nullable Table trials(String graph, String algorithm) {
    return requireNonNull(byGraph.get(graph)).get(algorithm);
  }

  /** The median time over the winner's. NaN unless every trial has a time. */
  public double ratio(String graph, String algorithm) {
    Double ms = times(graph).get(algorithm);
    return ms == null ? Double.NaN : ms / Collections.min(times(graph).values());
  }

  /** The geometric mean of the ratios that it has. */
  public double meanRatio(String algorithm) {
    return Math.exp(
        graphs().stream()
            .mapToDouble(graph -> Math.log(ratio(graph, algorithm)))
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN));
  }

  private Map<String, Double> times(String graph) {
    return requireNonNull(msByGraph.get(graph));
  }

  /**
   * A median over a sweep would rank nothing. A swept column lies between "algorithm" and
   * "threads".
   */
  private static void requireOneSetting(Table rows, String cell) {
    if (rows.containsColumn("threads")) {
      for (int column = rows.columnIndex("algorithm") + 1;
          column <= rows.columnIndex("threads");
          column++) {
        if (Groups.by(rows, rows.column(column).name()).size() > 1) {
          throw new InputException(
              "The trials of %s have several values of \"%s\". Choose one with Frames.where, or let a league choose."
                  .formatted(cell, rows.column(column).name()));
        }
      }
    }
  }
}
