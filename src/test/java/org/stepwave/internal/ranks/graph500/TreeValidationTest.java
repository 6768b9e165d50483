package org.stepwave.internal.ranks.graph500;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.internal.ranks.comm.ThreadRanks;
import org.stepwave.internal.ranks.graph500.TreeValidation.SearchTree;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.partition.Partition;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.GraphArcs;
import org.stepwave.solver.CertificateException;

/** Trees from vertex 0, written by hand. A parent of -1 is none. */
class TreeValidationTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void aRightTreeGivesTheEdgesOfItsComponentWithRepeatsButNoLoops(int ranks) {
    assertThat(validate(ranks, "0 0 1 2 -1 -1", "0 0.25 0.75 0.75 Infinity Infinity")).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({
    "1 0 1 2 -1 -1, 0 0.25 0.75 0.75 Infinity Infinity, the root",
    "0 0 1 2 -1 -1, 1 1.25 1.75 1.75 Infinity Infinity, the root",
    "0 0 3 2 -1 -1, 0 0.25 0.75 0.75 Infinity Infinity, rule 1",
    "0 0 1 2 5 -1, 0 0.25 0.75 0.75 1 Infinity, rule 1",
    "0 0 0 2 -1 -1, 0 0.25 0.875 0.875 Infinity Infinity, rule 3",
    "0 0 1 -1 -1 -1, 0 0.25 0.75 Infinity Infinity Infinity, rule 4",
    "0 0 1 1 -1 -1, 0 0.25 0.75 0.75 Infinity Infinity, rules 2 and 5",
    "0 0 1 2 -1 -1, 0 0 0 0 Infinity Infinity, rules 2 and 5",
    "0 0 1 2 0 4, 0 0.25 0.75 0.75 1 1.5, rules 2 and 5"
  })
  void eachRuleCatchesItsFault(String parents, String distances, String rule) {
    for (int ranks : new int[] {1, 3}) {
      assertThatThrownBy(() -> validate(ranks, parents, distances))
          .isInstanceOf(CertificateException.class)
          .hasMessageContaining(rule);
    }
  }

  private static long validate(int ranks, String parentsText, String distancesText) {
    GraphBuilder builder = Graph.builder().arc(0, 1, 0.25).arc(1, 2, 0.5).arc(2, 0, 0.875);
    Csr edges = Csr.of(builder.arc(2, 3, 0.0).arc(1, 0, 0.5).arc(3, 3, 0.5).arc(4, 5, 0.5).build());
    int[] parents = Arrays.stream(parentsText.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    String[] distances = distancesText.split(" ", -1);
    return ThreadRanks.run(
        ranks,
        world -> {
          Tuples tuples = new Tuples(world, new GraphArcs(edges, 2));
          GraphPart part = new GraphPart(world, tuples.asGraph(), Partition::hashed, 1);
          int[] slots = part.partition.slotsOf(IntStream.range(0, parents.length).toArray());
          int[] own =
              part.partition.verticesOf(
                  IntStream.range(0, part.grid.ownCount()).map(part.grid::slotOfOwn).toArray());
          SearchTree tree =
              new SearchTree(
                  slots[0],
                  Arrays.stream(own).mapToDouble(v -> Double.parseDouble(distances[v])).toArray(),
                  Arrays.stream(own).map(v -> parents[v] < 0 ? -1 : slots[parents[v]]).toArray());
          return new TreeValidation(part, tuples, tree).check();
        });
  }
}
