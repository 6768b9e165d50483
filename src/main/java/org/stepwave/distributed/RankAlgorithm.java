package org.stepwave.distributed;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.stepwave.graph.GraphSummary;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Internal;
import org.stepwave.graph.WeightType;

/** The algorithms that run on ranks, by their names on the command line. */
@Internal
public enum RankAlgorithm {
  AUTO("auto", "", "Buckets of a width chosen from a sample"),
  BFS("bfs", "", "Breadth-first search"),
  DIAL("dial", "", "A round for each distance"),
  BELLMAN_FORD("bellman-ford", "", "Rounds that take all"),
  DELTA("delta", "delta", "Δ-stepping as in 2014"),
  DIJKSTRA("dijkstra", "", "Only the nearest in each round"),
  EAGER("eager", "lookahead", "All within λ of the nearest"),
  CRAUSER("crauser", "", "The IN and OUT criteria");

  /**
   * The lookahead that Edmonds et al. found best on random graphs, as a share of the largest
   * weight.
   */
  private static final double LOOKAHEAD = 0.1;

  public final String title;

  /** The name of its parameter, or an empty string. */
  public final String parameter;

  public final String summary;

  RankAlgorithm(String title, String parameter, String summary) {
    this.title = title;
    this.parameter = parameter;
    this.summary = summary;
  }

  public static RankAlgorithm named(String title) {
    String titles =
        Arrays.stream(values()).map(algorithm -> algorithm.title).collect(Collectors.joining(", "));
    return Arrays.stream(values())
        .filter(algorithm -> algorithm.title.equals(title))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "No algorithm \"" + title + "\" runs on ranks. These do: " + titles + "."));
  }

  /** The weights that it takes, in a word or two. */
  public String weights() {
    return this == BFS ? "ignored" : this == DIAL ? "non-negative integers" : "non-negative";
  }

  /** Collective: prepares it for a graph, with a value of its parameter or else the default. */
  public RankSolver prepare(GraphPart part, OptionalDouble value) {
    return new RankSolver(part, strategy(part, value), OwnLabels.canAffordLookUp(part));
  }

  Strategy strategy(GraphPart part, OptionalDouble value) {
    GraphSummary graph = part.summary();
    check(graph);
    double largest = graph.maxWeight() > 0 ? graph.maxWeight() : 1;
    return switch (this) {
      case AUTO -> Strategy.buckets(part, AutomaticWidth.of(part));
      case BFS -> Strategy.bfs(part);
      case DIAL -> Strategy.buckets(part, 1);
      case BELLMAN_FORD -> Strategy.of(part, labels -> new LevelQueue());
      case DELTA ->
          Strategy.delta(
              part,
              value.orElse(
                  Math.max(
                      Double.MIN_VALUE,
                      largest * ((double) graph.vertices() / (double) Math.max(1, graph.arcs())))));
      case DIJKSTRA -> Strategy.eager(part, 0);
      case EAGER -> Strategy.eager(part, value.orElse(LOOKAHEAD * largest));
      case CRAUSER -> Strategy.of(part, CrauserQueue.prepare(part));
    };
  }

  private void check(GraphSummary graph) {
    if (this != BFS && graph.minLabel() < 0) {
      throw new InputException(
          "On ranks, no algorithm takes negative weights, and this graph has "
              + graph.describeWeights()
              + ". Use auto in one process.");
    }
    if (this == DIAL && graph.type() != WeightType.INTEGER) {
      throw new InputException(
          "dial needs integer weights, and this graph has "
              + graph.describeWeights()
              + ". Use delta or auto.");
    }
  }
}
