package org.stepwave.internal.measure.program;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stepwave.internal.measure.ContestantFault;
import org.stepwave.internal.measure.Entry;
import org.stepwave.internal.measure.Rules;
import org.stepwave.internal.statistics.Numbers;
import org.stepwave.internal.store.Csr;

/**
 * A program with the command line of the GAP suite's sssp, which Wasp has too. It prints no
 * distances, so it runs its own verifier. Unless a sweep sets its bucket width, it gets the best
 * that a search finds, and huge pages if they help.
 */
public final class GapRunner extends ProgramRunner {
  private static final int WIDEST = 30;
  private static final int SAMPLES = 2000;

  private final Path program;

  /** Whether its weights are 32-bit floats, and not integers. */
  private final boolean floats;

  private GapRunner(String name, Path program, boolean floats) {
    super(name);
    this.program = existing(program);
    this.floats = floats;
  }

  public static GapRunner gap(Path sssp) {
    return new GapRunner("GAP", sssp, false);
  }

  public static GapRunner wasp(Path ssspInt32) {
    return new GapRunner("Wasp", ssspInt32, false);
  }

  public static GapRunner waspFloat(Path ssspFloat) {
    return new GapRunner("Wasp, floats", ssspFloat, true);
  }

  @Override
  public Session start(Entry entry, String firstSource) {
    Csr graph = entry.testbed.graph();
    if (graph.minWeight() < 0) {
      throw ContestantFault.broken("It cannot take negative weights.");
    }
    if (!Double.isNaN(entry.contestant.swept())) {
      return invocation(entry, entry.contestant.swept(), true, true);
    }
    int source = graph.vertex(firstSource);
    int start = likelyExponent(graph);
    // If it cannot do even this, its fault is the trial's.
    double startMs = invocation(entry, Math.scalb(1.0, start), true, false).run(source).ms();
    Map<Integer, Double> timed = new HashMap<>(Map.of(start, startMs));
    IntToDoubleFunction ms =
        exponent -> timed.computeIfAbsent(exponent, unused -> time(entry, exponent, true, source));
    int best = descend(ms, start, floats ? start - WIDEST : 0, floats ? start + WIDEST : WIDEST);
    boolean hugePages = ms.applyAsDouble(best) <= time(entry, best, false, source);
    return invocation(entry, Math.scalb(1.0, best), hugePages, true);
  }

  /** Goes downhill in strides of two and then of one, until no neighbour is cheaper. */
  static int descend(IntToDoubleFunction cost, int start, int lowest, int highest) {
    int best = start;
    for (int stride = 2; stride > 0; ) {
      int from = best;
      for (int next : new int[] {from - stride, from + stride}) {
        if (next >= lowest
            && next <= highest
            && cost.applyAsDouble(next) < cost.applyAsDouble(best)) {
          best = next;
        }
      }
      stride -= best == from ? 1 : 0;
    }
    return best;
  }

  /** Log₂ of a width at which a vertex has about one light arc, from a sample of the weights. */
  private static int likelyExponent(Csr graph) {
    long arcs = graph.arcCount();
    if (arcs == 0) {
      return 0;
    }
    double[] weights =
        IntStream.range(0, SAMPLES)
            .mapToDouble(i -> graph.weight((int) (arcs * i / SAMPLES)))
            .sorted()
            .toArray();
    double light =
        weights[(int) Math.min(SAMPLES / 2, SAMPLES * (long) graph.vertexCount() / arcs)];
    return light > 0 ? Math.getExponent(light) : 0;
  }

  /** A poor width may take too long, or more memory than there is. */
  private double time(Entry entry, int exponent, boolean hugePages, int source) {
    try {
      return invocation(entry, Math.scalb(1.0, exponent), hugePages, false).run(source).ms();
    } catch (ContestantFault e) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /**
   * A process makes several searches, since its first pays for starting threads and fresh memory.
   */
  private Invocation invocation(Entry entry, double width, boolean hugePages, boolean verified) {
    // With a point in the width, a program for integers refuses to take floats for them.
    IntFunction<String> searches =
        count ->
            "%s -f {graph.%s} -r {source} -n %s -d %s"
                .formatted(
                    CommandTemplate.quote(program.toString()),
                    floats ? GraphFiles.FLOAT_WSG : "wsg",
                    count,
                    floats ? Double.toString(width) : "{parameter}");
    String text = searches.apply(Rules.searchesForAMedian(entry.testbed.graph()));
    if (verified) {
      // In a run of its own: between the timed searches, the verifier slows them by about a fifth
      // on roads.
      text += " && set -o pipefail && " + searches.apply(1) + " -v -a | sed '/Trial Time/d'";
    }
    int exponent = Math.getExponent(width);
    return new Invocation(
        entry,
        new CommandTemplate(text),
        Map.of("GLIBC_TUNABLES", "glibc.malloc.hugetlb=" + (hugePages ? 1 : 0)),
        width,
        "Δ = " + (width == Math.scalb(1.0, exponent) ? "2^" + exponent : Numbers.format(width)));
  }
}
