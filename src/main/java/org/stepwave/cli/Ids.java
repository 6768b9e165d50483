package org.stepwave.cli;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.VertexIds;

/** Turns the ids on a command line into vertices. */
final class Ids {
  private Ids() {}

  static int vertex(Graph graph, String option, String id) {
    try {
      return graph.vertex(id);
    } catch (InputException e) {
      throw new InputException(option + ": " + e.getMessage(), e);
    }
  }

  /** Each value is a list with commas, unless it is itself a name that has one. */
  static int[] vertices(Graph graph, String option, List<String> values) {
    return values.stream()
        .flatMap(
            value ->
                graph.ids().find(value) == VertexIds.NONE
                    ? Arrays.stream(value.split(",", -1)).map(String::strip)
                    : Stream.of(value))
        .mapToInt(id -> vertex(graph, option, id))
        .toArray();
  }
}
