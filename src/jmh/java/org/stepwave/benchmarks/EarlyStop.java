package org.stepwave.benchmarks;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;

/**
 * Searches from random vertices that stop soon, which should cost the same in a grid of any size.
 */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class EarlyStop extends Timed {
  private static final int HEAVIEST = 1000;

  @Param({"16", "20", "24"})
  public int scale;

  private final SplittableRandom random = new SplittableRandom(1);
  private ShortestPaths query;

  @Setup
  public void generate() {
    query = ShortestPaths.in(Graphs.generate("square:max-weight=" + HEAVIEST + ",scale=" + scale));
  }

  @Benchmark
  public int[] pathToANeighbour() {
    int source = random.nextInt(1 << scale);
    return query.to(source ^ 1).from(source).pathTo(source ^ 1);
  }

  @Benchmark
  public int withinFiveOfTheHeaviestArcs() {
    return query.within(5 * HEAVIEST).from(random.nextInt(1 << scale)).reachedCount();
  }
}
