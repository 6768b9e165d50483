package org.stepwave.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.Graphs;
import org.stepwave.graph.InputException;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.store.Csr;
import org.stepwave.io.ReadOptions;
import org.stepwave.testing.SharedFiles;

/** Files as their publishers give them. The figures were counted apart from Stepwave. */
class SpecimensTest {
  @ParameterizedTest
  @CsvSource({
    "csv/crisis-edges.csv, 96, 273, false, 839",
    "csv/got-edges.csv, 107, 352, false, 4324",
    "gapbs/4.el, 13, 256, false, 256",
    "gapbs/4.gr, 14, 256, false, 32149",
    "gapbs/4.wel, 13, 256, false, 32149",
    "graphalytics/example-directed.e, 10, 17, false, 7.05",
    "graphalytics/example-undirected.e, 9, 12, false, 5.68",
    "graphalytics/sssp-dir-input.e, 10, 13, false, 49.5",
    "graphalytics/sssp-undir-input.e, 12, 14, false, 52.9",
    "konect/foodweb-baydry.konect, 128, 2137, false, 2326.912928",
    "konect/out.moreno_taro_taro, 22, 78, false, 78",
    "lagraph/cover.mtx, 7, 12, false, 51",
    "lagraph/full.mtx, 3, 9, false, 4.497",
    "lagraph/karate.mtx, 34, 156, true, 156",
    "lagraph/matrix_bool.mtx, 7, 12, false, 7",
    "lagraph/matrix_int64.mtx, 7, 12, false, 1.844674407e+19",
    "lagraph/matrix_int8.mtx, 7, 12, false, 299",
    "lagraph/skew_int8.mtx, 6, 20, false, 1038",
    "lagraph/west0067.mtx, 67, 294, false, 191.093515",
    "metis/example.graph, 4, 4, true, 4",
    "metis/lesmis.graph, 77, 508, true, 1640",
    "metis/tiny_01.graph, 7, 22, true, 22",
    "metis/tiny_02.graph, 7, 22, true, 54",
    "metis/tiny_03.graph, 7, 22, true, 54",
    "networkrepository/fb-pages-food.edges, 620, 2102, false, 2102",
    "networkrepository/web-polblogs.mtx, 643, 4560, true, 4560",
    "snap/email-Eu-core.txt, 1005, 25571, false, 25571",
    "snap/soc-sign-bitcoinotc.csv.gz, 5881, 35592, false, 89874"
  })
  void aSoundFileIsReadWhole(
      String name, int vertices, int arcs, boolean undirected, double totalWeight) {
    GraphFile file =
        GraphFile.read(SharedFiles.specimen(name), ReadSettings.of(ReadOptions.defaults()));
    Csr graph = file.graph();
    assertThat(graph.vertexCount()).isEqualTo(vertices);
    assertThat(graph.arcCount()).isEqualTo(arcs);
    assertThat(graph.isUndirected()).isEqualTo(undirected);
    assertThat(IntStream.range(0, arcs).mapToDouble(arc -> Math.abs(graph.weight(arc))).sum())
        .isCloseTo(totalWeight, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "lagraph/comments_west0067.mtx, field 3 is \"nan\"",
    "lagraph/complex.mtx, complex numbers",
    "lagraph/empty.mtx, 3 rows and 4 columns",
    "lagraph/lp_afiro.mtx, 27 rows and 51 columns",
    "networkrepository/Stranke94.mtx, Is the size line"
  })
  void aFileThatIsNoGraphIsRefusedWithItsCause(String name, String cause) {
    Path file = SharedFiles.specimen(name);
    assertThatThrownBy(() -> Graphs.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(name, cause);
  }
}
