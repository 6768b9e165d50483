package org.stepwave.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.ranks.RankQuery;
import org.stepwave.internal.ranks.RankSettings;
import org.stepwave.internal.ranks.RankSolver;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.result.TreePart;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.tree.LabelTree;

/**
 * An algorithm that is ready to be timed on a graph, in one process or on ranks.
 *
 * <p>A time covers allocating and filling the distances. The check comes afterwards, untimed.
 */
public final class TimedSearch {
  /** The time of the work that needs no source, or NaN if each search is a first query. */
  public final double prepareMs;

  /** Searches from a source, and returns the untimed step that checks and describes the result. */
  private final IntFunction<Supplier<Outcome>> search;

  /** Whether a condition holds on any rank, so that all ranks make the same number of searches. */
  private final Predicate<Boolean> onAnyRank;

  private final WarmUp warmUp;
  private final TimeLimit limit;
  private double firstMs = Double.NaN;

  private TimedSearch(
      double prepareMs,
      IntFunction<Supplier<Outcome>> search,
      Predicate<Boolean> onAnyRank,
      WarmUp warmUp,
      TimeLimit limit) {
    this.prepareMs = prepareMs;
    this.search = search;
    this.onAnyRank = onAnyRank;
    this.warmUp = warmUp;
    this.limit = limit;
  }

  /**
   * Prepares a query, if its kind says so. Either way it has the graph to itself, with nothing that
   * any other search has left in the cache.
   *
   * @param check throws if a tree is wrong
   */
  public static TimedSearch inOneProcess(
      Plan query,
      QueryKind kind,
      boolean withParents,
      Function<LabelTree, Outcome> check,
      WarmUp warmUp,
      TimeLimit limit) {
    Timing<Plan> prepared =
        kind == QueryKind.PREPARED
            ? limit.run(0, () -> Timing.of(query.onACleanGraph()::prepareTrees))
            : null;
    IntFunction<Supplier<Outcome>> search =
        source -> {
          LabelTree tree =
              (prepared == null ? query.onACleanGraph() : prepared.result()).from(source);
          if (withParents) {
            tree.parentOf(source); // The first call derives them all.
          }
          return () -> check.apply(tree);
        };
    double prepareMs = prepared == null ? Double.NaN : prepared.ms();
    return new TimedSearch(prepareMs, search, holds -> holds, warmUp, limit);
  }

  /** Prepares a rank's part of a graph. This is collective, and so is {@link #measure}. */
  public static TimedSearch onRanks(GraphPart part, RankSettings settings, WarmUp warmUp) {
    Timing<RankSolver> prepared = Timing.of(() -> new RankSolver(part, settings));
    RankSolver solver = prepared.result();
    IntFunction<Supplier<Outcome>> search =
        source -> {
          TreePart tree = solver.solve(RankQuery.from(source));
          return () -> {
            OperationCounts counts =
                tree.verify().counts().with("bytes_of_arcs", solver.bytesOfArcs());
            return Outcome.of(tree, part.summary(), counts);
          };
        };
    return new TimedSearch(prepared.ms(), search, part.world::any, warmUp, TimeLimit.NONE);
  }

  /** Times and checks so many searches in a row from each source. The first call warms up. */
  public List<Trial> measure(int count, int... sources) {
    List<Trial> trials = new ArrayList<>();
    if (Double.isNaN(firstMs)) {
      // Checked too: a wrong answer is found at once, and the check is not compiled during a trial.
      Trial first = trial(sources[0]);
      firstMs = first.ms();
      if (onAnyRank.test(firstMs < warmUp.longMs())) {
        limit.run(2 * warmUp.ms(), () -> finishWarmingUp(sources));
      } else {
        trials.add(first);
      }
    }
    while (trials.size() < (long) count * sources.length) {
      trials.add(trial(sources[trials.size() / count]));
    }
    return trials;
  }

  /** The time of the very first search, which may have been part of the warm-up. */
  public double firstMs() {
    return firstMs;
  }

  private Trial trial(int source) {
    Timing<Supplier<Outcome>> timed = limit.run(0, () -> time(source));
    return new Trial(timed.ms(), prepareMs, Check.CERTIFIED, "", timed.result().get());
  }

  /** Searches from the sources in rotation, and returns the time spent. */
  private double finishWarmingUp(int[] sources) {
    double spent = firstMs;
    for (int made = 0;
        made < warmUp.mostSearches() && onAnyRank.test(spent < warmUp.ms());
        made++) {
      spent += time(sources[made % sources.length]).ms();
    }
    return spent;
  }

  private Timing<Supplier<Outcome>> time(int source) {
    return Timing.of(() -> search.apply(source));
  }
}
