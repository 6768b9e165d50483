package org.stepwave.internal.store;

import java.util.Arrays;
import org.stepwave.graph.Profiles;

/** {@link Profiles} whose breakpoints lie in arrays, in the order of the arcs. */
public final class CsrProfiles implements Profiles {
  private final Csr graph;

  /** Where each arc's breakpoints start in the arrays below. */
  private final int[] starts;

  private final double[] departures;
  private final double[] durations;

  /** The earliest arrival for one who leaves at a breakpoint or at any later one. */
  private final double[] earliestArrivals;

  /**
   * Takes a graph whose weights are each arc's least duration, and its breakpoints in order of
   * time.
   */
  public CsrProfiles(Csr graph, int[] starts, double[] departures, double[] durations) {
    this.graph = graph;
    this.starts = starts;
    this.departures = departures;
    this.durations = durations;
    earliestArrivals = new double[departures.length];
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      double earliest = Double.POSITIVE_INFINITY;
      for (int point = starts[arc + 1] - 1; point >= starts[arc]; point--) {
        earliest = Math.min(earliest, departures[point] + durations[point]);
        earliestArrivals[point] = earliest;
      }
    }
  }

  /** These travel times, on a graph that differs only in its columns. */
  public CsrProfiles on(Csr other) {
    return new CsrProfiles(other, starts, departures, durations);
  }

  /** The arrays that the constructor takes after the graph. Nobody may change them. */
  public Object[] arrays() {
    return new Object[] {starts, departures, durations};
  }

  @Override
  public Csr graph() {
    return graph;
  }

  @Override
  public double duration(int arc, double departure) {
    int first = starts[arc];
    int end = starts[arc + 1];
    int found = Arrays.binarySearch(departures, first, end, departure);
    int next = found >= 0 ? found + 1 : -found - 1;
    if (next == end) {
      return durations[end - 1];
    }
    double atOnce = next == first ? durations[first] : interpolate(next - 1, departure);
    // Arrival time is linear between breakpoints,
    // so the best time to leave is now or at one of them.
    return Math.min(atOnce, earliestArrivals[next] - departure);
  }

  @Override
  public boolean mayBeNegative() {
    return graph.minWeight() < 0;
  }

  private double interpolate(int point, double departure) {
    if (Double.isInfinite(durations[point] + durations[point + 1])) {
      return departure == departures[point] ? durations[point] : Double.POSITIVE_INFINITY;
    }
    double fraction = (departure - departures[point]) / (departures[point + 1] - departures[point]);
    return durations[point] + fraction * (durations[point + 1] - durations[point]);
  }
}
