package org.stepwave.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Graphs;
import org.stepwave.graph.InputException;
import org.stepwave.internal.ranks.load.FilePieceTest;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.io.ReadOptions;
import org.stepwave.testing.Seed;

/**
 * Any bytes give a graph or an input error, and never another exception, a hang or a huge
 * allocation.
 */
@Timeout(value = 900, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
  private static final int ROUNDS = 300 * Seed.EFFORT;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final List<String> TOKENS =
      List.of(
          "\n",
          "\r",
          "\r\n",
          " ",
          "\t",
          ",",
          ";",
          "|",
          "\"",
          "\"\"",
          "#",
          "%",
          "-",
          ".",
          "e",
          "0",
          "1",
          "'",
          "\0",
          "\u00ef\u00bb\u00bf",
          "\u00a0",
          "inf",
          "NaN",
          "1e999",
          "1,234",
          "2147483647",
          "2000000000",
          "9223372036854775807",
          "-9223372036854775808",
          "source",
          "target",
          "weight",
          "departure",
          "type",
          "NA",
          "NULL",
          "7.0",
          "1e+05",
          "-1",
          "reverse_cost",
          "oneway",
          "{",
          "}",
          ":",
          "<",
          ">",
          "&",
          "&#0;",
          "<!DOCTYPE x [",
          "<![CDATA[",
          "~",
          "--+--");
  private static final List<ReadOptions> OPTIONS =
      List.of(
          ReadOptions.defaults().undirected(),
          ReadOptions.defaults().header(true),
          ReadOptions.defaults().header(false).decimalMark(','),
          ReadOptions.defaults().sourceColumn("2").targetColumn("1").weightColumn("weight"),
          ReadOptions.defaults().format("profiles"),
          ReadOptions.defaults().skipMissing().missing("1"),
          ReadOptions.defaults().convention("pgrouting").weightColumn("none"),
          ReadOptions.defaults().directionColumn("3").reverseWeightColumn("4"),
          ReadOptions.defaults().departureColumn("3").literalIds(true),
          ReadOptions.defaults().format("matrix").keepZeros(),
          ReadOptions.defaults().format("graphml"),
          ReadOptions.defaults().format("networkx"),
          ReadOptions.defaults().format("tntp"),
          ReadOptions.defaults().format("metis"),
          ReadOptions.defaults().format("wsg"));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "g.gr | c x/p sp 4 3/a 1 2 6/a 2 3 1.5/a 3 1 inf",
        "g.wel | % sym weighted/1 2 3/2 70 -4/3 1 5e1/",
        "g.txt | a b/b c/c 1",
        "g.csv | Roads/To;From;Cost/Köln;Bonn;28,5/;;/\"a;b\";Köln;1.250",
        "g.csv | Source,Target,Weight,Type,x/a,b,1,Undirected,\"p/q\"/b,c,3,Directed",
        "g.tsv | source\ttarget\tdeparture\tweight/a\tb\t0\t9/a\tb\t5\t2",
        "g.csv | id,source,target,cost,reverse_cost/1,1,2,5,5/2,2,3.0,-1,4/3,4,2,2,2",
        "g.csv | u,v,oneway,highway,length/1,2,,motorway,3/2,3,no,x,4/3,1,-1,y,5",
        "g.csv | a_node,b_node,direction,time_ab,time_ba/1,2,1,3,/2,3,0,4,5",
        "g.txt | \"from\" \"to\" \"weight\"/\"1\" 2 3 1.5/\"2\" 3 4 2",
        "g.txt | ' source | target | cost/---+---+---/ 1 | 2 | 5/ 2 | 3 | 4/(2 rows)'",
        "g.csv | ,Ash,Elm,Oak/Ash,0,2,/Elm,,0,3/Oak,1,,0",
        "g.txt | 0 2 0 0/0 0 3 0/0 0 0 4/1 0 0 0",
        "g.edgelist | 1 2 {\"weight\": 7}/(2, 1) 3 {\"a\": [1, 2], \"weight\": 2.5}",
        "g.tntp | <NUMBER OF NODES> 3/<FIRST THRU NODE> 2/<NUMBER OF LINKS> 2/<END OF METADATA>/~ init_node term_node length ;/1 2 9 ;/2 3 4 ;",
        "g.graph | 4 2 11 2/1 1 2 7 4 1/1 1 1 7/0 0/1 2 1 1",
        "g.mtx | %%MatrixMarket matrix array real skew-symmetric/3 3/1/2.5/3",
        "g.mtx | %%MatrixMarket matrix coordinate integer symmetric/3 3 2/2 1 5/3 3 0"
      })
  void damagedText(String name, String lines) throws IOException {
    fuzz(name, lines.replace('/', '\n').getBytes(UTF_8), ROUNDS);
    fuzz(name, lines.replace('/', '\n').getBytes(UTF_16), ROUNDS / 6);
  }

  @Test
  void damagedGraphMl() throws IOException {
    String text =
        """
  <?xml version="1.0" encoding="UTF-8"?>
  <graphml><key id="w" for="edge" attr.name="weight"><default>1</default></key>
  <graph edgedefault="undirected"><node id="a"/><node id="b&amp;c"/>
  <edge source="a" target="d" directed="true"><data key="w">2.5</data></edge>
  <edge source="d" target="a"/></graph></graphml>
  """;
    fuzz("g.graphml", text.getBytes(UTF_8), 2 * ROUNDS);
    fuzz("g.graphml", text.getBytes(UTF_16), ROUNDS / 6);
  }

  @Test
  void damagedProperties() throws IOException {
    Files.writeString(folder.resolve("g.e"), "1 2 3 4\n");
    String text =
        "graph.g.edge-file = g.e\ngraph.g.directed = false\ngraph.g.edge-properties.names = a, weight\n";
    fuzz("g.properties", text.getBytes(UTF_8), ROUNDS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"g.wsg", "g.wsg.gz", "g.gr.bz2", "g.csv.xz"})
  void damagedBinaries(String name) throws IOException {
    Graphs.write(Graphs.generate("random4:n=5"), folder.resolve(name));
    fuzz(name, Files.readAllBytes(folder.resolve(name)), ROUNDS / 3);
  }

  private void fuzz(String name, byte[] sound, int rounds) throws IOException {
    Path file = folder.resolve(name);
    int refused = 0;
    SplittableRandom random = new SplittableRandom(Seed.VALUE);
    for (int round = 0; round < rounds; round++) {
      String bytes = new String(sound, ISO_8859_1);
      for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
        bytes = mutate(bytes, random);
      }
      Files.writeString(file, bytes, ISO_8859_1);
      try {
        refused += isRefused(file, random) ? 1 : 0;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(Seed.RERUN + " made " + name + " of:\n" + bytes, e);
      }
    }
    assertThat(refused).isGreaterThan(rounds / 20);
  }

  private static boolean isRefused(Path file, SplittableRandom random) {
    boolean plain = random.nextInt(4) > 0;
    ReadOptions options =
        plain ? ReadOptions.defaults() : OPTIONS.get(random.nextInt(OPTIONS.size()));
    long budget = THREADS.getCurrentThreadAllocatedBytes() + (64 << 20);
    GraphFile read;
    try {
      read = GraphFile.read(file, ReadSettings.of(options));
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith(String.valueOf(file.getParent()));
      assertThat(THREADS.getCurrentThreadAllocatedBytes()).isLessThan(budget);
      return true;
    }
    assertThat(THREADS.getCurrentThreadAllocatedBytes())
        .isLessThan(budget + 8L * read.graph().vertexCount());
    if (plain
        && read.profiles() == null
        && read.graph().vertexCount() < 1000
        && random.nextInt(4) == 0) {
      FilePieceTest.assertPiecesAreTheWhole(file, 3);
    }
    return false;
  }

  private static String mutate(String bytes, SplittableRandom random) {
    int from = random.nextInt(bytes.length() + 1);
    int to = Math.min(bytes.length(), from + random.nextInt(6));
    String before = bytes.substring(0, from);
    return switch (random.nextInt(8)) {
      case 0 -> before;
      case 1 -> before + bytes.substring(to);
      case 2 -> before + bytes.substring(random.nextInt(from + 1));
      case 3, 4 ->
          before + (char) random.nextInt(256) + bytes.substring(Math.min(bytes.length(), from + 1));
      default ->
          before
              + TOKENS.get(random.nextInt(TOKENS.size()))
              + bytes.substring(random.nextBoolean() ? from : to);
    };
  }
}
