package org.stepwave.internal.custom;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.spi.OperationCounts;

/** The counts of a user's search. It has only those that the search has used. */
public final class Tally {
  private static final int INSERTIONS = 0;
  private static final int SCANS = 1;
  private static final int RELAXATIONS = 2;

  /**
   * Each worker's three counts are this far from the next one's, so that no cache line is shared.
   */
  private static final int STRIDE = 16;

  private final long[] byWorker;
  private final Map<String, LongAdder> named = new LinkedHashMap<>();

  Tally(int workers) {
    byWorker = new long[STRIDE * workers];
  }

  public synchronized LongAdder counter(String name) {
    if (name.isBlank()) {
      throw new InputException("A counter needs a name.");
    }
    return named.computeIfAbsent(name, unused -> new LongAdder());
  }

  public void addInsertion(int worker) {
    byWorker[STRIDE * worker + INSERTIONS]++;
  }

  public void addScan(int worker, int arcs) {
    byWorker[STRIDE * worker + SCANS]++;
    byWorker[STRIDE * worker + RELAXATIONS] += arcs;
  }

  synchronized OperationCounts toCounts() {
    Map<String, Long> totals = new LinkedHashMap<>();
    if (sum(INSERTIONS) > 0) {
      totals.put("insertions", sum(INSERTIONS));
    }
    if (sum(SCANS) > 0) {
      totals.put("scans", sum(SCANS));
      totals.put("relaxations", sum(RELAXATIONS));
    }
    named.forEach((name, count) -> totals.merge(name, count.sum(), Long::sum));
    return new OperationCounts(totals, Map.of());
  }

  private long sum(int count) {
    return IntStream.iterate(count, at -> at < byWorker.length, at -> at + STRIDE)
        .mapToLong(at -> byWorker[at])
        .sum();
  }
}
