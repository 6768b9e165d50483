package org.stepwave.lab;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.stepwave.internal.lab.measure.Contestant;
import org.stepwave.internal.lab.measure.Failure;
import org.stepwave.internal.lab.measure.Rivals;
import org.stepwave.internal.lab.measure.Setup;
import org.stepwave.internal.lab.measure.Sources;
import org.stepwave.internal.lab.measure.Trial;
import org.stepwave.internal.lab.measure.TrialFrame;
import org.stepwave.internal.lab.measure.TrialSource;
import org.stepwave.internal.lab.shrink.Shrinker;

/** Lets an {@link Experiment}'s contestants take turns, and collects their trials and failures. */
final class Turns {
  private final Design design;
  private final TrialFrame frame;
  private final Map<String, Failure> failures = new LinkedHashMap<>();

  Turns(Design design, TrialFrame frame) {
    this.design = design;
    this.frame = frame;
  }

  /**
   * Runs all trials of some entries that share a graph.
   *
   * @param progress is told whose turn it is, and what share of these turns is over
   */
  void run(List<Entry> entries, List<Visit> visits, ObjDoubleConsumer<String> progress) {
    int searches = visits.stream().mapToInt(visit -> visit.searches().size()).sum();
    for (Visit visit : visits) {
      Map<Workload, TrialSource> open = new HashMap<>();
      try {
        for (Visit.Search search : visit.searches()) {
          for (int round = 0; round < design.rounds(); round++) {
            double done = (search.ordinal() + (double) round / design.rounds()) / searches;
            for (Entry entry : entries) {
              progress.accept(entry.contestant() + " on " + entry.workload(), done);
              Workload instance = entry.workload().instance(visit.seedStep());
              take(entry, open.computeIfAbsent(instance, design::open), search, round);
            }
          }
        }
      } finally {
        open.values().forEach(TrialSource::close);
      }
      open.keySet().forEach(Workload::endTurn);
    }
  }

  /** The first failure of each name, if a small graph can be sought for it. */
  List<Failure> failures() {
    return List.copyOf(failures.values());
  }

  private void take(Entry entry, TrialSource trials, Visit.Search search, int round) {
    Trial trial = trials.get(entry.contestant(), entry.rivals(), search.ordinal(), round);
    frame.add(
        entry.workload(),
        TrialFrame.Entrant.of(entry.contestant()),
        search.instance(),
        search.repeat() * design.rounds() + round,
        trial);
    trials.failures().stream()
        .filter(Shrinker::suits)
        .forEach(failure -> failures.putIfAbsent(failure.contestant().name(), failure));
  }

  /** What the experiment asks of every trial. A search may take so many seconds. */
  record Design(String name, Setup setup, Sources sources, int rounds, double seconds) {
    private TrialSource open(Workload instance) {
      return new TrialSource(name, instance, sources, setup, seconds);
    }
  }

  /** A contestant on a workload. */
  record Entry(Workload workload, Contestant contestant, Rivals rivals) {}
}
