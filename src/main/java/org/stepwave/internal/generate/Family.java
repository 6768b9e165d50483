package org.stepwave.internal.generate;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.generate.Topology.BinaryTree;
import org.stepwave.internal.generate.Topology.CycleWithChords;
import org.stepwave.internal.generate.Topology.ErdosRenyi;
import org.stepwave.internal.generate.Topology.Grid;
import org.stepwave.internal.generate.Topology.LogNormalDegrees;
import org.stepwave.internal.generate.Topology.RandomArcs;

/** The families of graphs by name, each with the settings it takes and their defaults. */
enum Family {
  RANDOM4((n, settings) -> dimacs(new CycleWithChords(n, arcs(settings, 4L * n, n)), settings)),
  LONG((n, settings) -> dimacs(grid(n, 16, settings), settings)),
  SQUARE((n, settings) -> dimacs(grid(n, side(n), settings), settings)),
  SCALEFREE4((n, settings) -> dimacs(rmat(n, 4, 0, settings), settings)),
  RMAT(Family::gtgraphRmat),
  RANDOM((n, settings) -> gtgraph(new RandomArcs(n, arcs(settings, 8L * n, 0)), settings)),
  SSCA2(Family::ssca2),
  ERDOS_RENYI(
      (n, settings) ->
          gtgraph(new ErdosRenyi(n, settings.real("degree", 5, 0.001, 1e6)), settings)),
  KRONECKER(Family::kronecker),
  BINARY_TREE((n, settings) -> unweighted(new BinaryTree(n), settings)),
  LOG_NORMAL((n, settings) -> unweighted(logNormal(n, settings), settings)),
  ROAD(Family::road);

  private static final long HEAVIEST = 1L << 60;

  /** All that decides a graph, but the seed. */
  record Recipe(Topology topology, WeightDistribution weights, boolean undirected) {}

  @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda that captures nothing.
  private final BiFunction<Integer, Settings, Recipe> recipe;

  Family(BiFunction<Integer, Settings, Recipe> recipe) {
    this.recipe = recipe;
  }

  String title() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether its definition includes shuffling the vertices. */
  boolean isShuffled() {
    return this == KRONECKER || this == SSCA2;
  }

  Recipe recipe(Settings settings) {
    if (settings.has("scale") == settings.has("n")) {
      throw new InputException(
          "give the size once, as scale=20 for 2^20 vertices or as n=1000000.");
    }
    long n =
        settings.has("n")
            ? settings.integer("n", 0, 1, Capacity.MAX_COUNT)
            : 1L << settings.integer("scale", 0, 0, 30);
    return recipe.apply((int) n, settings);
  }

  /** DIMACS weights run from 1 to n. */
  private static Recipe dimacs(Topology topology, Settings settings) {
    return weighted(topology, settings, "uniform", 1, Math.max(2, topology.vertexCount()));
  }

  private static Recipe unweighted(Topology topology, Settings settings) {
    return weighted(topology, settings, "unit", 1, Math.max(2, topology.vertexCount()));
  }

  /** GTgraph's weights run from 0 to 99. */
  private static Recipe gtgraph(Topology topology, Settings settings) {
    return weighted(topology, settings, "uniform", 0, 99);
  }

  private static Recipe weighted(
      Topology topology, Settings settings, String kind, long min, long max) {
    return new Recipe(
        topology, weights(settings, kind, min, max), settings.flag("undirected", false));
  }

  /** The weights that the settings ask for, with these defaults. */
  static WeightDistribution weights(Settings settings, String kind, long min, long max) {
    return switch (settings.choice(
        "weights",
        kind,
        List.of("uniform", "log-uniform", "normal", "real", "normal-real", "unit"))) {
      case "normal-real" -> WeightDistribution.real(WeightDistribution::bell);
      case "normal" -> WeightDistribution.normal(settings.integer("max-weight", max, 1, 1L << 53));
      case "unit" -> WeightDistribution.unit();
      case "real" -> WeightDistribution.real(random -> 1 - random.fraction());
      case "log-uniform" ->
          WeightDistribution.logUniform(settings.integer("max-weight", max, 2, HEAVIEST));
      default -> {
        long lightest = settings.integer("min-weight", min, 0, HEAVIEST);
        yield WeightDistribution.uniform(
            lightest, settings.integer("max-weight", max, lightest, HEAVIEST));
      }
    };
  }

  private static Recipe road(int n, Settings settings) {
    Streets streets = new Streets(n, side(n), settings.real("degree", 2.6, 2, 4));
    boolean byTime =
        settings.choice("weights", "distance", List.of("distance", "time")).equals("time");
    return new Recipe(
        streets, (tail, head, random) -> streets.weigh(tail, head, random, byTime), true);
  }

  private static Topology grid(int n, int width, Settings settings) {
    return new Grid(
        n,
        (int) settings.integer("width", width, 1, Capacity.MAX_COUNT),
        settings.flag("undirected", false));
  }

  private static Topology rmat(int n, long degree, double noise, Settings settings) {
    return new Rmat(
        n,
        arcs(settings, degree * n, 0),
        settings.real("a", 0.45, 0.05, 0.9),
        settings.real("b", 0.15, 0.05, 0.9),
        settings.real("c", 0.15, 0.05, 0.9),
        settings.real("noise", noise, 0, 0.5),
        false);
  }

  /** Graph500's graph, with the weights of Panitanarak and Madduri (2014). */
  private static Recipe kronecker(int n, Settings settings) {
    return new Recipe(
        Rmat.kronecker(n, arcs(settings, 16L * n, 0), false),
        weights(settings, "uniform", 1, 1024),
        true);
  }

  private static Recipe gtgraphRmat(int n, Settings settings) {
    Topology arcs =
        wantsGtgraphDefaults(settings) ? rmat(n, 10, 0.05, settings) : rmat(n, 8, 0, settings);
    return gtgraph(arcs, settings);
  }

  private static Recipe ssca2(int n, Settings settings) {
    boolean original = wantsGtgraphDefaults(settings);
    long largest = original ? Math.min(Cliques.RUN, (long) StrictMath.cbrt(n)) : 8;
    Topology cliques =
        new Cliques(
            n,
            (int) settings.integer("clique", largest, 1, Cliques.RUN),
            settings.real("p", 0.5, 0, 1),
            settings.real("one-way", original ? 0.2 : 0, 0, 1),
            original ? 2 : 1);
    return original
        ? weighted(cliques, settings, "uniform", 0, Math.max(2, n - 1))
        : gtgraph(cliques, settings);
  }

  /** Whether the settings that are not given are to be those of the GTgraph programs. */
  private static boolean wantsGtgraphDefaults(Settings settings) {
    return settings
        .choice("defaults", "stepwave", List.of("stepwave", "gtgraph"))
        .equals("gtgraph");
  }

  private static Topology logNormal(int n, Settings settings) {
    return new LogNormalDegrees(n, settings.real("mu", 4, 0, 8), settings.real("sigma", 1.3, 0, 2));
  }

  private static long arcs(Settings settings, long fallback, long fewest) {
    return settings.integer("m", fallback, fewest, 1L << 40);
  }

  private static int side(int n) {
    return (int) Math.ceil(Math.sqrt(n));
  }
}
