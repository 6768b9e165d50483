package org.stepwave.lab;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.stepwave.Algorithm;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.solver.PathTree;

/** Times and certifies searches on one graph. */
final class Stopwatch {
  /**
   * Untimed running that an algorithm gets when it is new to the JVM, and when it is new to a
   * graph.
   */
  private static final double COMPILE_MS = 800;

  private static final double SETTLE_MS = 40;

  /** A search this long has warmed itself up. */
  private static final double LONG_SEARCH_MS = 1000;

  private static final Set<String> COMPILED = ConcurrentHashMap.newKeySet();

  private final Graph graph;
  private final ShortestPaths base;
  private final Map<Algorithm, Prepared> prepared = new HashMap<>();
  private final Set<Contestant> warm = new HashSet<>();

  private final Certifier certifier = new Certifier();

  Stopwatch(Workload workload) {
    graph = workload.graph();
    base = workload.query(graph);
  }

  /** A solver's fault becomes a failed trial. Bad input and interruption are thrown. */
  Trial measure(Contestant contestant, int source) {
    Prepared solver = prepared.computeIfAbsent(contestant.algorithm(), this::prepare);
    try {
      Timed search = warmSearch(contestant, solver.query().threads(contestant.threads()), source);
      PathTree tree = search.tree();
      certifier.certify(tree, source);
      Map<String, int[]> perPhase = new LinkedHashMap<>();
      tree.counts()
          .perPhaseNames()
          .forEach(name -> perPhase.put(name, tree.counts().perPhase(name)));
      DoubleSummaryStatistics distances =
          IntStream.range(0, graph.vertexCount())
              .filter(tree::reaches)
              .mapToDouble(tree::distanceTo)
              .summaryStatistics();
      return new Trial(
          graph.vertexCount(),
          graph.arcCount(),
          graph.maxWeight(),
          graph.id(source),
          search.ms(),
          solver.ms(),
          "",
          (int) distances.getCount(),
          distances.getAverage(),
          tree.counts().totals(),
          perPhase);
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return new Trial(
          graph.vertexCount(),
          graph.arcCount(),
          graph.maxWeight(),
          graph.id(source),
          Double.NaN,
          solver.ms(),
          e.toString(),
          0,
          Double.NaN,
          Map.of(),
          Map.of());
    }
  }

  /** How long an algorithm that is new to a graph should run untimed. */
  static double warmUpMs(String algorithm) {
    return COMPILED.add(algorithm) ? COMPILE_MS : SETTLE_MS;
  }

  private Prepared prepare(Algorithm algorithm) {
    long start = System.nanoTime();
    ShortestPaths query = base.using(algorithm).prepare();
    return new Prepared(query, (System.nanoTime() - start) / 1e6);
  }

  private Timed warmSearch(Contestant contestant, ShortestPaths query, int source) {
    double wanted = warm.add(contestant) ? warmUpMs(contestant.algorithm().name()) : 0;
    for (double spent = 0; ; ) {
      long start = System.nanoTime();
      PathTree tree = query.from(source);
      double ms = (System.nanoTime() - start) / 1e6;
      if (spent >= wanted || ms >= LONG_SEARCH_MS) {
        return new Timed(tree, ms);
      }
      spent += ms;
    }
  }

  private record Prepared(ShortestPaths query, double ms) {}

  private record Timed(PathTree tree, double ms) {}
}
