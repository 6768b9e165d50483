package org.stepwave.internal.lab.measure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.stepwave.graph.Graph;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.ranks.RankQuery;
import org.stepwave.internal.ranks.RankSolver;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.result.TreePart;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.tree.LabelTree;

/**
 * An algorithm on a graph, as {@code stepwave bench} and the lab's experiments time it: in one
 * process, or on ranks.
 *
 * <p>A time covers allocating and filling the distances. The certificate comes afterwards, untimed.
 */
public final class TimedSearch {
  /**
   * Searches from a source, and returns the untimed step that certifies and describes the result.
   */
  private final IntFunction<Supplier<Outcome>> search;

  /** Whether a condition holds on any rank, so that all ranks make the same number of searches. */
  private final Predicate<Boolean> onAnyRank;

  private TimedSearch(IntFunction<Supplier<Outcome>> search, Predicate<Boolean> onAnyRank) {
    this.search = search;
    this.onAnyRank = onAnyRank;
  }

  /** Each search asks {@code queries} for its query, within the timed part. */
  public static TimedSearch inOneProcess(Supplier<Plan> queries, boolean withParents, Judge judge) {
    // Found once, since a pass over all arcs between two trials would empty the caches.
    Map<Graph, int[]> loops = new WeakHashMap<>();
    IntFunction<Supplier<Outcome>> search =
        source -> {
          LabelTree tree = queries.get().from(source);
          if (withParents) {
            tree.parentOf(source); // The first call derives them all.
          }
          return () -> {
            judge.check(tree, source);
            return Outcome.of(tree, loops.computeIfAbsent(tree.graph(), TimedSearch::loopsOf));
          };
        };
    return new TimedSearch(search, holds -> holds);
  }

  private static int[] loopsOf(Graph graph) {
    IntArrayList loops = new IntArrayList();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        if (graph.head(arc) == vertex) {
          loops.add(vertex);
        }
      }
    }
    return loops.toIntArray();
  }

  /** All methods of the result are collective. {@code more} adds the caller's own counts. */
  public static TimedSearch onRanks(
      Communicator world, RankSolver solver, UnaryOperator<OperationCounts> more) {
    IntFunction<Supplier<Outcome>> search =
        source -> {
          TreePart tree = solver.solve(RankQuery.from(source));
          return () ->
              Outcome.of(
                  tree,
                  more.apply(tree.verify().counts()).with("bytes_of_arcs", solver.bytesOfArcs()));
        };
    return new TimedSearch(search, world::any);
  }

  /** Times one search. Asking the result for its outcome certifies it. */
  public Timing<Supplier<Outcome>> from(int source) {
    return Timing.of(() -> search.apply(source));
  }

  /**
   * Searches from the sources in turn until that has taken {@code ms}, or {@code mostSearches} are
   * made. Returns their number.
   */
  public int warmUp(double ms, int mostSearches, int... sources) {
    double spent = 0;
    int made = 0;
    for (; made < mostSearches && onAnyRank.test(spent < ms); made++) {
      spent += from(sources[made % sources.length]).ms();
    }
    return made;
  }
}
