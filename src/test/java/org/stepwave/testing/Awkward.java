package org.stepwave.testing;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Shrinkable;

/**
 * Small graphs of the kinds that break solvers: ties, zeros, loops, parallel arcs, and weights of
 * every size.
 */
public final class Awkward {
  private Awkward() {}

  public static Arbitrary<Instance> graphs() {
    return Arbitraries.of(Weights.values()).flatMap(kind -> graphs(kind.arbitrary()));
  }

  public static Arbitrary<Instance> integerGraphs() {
    return Arbitraries.of(Weights.TIES, Weights.SMALL, Weights.NEAR_32_BITS, Weights.POWERS)
        .flatMap(kind -> graphs(kind.arbitrary()));
  }

  public static Arbitrary<Instance> graphs(Arbitrary<? extends Number> weights) {
    return Arbitraries.integers()
        .between(1, 40)
        .flatMap(
            n -> {
              Arbitrary<Integer> vertices =
                  Arbitraries.integers()
                      .between(0, n - 1)
                      .withDistribution(RandomDistribution.uniform());
              Arbitrary<List<Arc>> arcs =
                  Combinators.combine(vertices, vertices, weights)
                      .as(Arc::new)
                      .list()
                      .ofMaxSize(5 * n)
                      .withSizeDistribution(RandomDistribution.uniform());
              return Combinators.combine(
                      arcs, Arbitraries.of(false, true), vertices.list().ofMinSize(1).ofMaxSize(3))
                  .as((list, undirected, sources) -> new Instance(n, list, undirected, sources));
            });
  }

  /** The kinds of weights. */
  public enum Weights {
    TIES,
    SMALL,
    NEAR_32_BITS,
    POWERS,
    TENTHS,
    ANY_MAGNITUDE;

    /** So many weights of this kind, for a graph that is too large to be an arbitrary. */
    public List<? extends Number> sample(int count, Random random) {
      return arbitrary().generator(count).stream(random)
          .limit(count)
          .map(Shrinkable::value)
          .toList();
    }

    private Arbitrary<? extends Number> arbitrary() {
      return switch (this) {
        case TIES -> Arbitraries.of(0L, 0L, 1L, 2L);
        case SMALL ->
            Arbitraries.longs().between(1, 1000).withDistribution(RandomDistribution.uniform());
        case NEAR_32_BITS ->
            Arbitraries.of(
                1L, 700_000_000L, 1_000_000_000L, 2_000_000_000L, (long) Integer.MAX_VALUE);
        case POWERS -> Arbitraries.integers().between(0, 44).map(exponent -> 1L << exponent);
        case TENTHS -> Arbitraries.integers().between(0, 30).map(tenths -> tenths / 10.0);
        case ANY_MAGNITUDE ->
            Arbitraries.of(0.0, Double.MIN_VALUE, 1e-300, 1e-12, 0.3, 1.0, 1e17, 1e300);
      };
    }
  }
}
