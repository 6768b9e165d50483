package org.stepwave.internal.measure.shrink;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.measure.ContestantFault;
import org.stepwave.internal.measure.Failure;
import org.stepwave.internal.measure.Runner;
import org.stepwave.internal.measure.SolverRunner;
import org.stepwave.internal.measure.program.CommandRunner;
import org.stepwave.internal.measure.program.PythonRunner;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.LabelTree;
import org.stepwave.solver.NegativeCycleException;

/**
 * Cuts a failure's graph down for as long as the contestant still fails in the same way, by delta
 * debugging (Zeller and Hildebrandt, 2002): try without a half, then without each quarter, and so
 * on.
 *
 * <p>Taking random parts out of a large graph only cuts the source off. So it begins with the
 * smallest neighbourhood of the source that fails, and bypasses vertices before it removes them.
 */
public final class Shrinker {
  /** The time that the search for a smaller counterexample may take. */
  private static final double SHRINKING_SECONDS = 30;

  /** The time limit on each of the small graphs that a contestant is tested on. */
  static final double SMALL_SEARCH_SECONDS = 10;

  /** Beyond so many vertices, the changes that are made one at a time would take too long. */
  private static final int FEW = 64;

  private final long deadline = System.nanoTime() + (long) (SHRINKING_SECONDS * 1e9);
  private Failure smallest;
  private Sketch sketch = new Sketch(1, List.of(), 0, false, false);
  private boolean hasHung;

  private Shrinker(Failure failure) {
    smallest = failure;
  }

  /**
   * Whether a smaller graph would say more. A hang would cost a time limit for each try, and a
   * program that gives no answer seldom does so because of the graph.
   */
  public static boolean suits(Failure failure) {
    Runner runner = failure.contestant().runner();
    ContestantFault.Kind kind = failure.fault().kind;
    return runner instanceof SolverRunner
        ? kind != ContestantFault.Kind.STOPPED
        : kind == ContestantFault.Kind.WRONG
            && (runner instanceof CommandRunner || runner instanceof PythonRunner);
  }

  /** The smallest failure that is found in time, which is the given one if it does not recur. */
  public static Failure shrink(Failure failure) {
    Shrinker shrinker = new Shrinker(failure);
    if (shrinker.findNeighbourhood(
        failure.graph().asSeenFrom(new int[] {failure.source()}), failure.source())) {
      shrinker.reduce();
    }
    return shrinker.smallest;
  }

  /** Tries twice as many vertices each time: the nearest by hops, and the unreached last. */
  private boolean findNeighbourhood(Csr graph, int source) {
    LabelTree hops = Plan.in(graph).using(SolverChoice.named("bfs")).from(source);
    int[] order = IntStream.range(0, graph.vertexCount()).toArray();
    IntArrays.mergeSort(order, (a, b) -> Long.compare(hops.label(a), hops.label(b)));
    BitSet kept = new BitSet();
    for (long size = 1; kept.cardinality() < order.length && hasTime(); size *= 2) {
      Arrays.stream(order, 0, (int) Math.min(size, order.length)).forEach(kept::set);
      if (adopt(() -> Sketch.of(graph, source, kept))) {
        return true;
      }
    }
    return false;
  }

  private void reduce() {
    for (Sketch before = null; !sketch.equals(before) && hasTime(); ) {
      before = sketch;
      removeRanges(() -> sketch.vertexCount(), (from, to) -> sketch.bypassing(from, to));
      removeRanges(() -> sketch.vertexCount(), (from, to) -> sketch.withoutVertices(from, to));
      removeRanges(() -> sketch.edges().size(), (from, to) -> sketch.withoutEdges(from, to));
      if (sketch.vertexCount() <= FEW) {
        moveTheSource();
        simplifyWeights();
      }
    }
  }

  private void removeRanges(IntSupplier size, BiFunction<Integer, Integer, Sketch> without) {
    for (int length = Math.max(1, size.getAsInt() / 2); length > 0; length /= 2) {
      for (int to = size.getAsInt(); to > 0 && hasTime(); to -= length) {
        int end = to;
        int start = Math.max(0, to - length);
        adopt(() -> without.apply(start, end));
      }
    }
  }

  private void moveTheSource() {
    for (int v = 0; v < sketch.vertexCount(); v++) {
      int other = v;
      if (other != sketch.source()) {
        adopt(() -> sketch.startingAt(other));
      }
    }
  }

  /**
   * Tries small whole numbers in the same order, and then less for each weight. No weight changes
   * its sign or becomes zero, which might bring out another fault than the one that the user has
   * met.
   */
  private void simplifyWeights() {
    double[] sizes =
        sketch.edges().stream()
            .mapToDouble(edge -> Math.abs(edge.weight()))
            .filter(size -> size > 0)
            .distinct()
            .sorted()
            .toArray();
    if (sizes.length > 0 && (sketch.real() || sizes[sizes.length - 1] > sizes.length)) {
      adopt(
          () ->
              sketch.withWeights(
                  w -> Math.signum(w) * (Arrays.binarySearch(sizes, Math.abs(w)) + 1) + 0.0,
                  false));
    }
    if (sketch.real() && sizes.length > 0) {
      adopt(
          () ->
              sketch.withWeights(
                  w -> Math.signum(w) * Math.ceil(8 * Math.abs(w) / sizes[0]), false));
    }
    for (int i = 0; i < sketch.edges().size(); i++) {
      int index = i;
      for (double cut = Math.floor(Math.abs(weight(index)));
          cut >= 1 && hasTime();
          cut = Math.floor(cut / 2)) {
        double less = Math.floor(Math.abs(weight(index))) - cut;
        if (less >= 1) {
          adopt(() -> sketch.withWeight(index, Math.copySign(less, weight(index))));
        }
      }
    }
  }

  private double weight(int edge) {
    return sketch.edges().get(edge).weight();
  }

  /** Takes a smaller graph if the contestant fails on it in the same way. */
  private boolean adopt(Supplier<Sketch> change) {
    if (!hasTime()) {
      return false;
    }
    try {
      Sketch candidate = change.get();
      if (candidate.equals(sketch) && smallest.graph().vertexCount() == sketch.vertexCount()) {
        return false;
      }
      Optional<Failure> found =
          Failure.of(
              smallest.contestant(), candidate.toGraph(), candidate.source(), SMALL_SEARCH_SECONDS);
      hasHung = found.isPresent() && found.get().fault().kind == ContestantFault.Kind.STOPPED;
      if (found.isEmpty() || found.get().fault().kind != smallest.fault().kind) {
        return false;
      }
      smallest = found.get();
      sketch = candidate;
      return true;
    } catch (NegativeCycleException | InputException | OutOfMemoryError e) {
      return false; // The change has made a negative cycle, or something that does not fit.
    }
  }

  private boolean hasTime() {
    return !hasHung && System.nanoTime() < deadline;
  }
}
