package org.stepwave.benchmarks;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.stepwave.Algorithm;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;

/**
 * A first query of {@code auto} in {@link Turns} with {@code dijkstra}. JMH reports each median.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class AgainstDijkstra {
  private static final Algorithm DIJKSTRA = Algorithm.dijkstra();

  private Turns turns = new Turns();

  @Setup(Level.Iteration)
  public void clear() {
    turns = new Turns();
  }

  public double auto() {
    return turns.medianMs("auto");
  }

  public double dijkstra() {
    return turns.medianMs("dijkstra");
  }

  void takeTurns(Graph forAuto, Graph forDijkstra, int source) {
    forAuto.cache().clear();
    turns.time("auto", () -> ShortestPaths.in(forAuto).from(source));
    turns.time("dijkstra", () -> ShortestPaths.in(forDijkstra).using(DIJKSTRA).from(source));
  }
}
