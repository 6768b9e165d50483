package org.stepwave.internal.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.internal.store.Csr;

/**
 * Runs one of Stepwave's algorithms, or a user's function, in this process.
 *
 * @param withParents whether a search's time covers deriving its parents
 */
public record SolverRunner(SolverChoice algorithm, boolean withParents) implements Runner {
  /** In a race, a trial ends after so long, even with searches left. */
  private static final double LONGEST_TRIAL_MS = 2000;

  @Override
  public Session start(Entry entry, String firstSource) {
    Testbed testbed = entry.testbed;
    Csr graph = testbed.graph();
    TimedSearch search =
        TimedSearch.inOneProcess(
            testbed.query().threads(entry.contestant.threads()).using(algorithm),
            entry.contestant.query(),
            withParents,
            algorithm.isFunction() ? testbed::compare : testbed.certifier()::certify,
            warmUp(entry),
            new TimeLimit(algorithm, entry.seconds()));
    return (source, searches) ->
        entry.rules.purpose() == Rules.Purpose.RACE
            ? List.of(middleOfSeveral(search, graph, graph.vertex(source)))
            : search.measure(searches, graph.vertex(source));
  }

  @Override
  public Optional<String> key() {
    return algorithm.isCatalogued() ? Optional.of(toString()) : Optional.empty();
  }

  @Override
  public boolean isFromOutside() {
    return algorithm.isFunction();
  }

  @Override
  public void checkCosts(Contestant contestant, Testbed testbed) {
    testbed.query().using(algorithm).checkCosts();
  }

  private WarmUp warmUp(Entry entry) {
    Csr graph = entry.testbed.graph();
    // Other weights take other branches, which the compiler has then still to see.
    List<Object> code =
        List.of(
            algorithm.codeName(),
            entry.contestant.query(),
            graph.weightType(),
            graph.isNarrow(),
            graph.minWeight() < 0);
    return switch (entry.rules.purpose()) {
      case COUNTING -> WarmUp.NONE;
      case EXPERIMENT -> WarmUp.ofAnExperiment(code.toString(), entry.testbed);
      case RACE -> WarmUp.OF_A_RACE;
    };
  }

  /** In a race an algorithm makes several searches in a row, as GAP does in one process. */
  private static Trial middleOfSeveral(TimedSearch search, Csr graph, int source) {
    List<Trial> trials = new ArrayList<>();
    while (trials.size() < Rules.searchesForAMedian(graph)
        && trials.stream().mapToDouble(Trial::ms).sum() < LONGEST_TRIAL_MS) {
      trials.addAll(search.measure(1, source));
    }
    trials.sort(Comparator.comparingDouble(Trial::ms));
    return trials.get(trials.size() / 2);
  }
}
