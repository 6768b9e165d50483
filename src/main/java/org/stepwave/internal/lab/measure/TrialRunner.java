package org.stepwave.internal.lab.measure;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.stepwave.Algorithm;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.internal.tuning.MeasureTuning;
import org.stepwave.lab.Workload;

/** Times and certifies searches on one graph. */
public final class TrialRunner {

  private static final Set<String> COMPILED = ConcurrentHashMap.newKeySet();

  private final Graph graph;
  private final ShortestPaths base;
  private final Map<Algorithm, Timing<ShortestPaths>> prepared = new HashMap<>();
  private final Set<Contestant> warm = new HashSet<>();

  private final Certifier certifier = new Certifier();

  TrialRunner(Workload workload) {
    graph = workload.graph();
    base = workload.query(graph);
  }

  /** Times one search, after a warm-up if the contestant is new to this graph. */
  Trial measure(Contestant contestant, int source) {
    Timing<ShortestPaths> preparation =
        prepared.computeIfAbsent(
            contestant.algorithm(), algorithm -> Timing.of(base.using(algorithm)::prepare));
    ShortestPaths query = preparation.result().threads(contestant.threads());
    TimedSearch search = TimedSearch.inOneProcess(() -> query, false, certifier);
    double warmUpMs = warm.add(contestant) ? warmUpMs(contestant.algorithm().name()) : 0;

    try {
      Timing<Supplier<Outcome>> trial = search.from(source);
      if (warmUpMs > 0 && trial.ms() < MeasureTuning.LONG_SEARCH_MS) {
        search.warmUp(warmUpMs - trial.ms(), Integer.MAX_VALUE, source);
        trial = search.from(source);
      }
      return Trial.of(graph, source, trial.ms(), preparation.ms(), trial.result().get());
    } catch (RuntimeException e) {
      return Trial.failed(e, graph, graph.id(source), preparation.ms(), Map.of());
    }
  }

  /** How long an algorithm that is new to a graph should run untimed. */
  public static double warmUpMs(String algorithm) {
    return COMPILED.add(algorithm) ? MeasureTuning.COMPILE_MS : MeasureTuning.SETTLE_MS;
  }
}
