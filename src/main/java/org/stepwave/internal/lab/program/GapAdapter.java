package org.stepwave.internal.lab.program;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.stepwave.graph.Graph;
import org.stepwave.internal.lab.frame.Numbers;

/**
 * A program with the command line of the GAP suite's sssp, which Wasp has too. It prints no
 * distances, so it runs its own verifier. Unless a sweep sets its bucket width, it gets the best
 * that a search finds, and huge pages if they help.
 *
 * @param floats whether its weights are 32-bit floats, and not integers
 */
public record GapAdapter(Path program, boolean floats) implements Adapter {
  private static final int WIDEST = 30;
  private static final int SAMPLES = 2000;

  @Override
  public Invocation setUp(ProgramRunner runner, int source, int threads, double parameter) {
    Graph graph = runner.graph;
    if (graph.minWeight() < 0) {
      throw ContestantFault.broken("It cannot take negative weights.");
    }
    if (!Double.isNaN(parameter)) {
      return invocation(graph, parameter, true, true);
    }
    Map<List<Object>, Double> timed = new HashMap<>();
    ToDoubleBiFunction<Integer, Boolean> ms =
        (exponent, huge) ->
            timed.computeIfAbsent(
                List.of(exponent, huge),
                unused ->
                    time(
                        runner,
                        invocation(graph, Math.scalb(1.0, exponent), huge, false),
                        source,
                        threads));
    int start = likelyExponent(graph);
    // If it cannot do even this, its fault is the trial's.
    timed.put(
        List.of(start, true),
        runner.run(invocation(graph, Math.scalb(1.0, start), true, false), source, threads).ms());
    int best =
        descend(
            exponent -> ms.applyAsDouble(exponent, true),
            start,
            floats ? start - WIDEST : 0,
            floats ? start + WIDEST : WIDEST);
    return invocation(
        graph,
        Math.scalb(1.0, best),
        ms.applyAsDouble(best, true) <= ms.applyAsDouble(best, false),
        true);
  }

  @Override
  public boolean takesAParameter() {
    return true;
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
  private int likelyExponent(Graph graph) {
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
  private static double time(ProgramRunner runner, Invocation trial, int source, int threads) {
    try {
      return runner.run(trial, source, threads).ms();
    } catch (ContestantFault e) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /**
   * A process makes several searches, since its first pays for starting threads and fresh memory.
   */
  private Invocation invocation(Graph graph, double width, boolean hugePages, boolean verified) {
    // With a point in the width, a program for integers refuses to take floats for them.
    IntFunction<String> searches =
        count ->
            "%s -f {graph.%s} -r {source} -n %s -d %s"
                .formatted(
                    CommandTemplate.quote(program.toAbsolutePath().toString()),
                    floats ? GraphFiles.FLOAT_WSG : "wsg",
                    count,
                    floats ? Double.toString(width) : "{parameter}");
    String text = searches.apply(searchesInATurn(graph.arcCount()));
    if (verified) {
      // In a run of its own: between the timed searches, the verifier slows them by about a fifth
      // on roads.
      text += " && set -o pipefail && " + searches.apply(1) + " -v -a | sed '/Trial Time/d'";
    }
    int exponent = Math.getExponent(width);
    return new Invocation(
        new CommandTemplate(text),
        Map.of("GLIBC_TUNABLES", "glibc.malloc.hugetlb=" + (hugePages ? 1 : 0)),
        width,
        "Δ = " + (width == Math.scalb(1.0, exponent) ? "2^" + exponent : Numbers.format(width)));
  }

  /** The searches in a row whose median is one turn of a race, or one trial of GAP. */
  public static int searchesInATurn(int arcs) {
    return arcs < 1 << 22 ? 11 : 3;
  }
}
