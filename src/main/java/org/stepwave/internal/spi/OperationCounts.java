package org.stepwave.internal.spi;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.stepwave.graph.InputException;
import org.stepwave.solver.Counts;

/** The {@link Counts} as a solver puts them together. */
public record OperationCounts(Map<String, Long> totals, Map<String, int[]> series)
    implements Counts {
  /** The counts that every algorithm has. */
  public static OperationCounts of(long insertions, long scans, long relaxations) {
    Map<String, Long> totals = new LinkedHashMap<>();
    totals.put("insertions", insertions);
    totals.put("scans", scans);
    totals.put("relaxations", relaxations);
    return new OperationCounts(totals, Map.of());
  }

  /** The counts of {@code auto}, made in one go, since a search may take only microseconds. */
  public static OperationCounts of(
      long insertions, long scans, long relaxations, long phases, long busiest) {
    OperationCounts counts = of(insertions, scans, relaxations);
    counts.totals.put("phases", phases);
    counts.totals.put("busiest_relaxations", busiest);
    return counts;
  }

  /** These counts and one more. */
  public OperationCounts with(String name, long total) {
    Map<String, Long> more = new LinkedHashMap<>(totals);
    more.put(name, total);
    return new OperationCounts(more, series);
  }

  /** These counts and one more that has a value for each phase. */
  public OperationCounts withPerPhase(String name, IntList values) {
    Map<String, int[]> more = new LinkedHashMap<>(series);
    more.put(name, values.toIntArray());
    return new OperationCounts(totals, more);
  }

  @Override
  public long get(String name) {
    return lookUp(totals, name);
  }

  @Override
  public Map<String, Long> totals() {
    return Collections.unmodifiableMap(totals);
  }

  @Override
  public Set<String> perPhaseNames() {
    return Collections.unmodifiableSet(series.keySet());
  }

  @Override
  public int[] perPhase(String name) {
    return lookUp(series, name).clone();
  }

  @Override
  public String toString() {
    return totals.entrySet().stream()
        .map(total -> String.format(Locale.ROOT, "%s %,d", total.getKey(), total.getValue()))
        .collect(Collectors.joining("; "));
  }

  private static <T> T lookUp(Map<String, T> counts, String name) {
    T value = counts.get(name);
    if (value == null) {
      throw new InputException(
          "This algorithm does not count \"" + name + "\". It has " + counts.keySet() + ".");
    }
    return value;
  }
}
