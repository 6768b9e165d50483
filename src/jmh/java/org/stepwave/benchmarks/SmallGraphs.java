package org.stepwave.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;

/** Whether {@code auto}'s set-up costs it a small graph. Read the secondary results. */
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 1, time = 1)
public class SmallGraphs extends Timed {
  /** Each is a generator, for a graph of 2^scale vertices. */
  public enum Family {
    ROAD("road:"),
    LONG("long:max-weight=10000,"),
    SQUARE("square:max-weight=10000,"),
    KRONECKER("kronecker:max-weight=255,"),
    RANDOM4("random4:"),
    LOG_UNIFORM("random4:weights=log-uniform,max-weight=4194304,");

    private final String generator;

    Family(String generator) {
      this.generator = generator;
    }
  }

  @Param public Family family;

  @Param({"7", "10", "13", "17"})
  public int scale;

  private Graph graph;
  private int source;

  @Setup
  public void generateAndCertify() {
    graph = Graphs.generate(family.generator + "scale=" + scale);
    source = graph.head(0);
    ShortestPaths.in(graph).from(source).verify();
  }

  @Benchmark
  public void inTurns(AgainstDijkstra times) {
    times.takeTurns(graph, graph, source);
  }
}
