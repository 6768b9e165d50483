package org.stepwave.internal.auto.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.internal.auto.search.SearchMode.Labelling;
import org.stepwave.internal.auto.search.SearchMode.StepController;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.ArcSample;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.Counts;
import org.stepwave.testing.Arc;

/**
 * Looks for graphs that are hard for {@code auto}. It mutates a small <em>tile</em> towards the
 * most relaxations for each arc, and scales that up by joining many copies in a row. {@code main}
 * hunts for longer than the test does, and prints what it finds.
 *
 * @param arcs an arc's tail is in the tile, and its head there or in the next. A negative tail is
 *     the source, whose arc is longer for each copy further on
 */
record HardGraphHunt(List<Arc> arcs) {
  private static final int TILE = 12;
  private static final int SMALL = 40;

  /** Takes a seed and a number of mutations. */
  public static void main(String[] arguments) {
    for (boolean signed : new boolean[] {false, true}) {
      HardGraphHunt tile =
          hunt(Long.parseLong(arguments[0]), Integer.parseInt(arguments[1]), signed);
      System.out.println(tile);
      for (int copies = SMALL; copies <= 1000 * SMALL; copies *= 10) {
        System.out.println(
            copies + " copies: " + ShortestPaths.in(tile.graph(copies, signed)).from(0).counts());
      }
    }
  }

  static HardGraphHunt hunt(long seed, int mutations, boolean signed) {
    Random random = new Random(seed);
    HardGraphHunt best =
        new HardGraphHunt(IntStream.range(0, TILE).mapToObj(v -> new Arc(v, v + 1, 1L)).toList());
    double most = 0;
    for (int i = 0; i < mutations; i++) {
      HardGraphHunt next = best.mutated(random);
      double score = relaxationsForAnArc(next.graph(SMALL, signed));
      if (score >= most) {
        best = next;
        most = score;
      }
    }
    return best;
  }

  /** Without negative weights it is the engine alone, since the guard would hide what is found. */
  static double relaxationsForAnArc(Csr graph) {
    Counts counts;
    if (graph.minWeight() < 0) {
      counts = ShortestPaths.in(graph).from(0).counts();
    } else {
      StepController controller = new AdaptiveController(new ArcSample(graph), 1, 1);
      Query query = new Query(new int[] {0}, Query.NO_TARGET, graph.weightType().overflow(), 1);
      try (Workers workers = new Workers(1)) {
        counts =
            new Searcher(graph, new ArcSample(graph), false)
                .search(query, new SearchMode(Labelling.EAGER, false, controller, null), workers)
                .solution()
                .counts();
      }
    }
    return (double) counts.get("relaxations") / graph.arcCount();
  }

  /** If signed, the weights are shifted by a steep slope, which makes no cycle negative. */
  Csr graph(int copies, boolean signed) {
    GraphBuilder builder = Graph.builder();
    IntStream.range(0, (copies + 1) * TILE).forEach(builder::vertex);
    for (int copy = 0; copy < copies; copy++) {
      for (Arc arc : arcs) {
        int tail = arc.tail() < 0 ? 0 : copy * TILE + arc.tail();
        int head = copy * TILE + arc.head();
        long weight = arc.weight().longValue() * (arc.tail() < 0 ? copy + 1 : 1);
        builder.arc(tail, head, signed ? weight + 1000L * (tail - head) : weight);
      }
    }
    return Csr.of(builder.build());
  }

  private HardGraphHunt mutated(Random random) {
    List<Arc> next = new ArrayList<>(arcs);
    int place = random.nextInt(next.size());
    Arc old = next.get(place);
    long weight = random.nextLong(1L << random.nextInt(20));
    Arc fresh = new Arc(random.nextInt(TILE + 1) - 1, random.nextInt(2 * TILE), weight);
    switch (random.nextInt(4)) {
      case 0 -> next.set(place, new Arc(old.tail(), old.head(), weight));
      case 1 -> next.set(place, fresh);
      case 2 -> Collections.swap(next, place, random.nextInt(next.size()));
      default -> next.add(place, fresh);
    }
    return next.size() > 5 * TILE ? this : new HardGraphHunt(next);
  }
}
