package org.stepwave.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Param;
import org.stepwave.Graphs;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.data.DataFolders;
import org.stepwave.internal.data.Dataset;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.table.ReadSettings;

/** A benchmark that runs on any graph, from its first vertex. */
public abstract class OnAGraph extends Timed {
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
    ReadSettings options = ReadSettings.DEFAULTS;
    return GraphFile.read(file, dataset.undirected() ? options.undirected() : options).graph();
  }
}
