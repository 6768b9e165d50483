package org.stepwave.internal.read.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.stepwave.internal.read.Reading;

/** A graph in three files, whose properties say how to read the edges. */
@Timeout(120)
class GraphalyticsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeVertices() throws IOException {
    Files.writeString(folder.resolve("g.v"), "1\n2\n3\n");
  }

  @Test
  void thePropertiesSayWhetherItIsDirected() throws IOException {
    properties("graph.g.directed = false");
    edges("").assertGives("1>2 5, 2>1 5");
    edges("--convention none").assertGives("1>2 5");
    properties("graph.g.directed = true");
    edges("").assertGives("1>2 5");
  }

  @Test
  void theyNameTheWeightAndCanBeGivenForTheGraph() throws IOException {
    edges("");
    Reading reading =
        properties(
            "graph.g.edge-file = g.e/graph.g.directed = true/graph.g.edge-properties.names = year, km/graph.g.sssp.weight-property = km");
    reading.assertGives("1>2 7");
    assertThat(reading.read().graph().vertexCount()).isEqualTo(3);
  }

  @Test
  void propertiesThatLeaveTheDirectionOpenAreRefused() throws IOException {
    properties("graph.g.directed = perhaps");
    edges("").assertIsRefused("g.properties", "true or false");
  }

  private Reading properties(String lines) throws IOException {
    return Reading.of(folder.resolve("g.properties"), lines, "");
  }

  private Reading edges(String options) throws IOException {
    return Reading.of(folder.resolve("g.e"), "1 2 5 7", options);
  }
}
