package org.stepwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.stepwave.graph.Graph;
import org.stepwave.graph.SearchCache;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.Distances;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.Arc;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.Instance;
import org.stepwave.testing.RouteChecks;
import org.stepwave.testing.Solvers;

/** Routes and matrices, prepared or not, against JGraphT's Dijkstra. */
class RoutesProperties {
  @Provide
  Arbitrary<Instance> awkward() {
    return Awkward.graphs();
  }

  @Property(tries = 400)
  void everyRouteIsAShortestPathOverTheArcsThatItNames(
      @ForAll("awkward") Instance instance, @ForAll boolean prepared) {
    Routes routes = routes(instance.graph(), prepared);
    for (int source : instance.sources()) {
      double[] expected = oracle(instance, source);
      for (int target = 0; target < expected.length; target++) {
        RouteChecks.assertShortest(
            instance, routes.between(source, target), source, target, expected[target]);
      }
    }
  }

  @Property(tries = 400)
  void pairsAndMatricesHaveTheOraclesDistances(
      @ForAll("awkward") Instance instance, @ForAll boolean prepared, @ForAll boolean bounded) {
    int[] sources = IntStream.range(0, instance.vertexCount()).toArray();
    int[] targets =
        IntStream.concat(IntStream.of(instance.sources()), IntStream.of(sources)).toArray();
    double bound =
        bounded ? RouteChecks.boundBetween(oracle(instance, 0)) : Double.POSITIVE_INFINITY;
    Graph graph = instance.graph();
    routes(graph, prepared);
    Routes routes = ShortestPaths.in(graph).within(bound).routes();
    List<Distances> rows = routes.matrix(sources, targets);
    for (int source : sources) {
      double[] all = oracle(instance, source);
      double[] expected =
          IntStream.of(targets)
              .mapToDouble(v -> all[v] <= bound ? all[v] : Double.POSITIVE_INFINITY)
              .toArray();
      int[] repeated = IntStream.of(targets).map(unused -> source).toArray();
      RouteChecks.assertClose(Csr.of(graph), rows.get(source).toArray(), expected);
      RouteChecks.assertClose(
          Csr.of(graph), routes.distances(repeated, targets).toArray(), expected);
    }
  }

  /** Each arc has a bit of its own, so a sum spells out the arcs that it was added up over. */
  @Property(tries = 400)
  void aMatrixAddsAColumnUpAlongAShortestPathWithoutLoops(
      @ForAll("awkward") Instance whole, @ForAll boolean prepared) {
    List<Arc> arcs = whole.arcs().stream().limit(50).toList();
    Instance instance =
        new Instance(whole.vertexCount(), arcs, whole.undirected(), whole.sourceList());
    double[] bits =
        IntStream.range(0, arcs.size()).mapToDouble(id -> Math.scalb(1.0, id)).toArray();
    Routes routes = routes(instance.graph().withColumn("bit", bits), prepared).summing("bit");
    int[] all = IntStream.range(0, instance.vertexCount()).toArray();
    routes.forEachRow(
        all,
        all,
        (row, source) -> {
          for (int target : all) {
            double sum = row.sum("bit", target);
            if (row.get(target) == Double.POSITIVE_INFINITY) {
              assertThat(sum).isInfinite();
            } else {
              double length = walk(instance, source, target, (long) sum);
              assertThat(length).isCloseTo(row.get(target), withinPercentage(1e-10));
            }
          }
        });
  }

  @Property(tries = 200)
  void newWeightsAndTheirInheritedOrderGiveTheOraclesDistances(
      @ForAll("awkward") Instance old, @ForAll long seed) {
    Random random = new Random(seed);
    double[] weights =
        old.arcs().stream()
            .mapToDouble(
                arc -> random.nextInt(8) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(20) / 4.0)
            .toArray();
    List<Arc> open =
        IntStream.range(0, weights.length)
            .filter(id -> Double.isFinite(weights[id]))
            .mapToObj(
                id -> new Arc(old.arcs().get(id).tail(), old.arcs().get(id).head(), weights[id]))
            .toList();
    Instance instance = new Instance(old.vertexCount(), open, old.undirected(), old.sourceList());
    Graph graph = old.graph();
    routes(graph, /* prepared= */ true);
    Graph changed = graph.withWeights(weights);
    assertThat(changed.weightsById()).containsExactly(weights);
    int source = old.sources()[0];
    int[] all = IntStream.range(0, old.vertexCount()).toArray();
    assertThat(
            routes(changed, /* prepared= */ true).matrix(new int[] {source}, all).get(0).toArray())
        .containsExactly(oracle(instance, source));
    assertThat(changed.withWeights(graph.weightsById()).weightsById())
        .containsExactly(graph.weightsById());
  }

  @Property(tries = 200)
  void aTreeNamesItsOriginsAndArcsAndAddsUpAlongThem(@ForAll("awkward") Instance instance) {
    double[] ones = instance.arcs().stream().mapToDouble(arc -> 1).toArray();
    PathTree tree =
        ShortestPaths.in(instance.graph().withColumn("arcs", ones)).from(instance.sources());
    int[] origins = tree.origins();
    long[] arcIds = tree.arcIds();
    double[] sums = tree.sums("arcs");
    double[] expected = instance.oracle();
    for (int v = 0; v < expected.length; v++) {
      int[] path = tree.pathTo(v);
      long[] ids = tree.routeTo(v).arcIds();
      assertThat(origins[v]).isEqualTo(path.length == 0 ? PathTree.NO_ORIGIN : path[0]);
      assertThat(arcIds[v]).isEqualTo(ids.length == 0 ? PathTree.NO_ARC : ids[ids.length - 1]);
      assertThat(sums[v]).isEqualTo(path.length == 0 ? Double.POSITIVE_INFINITY : path.length - 1);
      RouteChecks.assertShortest(instance, tree.routeTo(v), origins[v], v, expected[v]);
    }
  }

  @Property(tries = 60)
  void everyAlgorithmStopsAtItsLastTargetAndNoSooner(@ForAll("awkward") Instance instance) {
    Graph graph = instance.graph();
    double[] all = oracle(instance, 0);
    int[] targets = instance.sources();
    for (Algorithm algorithm : Solvers.thatTake(Csr.of(graph))) {
      if (Solvers.countsHops(algorithm)) {
        continue;
      }
      assertThat(
              ShortestPaths.in(graph)
                  .using(algorithm)
                  .routes()
                  .matrix(new int[] {0}, targets)
                  .get(0)
                  .toArray())
          .as(algorithm.name())
          .containsExactly(IntStream.of(targets).mapToDouble(v -> all[v]).toArray());
    }
  }

  private static Routes routes(Graph graph, boolean prepared) {
    graph.cache().setAutomatic(false);
    Routes routes = ShortestPaths.in(graph).routes();
    if (prepared) {
      routes.prepare();
      assertThat(graph.cache().routeState()).isEqualTo(SearchCache.State.PREPARED);
    }
    return routes;
  }

  private static double[] oracle(Instance instance, int source) {
    return new Instance(
            instance.vertexCount(), instance.arcs(), instance.undirected(), List.of(source))
        .oracle();
  }

  /** The length of the path that a set of arcs makes. It fails unless they make exactly one. */
  private static double walk(Instance instance, int source, int target, long set) {
    double length = 0;
    long left = set;
    for (int here = source; here != target; ) {
      int from = here;
      long unused = left;
      int[] next =
          IntStream.range(0, instance.arcs().size())
              .filter(
                  id -> (unused >> id & 1) != 0 && RouteChecks.otherEnd(instance, id, from) >= 0)
              .toArray();
      assertThat(next).hasSize(1);
      here = RouteChecks.otherEnd(instance, next[0], from);
      length += instance.arcs().get(next[0]).weight().doubleValue();
      left &= ~(1L << next[0]);
    }
    assertThat(left).isZero();
    return length;
  }
}
