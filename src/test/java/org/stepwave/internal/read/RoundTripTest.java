package org.stepwave.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Graphs;
import org.stepwave.graph.Graph;
import org.stepwave.internal.store.Csr;
import org.stepwave.io.ReadOptions;
import org.stepwave.testing.Arc;

/** Whatever is written opens again as the same graph. */
class RoundTripTest {
  private static final List<String> NAMES =
      List.of("g.stepwave", "g.csv", "g.tsv.gz", "g.wel", "g.gr", "g.mtx.xz", "g.wsg");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2,3/2,3,4",
        "0,1,3/1,2,4",
        "-5,9000000000,3/7,-5,4",
        "Köln,Bad Ems,3/\"a,b\",Köln,4",
        "NA,7.0,3/7,na,4",
        "=A1,\"#1\",3/\"% x\",'q,4",
        "007,7,3/a\\n,7,4",
        "a,b,3/c,c,inf",
        "source,target,1/from,to,2"
      })
  void idsAndArcsComeBackFromEveryFormatOnRanksToo(String lines) throws IOException {
    Csr graph =
        Reading.of(folder.resolve("in.csv"), "from,to,km/" + lines, "--literal-ids").read().graph();
    for (String name : NAMES) {
      Graphs.write(graph, folder.resolve(name));
      Csr again = new Reading(folder.resolve(name), ReadOptions.defaults()).read().graph();
      assertThat(Arc.describeAll(again)).as(name).isEqualTo(Arc.describeAll(graph));
      assertThat(ids(again)).as(name).containsExactlyInAnyOrderElementsOf(ids(graph));
      assertThat(again.ids().areIntegers()).as(name).isEqualTo(graph.ids().areIntegers());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"g.stepwave", "g.csv", "g.tsv"})
  void columnsAndClosedRoadsComeBack(String name) throws IOException {
    Path file =
        Files.writeString(folder.resolve("in.csv"), "from,to,cost,metres\na,b,2,700\nb,c,inf,50\n");
    ReadOptions options = ReadOptions.defaults().keepAllColumns();
    Graphs.write(Graphs.read(file, options), folder.resolve(name));
    Csr again = Csr.of(Graphs.read(folder.resolve(name), options));
    assertThat(Arc.describeAll(again)).containsExactly("a>b 2");
    assertThat(Arc.describeAll(again.withWeights("metres"))).containsExactly("a>b 700", "b>c 50");
  }

  @Test
  void anotherGraphOfThatNameGetsNoOldIds() throws IOException {
    Path file = folder.resolve("g.gr");
    Csr named = Csr.of(Graph.builder().arc("a", "b", 1).build());
    Graphs.write(named, file);
    Files.writeString(file, "p sp 2 1\na 2 1 5\n");
    new Reading(file, ReadOptions.defaults()).assertIsRefused("g.gr.ids", "not the ids of");

    Graphs.write(Graph.builder().arc(1, 2, 5).build(), file);
    assertThat(folder.resolve("g.gr.ids")).doesNotExist();
    assertThat(Arc.describeAll(Csr.of(Graphs.read(file)))).containsExactly("1>2 5");
  }

  @Test
  void aUsersOwnFileOfIdsIsNotReplaced() throws IOException {
    Path own = Files.writeString(folder.resolve("g.gr.ids"), "mine");
    Csr named = Csr.of(Graph.builder().arc("a", "b", 1).build());
    assertThatThrownBy(() -> Graphs.write(named, folder.resolve("g.gr")))
        .hasMessageContaining("Move it away");
    assertThat(own).hasContent("mine");
    assertThat(folder.resolve("g.gr")).doesNotExist();
  }

  private static List<String> ids(Csr graph) {
    return IntStream.range(0, graph.vertexCount()).mapToObj(graph::id).toList();
  }
}
