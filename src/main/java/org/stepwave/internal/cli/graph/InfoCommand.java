package org.stepwave.internal.cli.graph;

import static org.stepwave.internal.cli.terminal.Terminal.format;

import java.io.IOException;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import org.stepwave.internal.cli.option.GraphOptions;
import org.stepwave.internal.cli.terminal.Subcommand;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.store.Csr;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "info", description = "Says how a graph was understood.")
public final class InfoCommand extends Subcommand {

  @Mixin private GraphOptions graphOptions;

  @Override
  protected void run() throws IOException {
    GraphFile file = graphOptions.loadQuietly(terminal(), ReadSettings::withoutArcIds);
    Csr graph = file.graph();
    IntSummaryStatistics degrees =
        IntStream.range(0, graph.vertexCount()).map(graph::outDegree).summaryStatistics();
    print("format", file.format());
    for (Map.Entry<String, String> detail : file.details().entrySet()) {
      print(detail.getKey(), detail.getValue());
    }
    print("vertices", graph.vertexCount());
    print("arcs", graph.arcCount());
    print(
        "direction",
        graph.isUndirected() ? "undirected, each edge counted as two arcs" : "directed");
    print("ids", graph.ids().describe());
    print(
        "weights",
        graph.summary().describeWeights()
            + (file.profiles() == null ? "" : " at their least; they depend on the time"));
    if (graph.vertexCount() > 0) {
      print(
          "out-degree",
          format("%d to %d, mean %.2f", degrees.getMin(), degrees.getMax(), degrees.getAverage()));
    }
  }

  private void print(String name, Object value) throws IOException {
    terminal().print(format("%-11s %s\n", name, value));
  }
}
