package org.stepwave.internal.cli.timing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.stepwave.internal.measure.Contest;
import org.stepwave.internal.measure.Contestant;
import org.stepwave.internal.measure.Entry;
import org.stepwave.internal.measure.Source;
import org.stepwave.internal.measure.Trial;
import org.stepwave.internal.statistics.Spread;

/** How an entry did in a race. */
record Standing(Entry entry) {
  /** Runs a race, and returns the fastest first and those without a time last. */
  static List<Standing> run(Contest race, List<Source> sources, Consumer<Contestant> progress) {
    race.run(
        sources,
        turn -> {
          progress.accept(turn.entry().contestant);
          return turn.measure();
        });
    return race.entries().stream()
        .map(Standing::new)
        .sorted(Comparator.comparingDouble(standing -> standing.ms().median()))
        .toList();
  }

  /** With the setting that tuning chose. */
  String name() {
    return entry.contestant.name() + (entry.setting().isEmpty() ? "" : ", " + entry.setting());
  }

  double[] turnsMs() {
    return entry.trials().stream().mapToDouble(Trial::ms).filter(Double::isFinite).toArray();
  }

  Spread ms() {
    return Spread.of(turnsMs());
  }

  /** The first of the trials that can be trusted least. */
  Trial worst() {
    return Collections.max(entry.trials(), Comparator.comparing(Trial::check));
  }
}
