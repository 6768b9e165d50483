package org.stepwave.internal.ranks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.stepwave.internal.ranks.partition.Partition;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.store.Csr;
import org.stepwave.testing.Arc;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.Instance;
import org.stepwave.testing.Ranks;

/** Targets and bounds on ranks, where weights are negative. */
class RankLimitsProperties {
  @Provide
  Arbitrary<Instance> graphs() {
    return Awkward.graphs(Arbitraries.longs().between(0, 20));
  }

  /** Potentials make arcs negative, and change each distance by a known amount. */
  @Property(tries = 300)
  void whatIsShownIsWithinTheBoundAndHasAWholePath(
      @ForAll("graphs") Instance any, @ForAll long seed) {
    Random random = new Random(seed);
    int n = any.vertexCount();
    int[] potentials = random.ints(n, 0, 60).toArray();
    Instance plain = new Instance(n, any.directedArcs(), false, List.of(0));
    double[] whole = plain.oracle();
    Arrays.setAll(whole, v -> whole[v] + potentials[0] - potentials[v]);
    int target = random.nextBoolean() ? Query.NO_TARGET : random.nextInt(n);
    long bound = random.nextBoolean() ? 1000 : random.nextInt(30);
    double limit = Math.min((double) bound, target < 0 ? Double.POSITIVE_INFINITY : whole[target]);

    int columns = 1 + random.nextInt(2);
    RankAlgorithm algorithm = columns > 1 ? RankAlgorithm.SEMIRING_SPARSE : RankAlgorithm.AUTO;
    List<Ranks.Row> rows =
        Ranks.rows(
            shift(plain, potentials),
            columns * (1 + random.nextInt(3)),
            Partition::hashed,
            new RankSettings(algorithm, Double.NaN, Set.of(), 1, columns, 0),
            RankQuery.from(0).to(target).within(bound));

    double[] expected = new double[n];
    Arrays.fill(expected, Double.POSITIVE_INFINITY);
    for (int end = 0; end < n; end++) {
      int first = end;
      for (int v = end; whole[end] <= limit && v >= 0; v = rows.get(v).parent()) {
        expected[v] = whole[v] <= (double) bound ? whole[v] : Double.POSITIVE_INFINITY;
        first = v;
      }
      assertThat(whole[end] > limit || first == 0).as("%d has a whole path", end).isTrue();
    }
    assertThat(rows.stream().mapToDouble(Ranks.Row::distance).toArray()).containsExactly(expected);
  }

  private static Csr shift(Instance plain, int[] potentials) {
    List<Arc> arcs =
        plain.arcs().stream()
            .map(
                arc ->
                    new Arc(
                        arc.tail(),
                        arc.head(),
                        arc.weight().longValue() + potentials[arc.tail()] - potentials[arc.head()]))
            .toList();
    return new Instance(plain.vertexCount(), arcs, false, plain.sourceList()).graph();
  }
}
