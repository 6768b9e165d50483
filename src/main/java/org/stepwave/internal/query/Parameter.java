package org.stepwave.internal.query;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.stepping.DeltaStepping;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/**
 * The number that tunes an algorithm: its name, what it may be, and its value where the user gives
 * none.
 */
enum Parameter {
  /** No number. */
  NONE(""),
  /** The bucket width, in the graph's own weight units. */
  DELTA("delta"),
  /** How far each step moves the threshold, in the graph's own weight units. */
  STRIDE("delta"),
  /** How many vertices a step takes. */
  STEP_SIZE("rho"),
  /** How many vertices lie within a vertex's radius. */
  BALL_SIZE("rho"),
  /** How many heaps a MultiQueue has for each thread. */
  QUEUES("queues");

  /**
   * The default ρ of ρ-stepping is the vertices divided by this. A larger ρ gives fewer steps, and
   * more rescans.
   */
  private static final int STEPS_ACROSS_A_GRAPH = 32;

  /** The least default ρ, below which a step's fixed cost outweighs its scans. */
  private static final int SMALLEST_RHO = 64;

  /**
   * The default ρ of radius-stepping. More gives fewer steps, and preparing grows with its square.
   */
  private static final int VERTICES_IN_A_BALL = 16;

  /** The default c of a MultiQueue. More heaps collide less, and keep the order less well. */
  private static final int QUEUES_FOR_A_THREAD = 2;

  /** The most that may be asked for. Each is looked at before a thread finds the queue empty. */
  private static final int MOST_QUEUES_FOR_A_THREAD = 256;

  final String title;

  Parameter(String title) {
    this.title = title;
  }

  double fallback(Csr graph) {
    return switch (this) {
      case NONE -> 0;
      case DELTA -> unscale(DeltaStepping.defaultScaledDelta(graph), graph);
      case STRIDE ->
          unscale(DeltaStepping.defaultScaledDelta(graph) * twiceTheScaledMean(graph), graph);
      case STEP_SIZE -> Math.max(SMALLEST_RHO, graph.vertexCount() / STEPS_ACROSS_A_GRAPH);
      case BALL_SIZE -> VERTICES_IN_A_BALL;
      case QUEUES -> QUEUES_FOR_A_THREAD;
    };
  }

  /** Values a factor of four apart, from about Dijkstra's order to about Bellman-Ford's. */
  double[] valuesToTry(Csr graph) {
    DoubleStream values =
        switch (this) {
          case NONE -> DoubleStream.empty();
          case DELTA, STRIDE -> {
            double usual = Math.scalb(1.0, Math.getExponent(STRIDE.fallback(graph)));
            double least = graph.weightType() == WeightType.INTEGER ? 1 : Double.MIN_VALUE;
            yield IntStream.rangeClosed(-6, 4)
                .mapToDouble(step -> Math.max(least, Math.scalb(usual, 2 * step)))
                .filter(Double::isFinite);
          }
          case STEP_SIZE ->
              DoubleStream.iterate(
                  4, size -> size <= 4.0 * Math.max(1, graph.vertexCount()), size -> 4 * size);
          case BALL_SIZE -> DoubleStream.of(1, 4, 16);
          case QUEUES -> DoubleStream.of(1, 4, 16, 64, MOST_QUEUES_FOR_A_THREAD);
        };
    return values.distinct().toArray();
  }

  /** A width for weights scaled to [0, 1], in a graph's own units. */
  static double unscale(double scaled, Csr graph) {
    double width = scaled * (graph.maxWeight() > 0 ? graph.maxWeight() : 1);
    return Math.max(Double.MIN_VALUE, Math.min(Double.MAX_VALUE, width));
  }

  void check(double value) {
    boolean whole = this == STEP_SIZE || this == BALL_SIZE || this == QUEUES;
    if (!(value > 0) || Double.isInfinite(value) || (whole && value != Math.rint(value))) {
      throw new InputException(
          title + " must be a positive " + (whole ? "whole " : "") + "number, not " + value + ".");
    }
    if (this == QUEUES && value > MOST_QUEUES_FOR_A_THREAD) {
      throw new InputException(
          "queues must be at most " + MOST_QUEUES_FOR_A_THREAD + ", not " + value + ".");
    }
  }

  /**
   * Twice the mean weight divided by the largest: 1 for uniform weights, and less for skewed ones,
   * where a Δ set by the largest weight would be far too long.
   */
  private static double twiceTheScaledMean(Csr graph) {
    double mean =
        IntStream.range(0, graph.arcCount()).mapToDouble(graph::weight).average().orElse(0);
    return mean > 0 ? 2 * (mean / graph.maxWeight()) : 1;
  }
}
