package org.stepwave.internal.stepping;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.store.Csr;

/**
 * Radius-stepping's preparation: each vertex's distance to its ρth nearest, itself being the first.
 *
 * <p>A small Dijkstra search from each vertex finds it. Only a vertex's ρ lightest arcs can lead to
 * anyone's ρ nearest, so the others are dropped first, and a hub costs no more than any vertex:
 * O(nρ² log ρ) in all.
 */
final class Radii {
  /** The vertices that a thread takes at a time. Each is a small search. */
  private static final int GRAIN = 256;

  private final Csr graph;
  private final int rho;

  /** Each vertex's ρ lightest arcs to different heads, lightest first, in the place of its arcs. */
  private final int[] lightArcs;

  private final int[] lightCounts;

  private Radii(Csr graph, int rho) {
    this.graph = graph;
    this.rho = rho;
    lightArcs = new int[graph.arcCount()];
    lightCounts = new int[graph.vertexCount()];
  }

  /** The radius of each vertex: infinite if it reaches fewer than ρ. */
  static IntToDoubleFunction of(Csr graph, int rho) {
    Radii preparation = new Radii(graph, rho);
    double[] radii = new double[graph.vertexCount()];
    try (Workers workers = new Workers(Workers.processors())) {
      workers.forRange(
          radii.length,
          GRAIN,
          (worker, from, to) -> IntStream.range(from, to).forEach(preparation::keepLightArcs));
      workers.forRange(
          radii.length,
          GRAIN,
          (worker, from, to) -> {
            Ball ball = preparation.new Ball();
            IntStream.range(from, to).forEach(vertex -> radii[vertex] = ball.radius(vertex));
          });
    }
    return vertex -> radii[vertex];
  }

  private void keepLightArcs(int vertex) {
    int first = graph.firstArc(vertex);
    int end = graph.endArc(vertex);
    for (int arc = first; arc < end; arc++) {
      lightArcs[arc] = arc;
    }
    IntArrays.quickSort(
        lightArcs, first, end, (a, b) -> Long.compare(graph.weightLabel(a), graph.weightLabel(b)));
    IntOpenHashSet heads = new IntOpenHashSet();
    for (int i = first; i < end && heads.size() < rho; i++) {
      if (heads.add(graph.head(lightArcs[i]))) {
        lightArcs[first + lightCounts[vertex]++] = lightArcs[i];
      }
    }
  }

  /**
   * A search that stops at ρ vertices. Each settled vertex offers one arc at a time, its lightest
   * unused.
   */
  private final class Ball {
    private final IntOpenHashSet settled = new IntOpenHashSet();
    private final PriorityQueue<Offer> offers =
        new PriorityQueue<>((a, b) -> Double.compare(a.reach(), b.reach()));

    double radius(int centre) {
      settled.clear();
      offers.clear();
      settled.add(centre);
      offer(centre, 0, 0);
      double radius = 0;
      while (settled.size() < rho) {
        Offer next = offers.poll();
        if (next == null) {
          return Double.POSITIVE_INFINITY;
        }
        offer(next.tail(), next.distance(), next.rank() + 1);
        int head = graph.head(lightArcs[graph.firstArc(next.tail()) + next.rank()]);
        if (settled.add(head)) {
          radius = next.reach();
          offer(head, radius, 0);
        }
      }
      return radius;
    }

    private void offer(int tail, double distance, int rank) {
      if (rank < lightCounts[tail]) {
        double weight = graph.weight(lightArcs[graph.firstArc(tail) + rank]);
        offers.add(new Offer(tail, distance, rank, distance + weight));
      }
    }
  }

  /**
   * The arc of some {@code rank} out of a tail at some {@code distance}, and how far it would
   * reach.
   */
  private record Offer(int tail, double distance, int rank, double reach) {}
}
