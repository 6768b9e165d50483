package org.stepwave.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.solver.PathTree;

/** The semiring paper's main experiment. Its TEPS per core is 10^7 ÷ seconds ÷ threads. */
public class SemiringOnATree extends Timed {
  @Param({"1", "2"})
  public int threads;

  private ShortestPaths query;

  @Setup
  public void generateAndCertify() {
    Graph tree = Graphs.generate("binary-tree:n=10000000,permute=true");
    query = ShortestPaths.in(tree).using(Algorithm.named("semiring-sparse")).threads(threads);
    query.from(0).verify();
  }

  @Benchmark
  public PathTree search() {
    return query.from(0);
  }
}
