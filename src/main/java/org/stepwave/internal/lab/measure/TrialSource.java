package org.stepwave.internal.lab.measure;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.lab.report.Machine;
import org.stepwave.lab.Workload;

/**
 * Gives one experiment's trials on one graph: from the store if it has them, and by measuring if
 * not.
 */
public final class TrialSource implements AutoCloseable {
  private final String experiment;
  private final Workload workload;
  private final Sources choice;
  private final TrialStore store;
  private final @Nullable MadeUpTrials madeUp;
  private final double seconds;
  private final Map<Integer, Integer> sources = new HashMap<>();
  private @Nullable TrialRunner runner;

  public TrialSource(
      String experiment, Workload workload, Sources choice, Setup setup, double seconds) {
    this.seconds = seconds;
    this.experiment = experiment;
    this.workload = workload;
    this.choice = choice;
    store = new TrialStore(setup.results());
    madeUp = setup.madeUp();
  }

  public Trial get(Contestant contestant, Rivals rivals, int sourceOrdinal, int round) {
    if (madeUp != null) {
      return madeUp.make(workload, TrialFrame.Entrant.of(contestant), 1, sourceOrdinal);
    }
    // A notebook's graph, rule, function or program can change without its name changing.
    if (workload.key() == null || contestant.key().isEmpty() || rivals.key().isEmpty()) {
      return measure(contestant, sourceOrdinal);
    }
    String turn = choice + " source=" + sourceOrdinal + " round=" + round;
    String machine = Machine.current().toString();
    String key =
        String.join(
            "\n",
            machine,
            experiment,
            workload.key(),
            contestant.key().get(),
            rivals.key().get(),
            turn);
    Optional<Trial> stored = store.find(key).filter(found -> !(found.ms() > 1000 * seconds));
    Trial trial = stored.orElseGet(() -> measure(contestant, sourceOrdinal));
    if (stored.isEmpty() && trial.certified()) {
      store.put(key, trial);
    }
    return trial;
  }

  /** Each contestant's first fault. */
  public Collection<Failure> failures() {
    return runner == null ? List.of() : runner.failures().values();
  }

  @Override
  public void close() {
    if (runner != null) {
      runner.close();
    }
  }

  private Trial measure(Contestant contestant, int sourceOrdinal) {
    if (runner == null) {
      runner = new TrialRunner(workload, seconds, WarmUp.on(workload));
    }
    return runner.measure(
        contestant,
        sources.computeIfAbsent(sourceOrdinal, ordinal -> choice.get(workload.graph(), ordinal)));
  }
}
