package org.stepwave.internal.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Graphs;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.store.Csr;
import org.stepwave.io.ReadOptions;
import org.stepwave.testing.Arc;

/** Tables as people and spreadsheets save them. */
class TablesTest {
  private static final String CLEAN = "source,target,weight\nKöln,Bonn,28.5\nBonn,Bad Ems,1200\n";
  private static final List<String> ARCS = List.of("Bonn>Bad Ems 1200.0", "Köln>Bonn 28.5");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FROM;TO;LENGTH/Köln;Bonn;28,5/Bonn;Bad Ems;1.200",
        "sep=;/Source;Target;Weight/Köln;Bonn;28,5/;;/Bonn;Bad Ems;1 200,00;;",
        "Distances from Köln to Ems,,/,,/source,target,weight/Köln,Bonn,28.5/Bonn,Bad Ems,\"1,200\"",
        "Roads, 2024//Cost\tTo\tFrom/28,5\tBonn\tKöln/1200\tBad Ems\tBonn",
        "\"source\",\"target\",\"weight\"/\"Köln\",\"Bonn\",\"28,5\"/ \"Bonn\" , \"Bad Ems\",1.2e3",
        ",from_id,to_id,Length (km),note/0,Köln,Bonn,28.5,\"a \"\"long\"\"/note, too\"/1,Bonn,Bad Ems,1200",
        "source|target|weight/Ko\u0308ln|Bonn\u00a0|28.5/Bonn|Bad Ems|1'200",
        "source,target,time,weight/Köln,Bonn,1,28.5/\uFEFFsource,target,time,weight/Bonn,Bad Ems,2,1200",
        "Köln;Bonn;28,5/Bonn;Bad Ems;1200",
        "Köln Bonn 28,5/Bonn \"Bad Ems\" 1200",
        "Roads/Köln,Bonn,28.5/Bonn,Bad Ems,1200"
      })
  void anUntidyTableGivesTheCleanGraph(String lines) throws IOException {
    assertThat(Arc.describeAll(read(lines).graph())).isEqualTo(ARCS);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-32LE, true"})
  void anyMarkedEncodingGivesTheCleanGraph(Charset charset, boolean marked) throws IOException {
    Path file =
        Files.writeString(folder.resolve("g.csv"), (marked ? "\uFEFF" : "") + CLEAN, charset);
    GraphFile read = GraphFile.read(file, ReadSettings.of(ReadOptions.defaults()));
    assertThat(Arc.describeAll(read.graph())).isEqualTo(ARCS);
  }

  @Test
  void aStrayByteDoesNotSplitAVertex() throws IOException {
    byte[] bytes = "Düren a 1\nDüren b 1\n".getBytes(UTF_8);
    bytes[4] = (byte) 0xe9;
    Path file = Files.write(folder.resolve("g.txt"), bytes);
    assertThatThrownBy(() -> Graphs.read(file))
        .hasMessageContainingAll("g.txt:1:", "no text in UTF-8");
  }

  @Test
  void wideCharactersSurviveTheEdgesOfBuffers() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("g.txt"), "😀😀 é😀 1\n".repeat(70_000), Charset.forName("UTF-16"));
    assertThat(Graphs.read(file))
        .matches(graph -> graph.vertexCount() == 2 && graph.arcCount() == 70_000);
  }

  @Test
  void aNameIsFoundWithItsAccentsComposedOrNot() throws IOException {
    assertThat(read(CLEAN).graph().vertex("Ko\u0308ln")).isZero();
    assertThat(Graph.builder().arc("a", "Ko\u0308ln", 1).build().vertex("Köln")).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Source,Target,Type,Id/a,b,Undirected,0/b,b,undirected,1 | true | a>b 1, b>a 1, b>b 1",
        "Source,Target,Type,Weight/a,b,Undirected,2/b,c,Directed,3 | false | a>b 2, b>a 2, b>c 3",
        "source,target,type/a,b,ferry | false | a>b 1",
        "caller,callee/1,2/2,3 | false | 1>2 1, 2>3 1",
        "u v/v w | false | u>v 1, v>w 1",
        "start end 5/end x 6 | false | end>x 6, start>end 5",
        "New York 12,Boston/Boston,Troy | false | Boston>Troy 1, New York 12>Boston 1",
        "1 2 1.234/2 3 5.5 | false | 1>2 1.234, 2>3 5.5",
        "a,b,\"1,234,567\"/b,c,\u22122 | false | a>b 1234567, b>c -2"
      })
  void theFirstRowsDecideHowAllAreRead(String lines, boolean undirected, String arcs)
      throws IOException {
    Csr graph = read(lines).graph();
    assertThat(String.join(", ", Arc.describeAll(graph))).isEqualTo(arcs);
    assertThat(graph.isUndirected()).isEqualTo(undirected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a;b;1,234/b;c;850 | g.csv:1: the weight \"1,234\" is ambiguous",
        "a;b;850/b;c;1.234 | g.csv:2: the weight \"1.234\" is ambiguous",
        "a b 1,5/b c 2.5/c d 1.234 | g.csv:3: the weight \"1.234\" is ambiguous",
        "source,target,length/a,b,\"12,5 km\" | g.csv:2: the weight \"12,5 km\" is not a number. Is \"length\" the right column?",
        "source,target,weight/a,b,28,5 | g.csv:2: this row has 4 fields, but the header has 3",
        "source,target,weight/a,b, | g.csv:2: the weight is missing: \"weight\" is empty",
        "source,target,toll/a,b,4 | g.csv:1: it does not say which column is the weight. Choose among \"toll\"",
        "source,target,2024/a,b,4 | may be a header or an arc",
        "target,weight/a,4/b,5 | may be a header or an arc",
        "cost,from,to,time/1,a,b,4 | Choose among \"cost\", \"time\"",
        "Von,Nach,km/a,b,4 | g.csv:1: the titles do not say which columns are the source",
        "a,b/b,c,5/c,d,6 | g.csv:2: this row has 3 fields, but the first has 2",
        "a,b,NaN/b,c,5 | g.csv:1: the weight is missing",
        "a,b,1/\"b,c,2 | g.csv:2: the quote that opens",
        "from,to,cost,note/a,b,1,\"x/y\"/b,c,z | g.csv:4: the weight \"z\"",
        "Source,Target,Type/a,b,Directed/b,c,Both | g.csv:3: the direction \"Both\""
      })
  void anAmbiguousOrBrokenTableIsRefused(String lines, String message) {
    assertThatThrownBy(() -> read(lines))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void optionsChooseColumnsByTitleOrNumber() throws IOException {
    Path file = write("min;Ziel;Start\n1.234;b;a");
    ReadOptions ends =
        ReadOptions.defaults().sourceColumn("start").targetColumn("2").decimalMark(',');
    assertThat(Arc.describeAll(Csr.of(Graphs.read(file, ends.weightColumn("MIN").undirected()))))
        .containsExactly("a>b 1234", "b>a 1234");
    assertThatThrownBy(() -> Graphs.read(file, ends.weightColumn("km")))
        .hasMessageContaining(
            "no column \"km\" for the weight. The columns are \"min\", \"Ziel\", \"Start\"");
    assertThatThrownBy(() -> Graphs.read(file, ends.weightColumn("3")))
        .hasMessageContaining("serve twice");
  }

  @Test
  void timeDependentCostsMayBeUntidyToo() throws IOException {
    Path file = write("Ferries/Departure;Weight;From;To/0;90,5;\"a;1\";b/;;;/30,5;20;\"a;1\";b");
    assertThat(Graphs.readProfiles(file).duration(0, 10)).isEqualTo(40.5);
  }

  private GraphFile read(String lines) throws IOException {
    return GraphFile.read(write(lines), ReadSettings.of(ReadOptions.defaults()));
  }

  private Path write(String lines) throws IOException {
    return Files.writeString(folder.resolve("g.csv"), lines.replace('/', '\n'));
  }
}
