package org.stepwave.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.stepwave.Graphs;
import org.stepwave.data.DataFolders;
import org.stepwave.data.Dataset;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.io.GraphFile;

/** What all benchmarks share: the graphs, the source, and how long to measure. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(1)
public abstract class OnAGraph {
  static final int SOURCE = 0;

  /**
   * A generator, a file, or a dataset of the catalogue. JMH splits at commas, so write / for them.
   */
  @Param({"USA-road-d.NY", "random4:scale=20"})
  public String graph;

  Graph load() {
    if (graph.contains(":")) {
      return Graphs.generate(graph.replace('/', ','));
    }
    if (Files.exists(Path.of(graph))) {
      return Graphs.read(Path.of(graph));
    }
    Dataset dataset = Dataset.named(graph);
    Path file =
        DataFolders.fromEnvironment()
            .find(dataset)
            .orElseThrow(
                () ->
                    new InputException(
                        graph + " is not at hand. Get it with: stepwave data fetch " + graph));
    return GraphFile.read(file, null, dataset.undirected()).graph();
  }
}
