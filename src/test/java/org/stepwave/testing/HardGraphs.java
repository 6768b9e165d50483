package org.stepwave.testing;

import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stepwave.Graphs;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.internal.generate.Reweighting;
import org.stepwave.internal.store.Csr;

/**
 * Families that are slow for some order of scanning. Each has about n vertices, and is searched
 * from 0.
 */
public enum HardGraphs {
  /** One vertex in each round. */
  PATH((b, n, random) -> chain(b, n, v -> 1 + random.nextInt(100))),

  /** The same with weights of 1, into a small expander. */
  LOLLIPOP(
      (b, n, random) -> {
        chain(b, n, v -> 1);
        IntStream.range(0, 2 * n)
            .forEach(i -> b.arc(n - 1 + random.nextInt(n / 8), n + random.nextInt(n / 8), 1));
      }),

  /** Each vertex is first reached by a poor direct arc, and then corrected along a chain. */
  CHAIN_WITH_SHORTCUTS(
      (b, n, random) -> {
        chain(b, n, v -> 1);
        IntStream.range(1, n).forEach(v -> b.arc(0, v, 2L * v));
      }),

  /** The same, among heavy arcs that make the first step far too long. */
  SHORTCUTS_AMONG_HEAVY_ARCS(
      (b, n, random) -> {
        chain(b, n, v -> 1);
        IntStream.range(1, n).forEach(v -> b.arc(0, v, 2L * v));
        IntStream.range(0, 4 * n).forEach(i -> b.arc(n + i, n + i + 1, 1_000_000_000));
      }),

  /** Every vertex of a handle improves the hub from which all the bristles start. */
  BROOM(
      (b, n, random) -> {
        chain(b, n / 2, v -> 0);
        IntStream.range(0, n / 2)
            .forEach(v -> b.arc(v, n / 2, n - v).arc(n / 2, n / 2 + 1 + v, 2L * n));
      }),

  /** A hub that is due again and again in one round, among arcs that lead all over memory. */
  HUB_WITH_PARALLEL_ARCS(
      (b, n, random) -> {
        chain(b, 3, v -> 1);
        IntStream.range(0, n).forEach(i -> b.arc(2, 3, n - i).arc(3, 4 + i, 1000L * n));
        IntStream.range(0, 3 * n).forEach(i -> b.arc(4 + i / 3, random.nextInt(n), 1000L * n));
      }),

  /** Random arcs whose weights are subnormal doubles. */
  TINY_WEIGHTS(
      (b, n, random) ->
          IntStream.range(0, 4 * n)
              .forEach(
                  i ->
                      b.arc(
                          i / 4, random.nextInt(n), Double.MIN_VALUE * (1 + random.nextInt(999))))),

  /** Stretches of a narrow strip, whose weights change their scale from one to the next. */
  CHANGING_SCALES(
      (b, n, random) -> {
        for (int v = 0; v < n; v++) {
          double scale = Math.pow(10, v / 256 % 2 * 6);
          for (int i = 0; i < 4; i++) {
            b.arc(v, v + 1 + random.nextInt(40), scale * random.nextDouble());
          }
        }
      }),

  /** Layers of 120 vertices, each with six arcs into the next. Contraction only adds arcs here. */
  LAYERS(
      (b, n, random) ->
          IntStream.range(0, 6 * n)
              .forEach(
                  i ->
                      b.arc(
                          i / 6,
                          (i / 720 + 1) * 120 + random.nextInt(120),
                          1 + random.nextInt(1000)))),

  /**
   * A grid whose weights are differences of heights, so that every cycle weighs zero but for
   * rounding.
   */
  NEGATIVE_FLAT_GRID(
      (b, n, random) -> {
        Csr grid = Csr.of(Graphs.generate("square:n=" + n));
        double[] heights = random.doubles(n, 1, 2).toArray();
        forEachArc(
            grid,
            (tail, arc) ->
                b.arc(tail, grid.head(arc), (heights[grid.head(arc)] - heights[tail]) * 1000));
      }),

  NEGATIVE_BROOM((b, n, random) -> negativeBroom(b, n)),

  /** The same, strongly connected by heavy arcs back. */
  NEGATIVE_BROOM_WITH_RETURNS(
      (b, n, random) -> {
        negativeBroom(b, n);
        IntStream.range(n / 2, n).forEach(v -> b.arc(v, 0, 10L * n));
      }),

  /** The longest path through tasks that each depend on a few recent ones. */
  NEGATIVE_SCHEDULE((b, n, random) -> schedule(b, n, random, 0)),

  /** The same with deadlines, which lead back. */
  NEGATIVE_SCHEDULE_WITH_DEADLINES(
      (b, n, random) -> {
        schedule(b, n, random, 0);
        IntStream.range(1, n)
            .forEach(v -> b.arc(v, Math.max(0, v - 1 - random.nextInt(200)), 1_000_000));
      }),

  /** A schedule with weights of both signs, in which every task leads back to the first. */
  NEGATIVE_MIXED_SCHEDULE(
      (b, n, random) -> {
        schedule(b, n, random, 700);
        IntStream.range(1, n).forEach(v -> b.arc(v, 0, 1000L * n));
      }),

  /** Shortcuts that the queues try first, a cycle round them, and one negative arc. */
  NEGATIVE_ARC_AMONG_SHORTCUTS(
      (b, n, random) -> {
        chain(b, n, v -> v == n / 2 ? -1 : 1);
        IntStream.range(1, n).forEach(v -> b.arc(0, n - v, 2L * (n - v)).arc(v, v - 1, 5));
      }),

  /** A negative path both ways, numbered at random, which each vertex is also offered directly. */
  NEGATIVE_SHUFFLED_PATH(
      (b, n, random) -> {
        List<Integer> order = IntStream.range(1, n).boxed().collect(Collectors.toList());
        Collections.shuffle(order, random);
        IntStream.range(1, n).forEach(v -> b.arc(0, v, 0));
        IntStream.range(1, n - 1)
            .forEach(
                i ->
                    b.arc(order.get(i - 1), order.get(i), -1)
                        .arc(order.get(i), order.get(i - 1), 2));
      }),

  NEGATIVE_SHIFTED_ROADS((b, n, random) -> shifted(b, "road:n=" + n)),
  NEGATIVE_SHIFTED_GRID((b, n, random) -> shifted(b, "square:n=" + n)),
  NEGATIVE_SHIFTED_RANDOM((b, n, random) -> shifted(b, "random4:n=" + n)),

  /**
   * What still defeats {@code auto}. Each vertex of a handle is first reached too late, lowers the
   * next only once it has fallen itself, and then lowers a hub with negative bristles. Arcs back
   * make it one component, whose depth-first order runs against the handle.
   */
  QUADRATIC_ZIGZAG(
      (b, n, random) -> {
        int hub = n / 2;
        b.arc(0, hub, 10L * n);
        IntStream.range(1, hub).forEach(i -> b.arc(0, hub - i, i == hub - 1 ? 0 : n));
        IntStream.range(2, hub).forEach(v -> b.arc(v, v - 1, n).arc(v - 1, v, 1));
        IntStream.range(1, hub).forEach(v -> b.arc(v, hub, 2L * (n - v)));
        IntStream.range(hub + 1, n).forEach(v -> b.arc(hub, v, -1).arc(v, 0, n));
      });

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas have no state.
  private final Recipe recipe;

  HardGraphs(Recipe recipe) {
    this.recipe = recipe;
  }

  public Csr of(int size) {
    GraphBuilder builder = Graph.builder();
    recipe.addArcs(builder, size, new Random(Seed.VALUE));
    return Csr.of(builder.build());
  }

  private static void chain(GraphBuilder builder, int count, IntToLongFunction weight) {
    IntStream.range(1, count).forEach(v -> builder.arc(v - 1, v, weight.applyAsLong(v)));
  }

  private static void negativeBroom(GraphBuilder builder, int n) {
    chain(builder, n / 2, v -> -1);
    IntStream.range(0, n / 2).forEach(v -> builder.arc(v, n / 2, -1).arc(n / 2, n / 2 + 1 + v, -1));
  }

  private static void schedule(GraphBuilder builder, int n, Random random, int gain) {
    IntStream.range(4, 4 * n)
        .forEach(
            i ->
                builder.arc(
                    Math.max(0, i / 4 - 1 - random.nextInt(199)),
                    i / 4,
                    gain - 1 - random.nextInt(999)));
  }

  private static void shifted(GraphBuilder builder, String specification) {
    Csr plain = Csr.of(Graphs.generate(specification));
    Csr graph = Reweighting.shift(plain, 10 * (long) plain.maxWeight(), 1);
    forEachArc(graph, (tail, arc) -> builder.arc(tail, graph.head(arc), graph.weightLabel(arc)));
  }

  private static void forEachArc(Csr graph, IntIntBiConsumer visitor) {
    IntStream.range(0, graph.blockCount()).forEach(block -> graph.forEachArcOf(block, visitor));
  }

  private interface Recipe {
    void addArcs(GraphBuilder builder, int n, Random random);
  }
}
