package org.stepwave.benchmarks;

import java.util.List;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.ScaledWeights;
import org.stepwave.solver.PathTree;

/**
 * What threads, parents and doubles do to {@code auto}'s time. The variants take {@link Turns}.
 * Read the secondary results: each variant's median in milliseconds.
 */
@Warmup(iterations = 1, time = 4)
@Measurement(iterations = 1, time = 8)
public class AutoVariants extends OnAGraph {
  /** If not, every search is the graph's first. */
  @Param({"false", "true"})
  public boolean prepared;

  private Graph integers;
  private Graph doubles;
  private int source;

  @Setup
  public void loadAndCertify() {
    integers = load();
    source = Csr.of(integers).tail(0);
    doubles = ScaledWeights.of(Csr.of(integers), 4 / Math.PI);
    for (Graph each : List.of(integers, doubles)) {
      ShortestPaths.in(each).prepareTrees().from(source).verify();
    }
  }

  @Benchmark
  public void inTurns(Medians medians) {
    medians.turns.time("one thread", () -> search(integers, 1));
    medians.turns.time("two threads", () -> search(integers, 2));
    medians.turns.time("sixteen threads", () -> search(integers, 16));
    medians.turns.time("parents", () -> search(integers, 2).parentOf(source));
    medians.turns.time("doubles", () -> search(doubles, 2));
  }

  private PathTree search(Graph in, int threads) {
    if (!prepared) {
      in.cache().clear();
    }
    return ShortestPaths.in(in).threads(threads).from(source);
  }

  /** JMH reports each public method's value. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Medians {
    private Turns turns = new Turns();

    @Setup(Level.Iteration)
    public void clear() {
      turns = new Turns();
    }

    public double oneThread() {
      return turns.medianMs("one thread");
    }

    public double twoThreads() {
      return turns.medianMs("two threads");
    }

    public double sixteenThreads() {
      return turns.medianMs("sixteen threads");
    }

    public double withParents() {
      return turns.medianMs("parents");
    }

    public double withDoubles() {
      return turns.medianMs("doubles");
    }
  }
}
