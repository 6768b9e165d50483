package org.stepwave.internal.lab.measure;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stepwave.Algorithm;
import org.stepwave.graph.Graph;
import org.stepwave.internal.lab.frame.QueryKind;
import org.stepwave.internal.lab.program.ContestantFault;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.CertificateException;

/**
 * One algorithm's trials on one graph. It has the graph to itself, with nothing that any other
 * search has left in the cache.
 */
final class AlgorithmTrials {
  private final Graph graph;
  private final Algorithm algorithm;
  private final QueryKind kind;
  private final Plan query;
  private final TimeLimit limit;
  private final WarmUp warmUp;
  private final Judge judge;
  private @Nullable Timing<Plan> preparation;
  private boolean warm;

  AlgorithmTrials(
      Graph graph,
      Plan query,
      Algorithm algorithm,
      QueryKind kind,
      double seconds,
      WarmUp warmUp,
      Judge judge) {
    this.graph = graph;
    this.query = query.using((SolverChoice) algorithm);
    this.algorithm = algorithm;
    this.kind = kind;
    this.warmUp = warmUp;
    this.judge = judge;
    limit = new TimeLimit(algorithm, seconds);
  }

  /** Times one search, after a warm-up if it is the first. */
  Trial measure(int source) {
    TimedSearch search =
        TimedSearch.inOneProcess(queries(), kind == QueryKind.FIRST_WITH_PARENTS, judge);
    Timing<Supplier<Outcome>> trial = guarded(0, () -> search.from(source));
    if (!warm) {
      warm = true;
      double left = warmUp.ms(codePath());
      if (warmUp.discards(trial.ms(), left)) {
        // A wrong answer is then found at once, and the certificate is not compiled during a trial.
        Outcome unused = trial.result().get();
        double ms = trial.ms();
        guarded(2 * left, () -> search.warmUp(left - ms, warmUp.mostSearches(), source));
        trial = guarded(0, () -> search.from(source));
      }
    }
    return Trial.of(graph, source, trial.ms(), prepareMs(), trial.result().get());
  }

  /** A first query has no preparation apart from its own time. */
  double prepareMs() {
    return preparation == null ? Double.NaN : preparation.ms();
  }

  /** Other weights take other branches, which the compiler has then still to see. */
  private String codePath() {
    return List.of(
            ((SolverChoice) algorithm).codeName(),
            kind,
            Csr.of(graph).weightType(),
            Csr.of(graph).isNarrow(),
            graph.minWeight() < 0)
        .toString();
  }

  private Supplier<Plan> queries() {
    if (kind != QueryKind.PREPARED) {
      return query::onACleanGraph;
    }
    if (preparation == null) {
      preparation = guarded(0, () -> Timing.of(query.onACleanGraph()::prepareTrees));
    }
    return preparation::result;
  }

  /**
   * Runs the algorithm's code within the time limit. Whatever a user's function throws is its
   * fault.
   */
  private <T> T guarded(double extraMs, Supplier<T> work) {
    try {
      return limit.run(extraMs, work);
    } catch (ContestantFault e) {
      throw e;
    } catch (Throwable e) {
      if (!((SolverChoice) algorithm).isFunction() || Thread.currentThread().isInterrupted()) {
        throw e;
      }
      throw e instanceof CertificateException
          ? new ContestantFault(ContestantFault.Kind.WRONG, String.valueOf(e.getMessage()))
          : ContestantFault.broken("It threw " + e);
    }
  }
}
