package org.stepwave.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.internal.read.format.DimacsLists;
import org.stepwave.solver.PathTree;

/** A checksum from each source of a DIMACS list, on a graph that nothing has prepared yet. */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class ManySources extends OnAGraph {
  /** The path of a .ss file. Without one, it takes 532 vertices at equal gaps. */
  @Param("")
  public String sourceFile;

  @Param({"1", "2"})
  public int threads;

  private Graph loaded;
  private int[] sources;

  @Setup
  public void read() {
    loaded = load();
    sources =
        sourceFile.isEmpty()
            ? IntStream.range(0, 532).map(i -> loaded.vertexCount() / 532 * i).toArray()
            : DimacsLists.sources(Path.of(sourceFile), loaded::vertex);
  }

  @Benchmark
  public List<Number> fromEach() {
    loaded.cache().clear();
    return ShortestPaths.in(loaded).threads(threads).fromEach(sources, PathTree::checksum);
  }
}
