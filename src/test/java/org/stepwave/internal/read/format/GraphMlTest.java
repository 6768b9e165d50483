package org.stepwave.internal.read.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.stepwave.Graphs;
import org.stepwave.internal.read.Reading;
import org.stepwave.internal.store.Csr;

/** GraphML as NetworkX, OSMnx, igraph and Gephi write it, and XML that must not be followed. */
@Timeout(120)
class GraphMlTest {
  @TempDir Path folder;

  private static final String KEY =
      "<key id='w' for='edge' attr.name='weight' attr.type='string'/>";
  private static final String EDGE = "<edge source='a' target='b'><data key='w'>2</data></edge>";

  @Test
  void anEdgeIsDirectedAsItOrItsGraphSays() throws IOException {
    String other = "<edge source='b' target='c' directed='%s'><data key='w'> 3 </data></edge>";
    graph(KEY, "directed", EDGE + other.formatted("false"), "").assertGives("a>b 2, b>c 3, c>b 3");
    graph(KEY, "undirected", EDGE + other.formatted("true"), "").assertGives("a>b 2, b>a 2, b>c 3");
    assertThat(graph(KEY, "undirected", EDGE, "").read().graph().isUndirected()).isTrue();
  }

  @Test
  void aKeysDefaultFillsInForItsData() throws IOException {
    String key = "<key id='w' for='edge' attr.name='weight'><default>7</default></key>";
    graph(key, "directed", EDGE + "<edge source='b' target='c'/>", "").assertGives("a>b 2, b>c 7");
  }

  @Test
  void withoutADefaultAWeightIsMissing() throws IOException {
    String edges = EDGE + "\n<edge source='b' target='c'/>";
    graph(KEY, "directed", edges, "").assertIsRefused("g.graphml:4:", "--skip-missing");
    graph(KEY, "directed", edges, "--skip-missing").assertGives("a>b 2", 1);
  }

  @Test
  void osmnxsOnewayDoesNotDoubleItsEdges() throws IOException {
    String keys =
        "<key id='l' for='edge' attr.name='length'/><key id='o' for='edge' attr.name='oneway'/>";
    graph(
            keys,
            "directed",
            "<edge source='1' target='2'><data key='l'>4.5</data><data key='o'>False</data></edge>",
            "")
        .assertGives("1>2 4.5");
  }

  @Test
  void everyNodeIsAVertexAndItsIdMeansWhatItSays() throws IOException {
    Csr graph =
        graph(
                KEY,
                "directed",
                "<node id='NA'/><node id='7.0'><graph edgedefault='directed'><node id='x&amp;y'/></graph></node>"
                    + EDGE,
                "")
            .read()
            .graph();
    assertThat(IntStream.range(0, graph.vertexCount()).mapToObj(graph::id))
        .containsExactly("NA", "7.0", "x&y", "a", "b");
  }

  @Test
  void aFileWithManyEscapesIsRead() throws IOException {
    String edges =
        "<edge source='a&amp;' target='&lt;b'><data key='w'>2</data></edge>\n".repeat(60_000);
    assertThat(Graphs.read(graph(KEY, "directed", edges, "").file()).arcCount()).isEqualTo(60_000);
  }

  @Test
  void noEntityIsRead() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "5");
    for (String entity : List.of("SYSTEM '" + secret.toUri() + "'", "'5'")) {
      String text =
          "<!DOCTYPE graphml [<!ENTITY e "
              + entity
              + ">]>\n"
              + document(KEY, "directed", EDGE.replace("2", "&e;"));
      Reading.of(folder.resolve("g.graphml"), text, "").assertIsRefused("DTD");
    }
  }

  @Test
  void noDtdIsRead() throws IOException {
    Path dtd = Files.writeString(folder.resolve("g.dtd"), "<!ATTLIST edge directed CDATA 'false'>");
    String text =
        "<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>\n" + document(KEY, "directed", EDGE);
    Reading.of(folder.resolve("g.graphml"), text, "").assertGives("a>b 2");
  }

  @Test
  void whatIsTooDeepOrTooLongIsRefused() throws IOException {
    graph(KEY, "directed", "<node id='a'><graph>".repeat(100_000), "")
        .assertIsRefused("nested more than 100 deep");
    graph(KEY, "directed", "<node id='" + "a".repeat(5 << 20) + "'/>", "")
        .assertIsRefused("more than 4194304 characters");
  }

  @Test
  void whatIsCutShortOrIsNoPlainGraphIsRefused() throws IOException {
    Reading.of(
            folder.resolve("g.graphml"),
            document(KEY, "directed", EDGE).replace("</graphml>", ""),
            "")
        .assertIsRefused("not well-formed");
    graph(KEY, "directed", "<hyperedge/>", "").assertIsRefused("g.graphml:3:", "hyperedge");
    graph("", "directed", EDGE, "").assertIsRefused("no <key> has the id \"w\"");
  }

  private Reading graph(String keys, String edgeDefault, String content, String options)
      throws IOException {
    return Reading.of(folder.resolve("g.graphml"), document(keys, edgeDefault, content), options);
  }

  private static String document(String keys, String edgeDefault, String content) {
    return "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>%s\n<graph edgedefault='%s'>\n%s</graph></graphml>"
        .formatted(keys, edgeDefault, content);
  }
}
