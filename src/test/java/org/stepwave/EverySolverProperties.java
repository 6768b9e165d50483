package org.stepwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Arrays;
import java.util.function.BiFunction;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.stepwave.graph.Graph;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.EngineChecks;
import org.stepwave.testing.Instance;
import org.stepwave.testing.Solvers;

/** What every algorithm in the catalogue must do, checked against JGraphT. */
class EverySolverProperties {
  @Provide
  Arbitrary<Instance> awkward() {
    return Awkward.graphs();
  }

  @Property
  void agreesWithTheOracle(
      @ForAll("awkward") Instance instance, @ForAll @IntRange(min = 1, max = 5) int threads) {
    forEachSolver(
        instance,
        (query, expected) -> check(query.threads(threads).from(instance.sources()), expected));
  }

  @Property
  void holdsExactlyWhatIsNoFartherThanTheTarget(
      @ForAll("awkward") Instance instance, @ForAll @IntRange(max = 39) int pick) {
    int target = pick % instance.vertexCount();
    forEachSolver(
        instance,
        (query, expected) ->
            check(query.to(target).from(instance.sources()), cut(expected, expected[target])));
  }

  @Property
  void holdsExactlyWhatIsWithinTheBound(
      @ForAll("awkward") Instance instance,
      @ForAll @IntRange(max = 39) int pick,
      @ForAll boolean justShort) {
    forEachSolver(
        instance,
        (query, expected) -> {
          double distance = expected[pick % instance.vertexCount()];
          double bound = justShort && distance > 0 ? Math.nextDown(distance) : distance;
          return check(query.within(bound).from(instance.sources()), cut(expected, bound));
        });
  }

  @Property
  void aPathRunsFromASourceOverArcsThatAddUpToItsDistance(@ForAll("awkward") Instance instance) {
    PathTree tree = ShortestPaths.in(instance.graph()).from(instance.sources());
    double[] expected = instance.oracle();
    for (int v = 0; v < expected.length; v++) {
      int[] path = tree.pathTo(v);
      if (Double.isInfinite(expected[v])) {
        assertThat(path).isEmpty();
        assertThat(tree.parentOf(v)).isEqualTo(PathTree.NO_PARENT);
      } else {
        assertThat(path).endsWith(v).doesNotHaveDuplicates();
        assertThat(instance.sources()).contains(path[0]);
        assertThat(length(instance, path)).isEqualTo(expected[v]);
      }
    }
  }

  @Property
  void anyParameterGivesTheSameDistances(
      @ForAll("awkward") Instance instance, @ForAll @IntRange(min = -40, max = 70) int exponent) {
    for (Algorithm algorithm : Algorithm.all()) {
      if (!((SolverChoice) algorithm).parameterName().isEmpty()) {
        double value =
            ((SolverChoice) algorithm).parameterName().equals("delta")
                ? Math.pow(1.7, exponent)
                : Math.abs(exponent) + 1;
        PathTree tree =
            ShortestPaths.in(instance.graph())
                .using(algorithm.with(((SolverChoice) algorithm).parameterName(), value))
                .from(instance.sources());
        assertThat(tree.distances()).as(algorithm.name()).containsExactly(instance.oracle());
      }
    }
  }

  /**
   * Runs a check on each solver, with the distances that it should find. So small a graph never
   * reaches the engine of {@code auto}, which therefore gets the same arcs among more vertices.
   */
  private static void forEachSolver(
      Instance instance, BiFunction<ShortestPaths, double[], PathTree> check) {
    Graph graph = instance.graph();
    double[] distances = instance.oracle();
    double[] hops = instance.withUnitWeights().oracle();
    for (Algorithm algorithm : Solvers.thatTake(Csr.of(graph))) {
      assertThatCode(
              () ->
                  check.apply(
                      ShortestPaths.in(graph).using(algorithm),
                      Solvers.countsHops(algorithm) ? hops : distances))
          .as(algorithm.name())
          .doesNotThrowAnyException();
    }
    Graph padded = instance.paddedTo(EngineChecks.ENOUGH_VERTICES).graph();
    double[] expected = Arrays.copyOf(distances, padded.vertexCount());
    Arrays.fill(expected, distances.length, expected.length, Double.POSITIVE_INFINITY);
    PathTree tree = check.apply(ShortestPaths.in(padded), expected);
    // Weights of 1 may go to breadth-first search.
    if (instance.arcs().stream().anyMatch(arc -> arc.weight().doubleValue() != 1)) {
      EngineChecks.assertRanAlone(tree);
    }
  }

  private static PathTree check(PathTree tree, double[] expected) {
    assertThat(tree.verify().distances()).isEqualTo(expected);
    return tree;
  }

  private static double[] cut(double[] distances, double bound) {
    return Arrays.stream(distances)
        .map(distance -> distance <= bound ? distance : Double.POSITIVE_INFINITY)
        .toArray();
  }

  private static double length(Instance instance, int[] path) {
    double length = 0;
    for (int i = 1; i < path.length; i++) {
      int tail = path[i - 1];
      int head = path[i];
      length +=
          instance.directedArcs().stream()
              .filter(arc -> arc.tail() == tail && arc.head() == head)
              .mapToDouble(arc -> arc.weight().doubleValue())
              .min()
              .orElseThrow();
    }
    return length;
  }
}
