package org.stepwave.internal.lab.measure;

import static java.lang.Double.NaN;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.lab.frame.Check;
import org.stepwave.internal.lab.program.Answer;
import org.stepwave.internal.lab.program.ContestantFault;
import org.stepwave.internal.lab.program.Referee;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.tree.LabelTree;

/**
 * What one timed search measured. This is the stored form too: see {@link TrialStore}.
 *
 * @param fault why the search or its certificate failed, or an empty string
 * @param meanDistance over the reached vertices
 * @param special null if the trial is certified or has simply failed, and so in all that are stored
 */
public record Trial(
    int vertices,
    long arcs,
    double maxWeight,
    String source,
    double ms,
    double prepareMs,
    String fault,
    int reached,
    double meanDistance,
    Map<String, Long> counts,
    Map<String, int[]> perPhase,
    @Nullable Check special) {
  public Trial(
      int vertices,
      long arcs,
      double maxWeight,
      String source,
      double ms,
      double prepareMs,
      String fault,
      int reached,
      double meanDistance,
      Map<String, Long> counts,
      Map<String, int[]> perPhase) {
    this(
        vertices,
        arcs,
        maxWeight,
        source,
        ms,
        prepareMs,
        fault,
        reached,
        meanDistance,
        counts,
        perPhase,
        null);
  }

  /** A program's answer, as the referee finds it. A wrong one keeps its time. */
  public static Trial judged(
      Answer answer, Referee referee, Map<String, Long> counts, Consumer<ContestantFault> faults) {
    LabelTree right = referee.right();
    Graph graph = right.graph();
    double ms = answer.ms();
    String fault = "";
    try {
      answer.check(referee);
    } catch (ContestantFault e) {
      faults.accept(e);
      fault = String.valueOf(e.getMessage());
    }
    return new Trial(
        graph.vertexCount(),
        graph.arcCount(),
        graph.maxWeight(),
        graph.id(right.sources().getInt(0)),
        ms,
        NaN,
        fault,
        right.reachedCount(),
        Outcome.of(right).meanDistance(),
        counts,
        Map.of(),
        fault.isEmpty() && answer.isSelfChecked() ? Check.SELF_CHECKED : null);
  }

  /** A search that passed its certificate. */
  public static Trial of(Graph graph, int source, double ms, double prepareMs, Outcome outcome) {
    OperationCounts counts = outcome.counts();
    Map<String, int[]> perPhase = new LinkedHashMap<>();
    counts.perPhaseNames().forEach(name -> perPhase.put(name, counts.perPhase(name)));
    return new Trial(
        graph.vertexCount(),
        graph.arcCount(),
        graph.maxWeight(),
        graph.id(source),
        ms,
        prepareMs,
        "",
        (int) outcome.reached(),
        outcome.meanDistance(),
        counts.totals(),
        perPhase);
  }

  /**
   * A solver's fault is a failed trial. Bad input and interruption are no faults of the solver, and
   * are thrown again. The graph is null if it was not at hand.
   */
  public static Trial failed(
      RuntimeException e,
      @Nullable Graph graph,
      String source,
      double prepareMs,
      Map<String, Long> counts) {
    if (e instanceof InputException || e instanceof CancellationException) {
      throw e;
    }
    int n = graph == null ? 0 : graph.vertexCount();
    int m = graph == null ? 0 : graph.arcCount();
    double max = graph == null ? NaN : graph.maxWeight();
    String fault = e instanceof ContestantFault ? String.valueOf(e.getMessage()) : e.toString();
    boolean stopped = e instanceof ContestantFault own && own.kind == ContestantFault.Kind.STOPPED;
    return new Trial(
        n,
        m,
        max,
        source,
        NaN,
        prepareMs,
        fault,
        0,
        NaN,
        counts,
        Map.of(),
        stopped ? Check.STOPPED : null);
  }

  /** The same trial with one more count. */
  public Trial with(String count, long value) {
    Map<String, Long> more = new LinkedHashMap<>(counts);
    more.put(count, value);
    return new Trial(
        vertices,
        arcs,
        maxWeight,
        source,
        ms,
        prepareMs,
        fault,
        reached,
        meanDistance,
        more,
        perPhase,
        special);
  }

  public Check check() {
    return special != null ? special : fault.isEmpty() ? Check.CERTIFIED : Check.FAILED;
  }

  public boolean certified() {
    return check() == Check.CERTIFIED;
  }
}
