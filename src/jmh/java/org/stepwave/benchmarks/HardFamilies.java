package org.stepwave.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Csr;
import org.stepwave.testing.HardGraphs;

/**
 * A first query of {@code auto} on the graphs that are hard for it, in {@link Turns} with {@code
 * dijkstra} on the same weights without their signs. Read the secondary results.
 */
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 1, time = 3)
public class HardFamilies extends Timed {
  @Param public HardGraphs family;

  @Param({"10000", "100000"})
  public int size;

  private Graph graph;
  private Graph unsigned;

  @Setup
  public void generateAndCertify() {
    graph = family.of(size);
    ArcArray arcs = new ArcArray(graph.arcCount(), Csr.of(graph).isNarrow());
    for (int arc = 0; arc < arcs.size(); arc++) {
      arcs.set(arc, graph.head(arc), Csr.of(graph).weightType().floor(Math.abs(graph.weight(arc))));
    }
    unsigned = Csr.of(graph).withArcs(Csr.of(graph).weightType(), false, arcs);
    ShortestPaths.in(graph).from(0).verify();
  }

  @Benchmark
  public void inTurns(AgainstDijkstra times) {
    times.takeTurns(graph, unsigned, 0);
  }
}
