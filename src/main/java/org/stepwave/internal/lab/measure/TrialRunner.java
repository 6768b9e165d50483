package org.stepwave.internal.lab.measure;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepwave.Algorithm;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Refusal;
import org.stepwave.internal.lab.program.Adapter;
import org.stepwave.internal.lab.program.Answer;
import org.stepwave.internal.lab.program.ContestantFault;
import org.stepwave.internal.lab.program.ProgramRunner;
import org.stepwave.internal.lab.program.Referee;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.lab.Workload;

/** Times and checks the searches of any contestants on one graph. */
public final class TrialRunner implements AutoCloseable {
  /** Stands for no limit on Stepwave's algorithms, and the usual one on others. */
  public static final double NO_LIMIT_GIVEN = Double.NaN;

  public final Graph graph;
  private final Plan base;
  private final double seconds;
  private final WarmUp warmUp;
  private final Certifier certifier = new Certifier();
  private final Map<Contestant, AlgorithmTrials> algorithms = new HashMap<>();
  private final Map<Contestant, Adapter.Invocation> invocations = new HashMap<>();
  private final Map<Contestant, Failure> failures = new LinkedHashMap<>();

  /** The contestants that are not run again here, with the fault that they would only repeat. */
  private final Map<Contestant, ContestantFault> retired = new HashMap<>();

  private @Nullable ProgramRunner programs;
  private @Nullable Referee referee;

  /** A search may take so many seconds. */
  public TrialRunner(Workload workload, double seconds, WarmUp warmUp) {
    graph = workload.graph();
    base = workload.query(graph);
    this.seconds = seconds;
    this.warmUp = warmUp;
  }

  /** Returns a time limit that a user gave, if it is one. */
  public static double checkLimit(double seconds) {
    if (!(seconds > 0)) {
      throw new InputException(
          "A time limit must be a positive number of seconds, not " + seconds + ".");
    }
    return seconds;
  }

  /** Throws if a contestant cannot take the graph's costs. */
  public void checkCosts(Contestant contestant) {
    if (contestant.algorithm() != null) {
      base.using((SolverChoice) contestant.algorithm()).checkCosts();
    } else if (base.isTimeDependent()) {
      throw new Refusal(
          InputException.Kind.UNSUPPORTED_WEIGHTS,
          contestant
              + " cannot be given time-dependent costs, since no program's file holds them.");
    }
  }

  /** Whether {@link #checkCosts} lets a contestant pass. */
  public boolean takes(Contestant contestant) {
    try {
      checkCosts(contestant);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  /** Times one search. The contestant's fault is a failed trial, and bad input is thrown. */
  public Trial measure(Contestant contestant, int source) {
    checkCosts(contestant);
    if (contestant.isFromOutside()) {
      referee(source); // A negative cycle is the graph's fault, and would hang the contestant.
    }
    try {
      if (retired.containsKey(contestant)) {
        throw retired.get(contestant);
      }
      return contestant.algorithm() == null
          ? runProgram(contestant, source)
          : trialsOf(contestant, contestant.algorithm()).measure(source);
    } catch (RuntimeException e) {
      if (e instanceof ContestantFault fault) {
        note(contestant, source, fault);
      }
      AlgorithmTrials trials = algorithms.get(contestant);
      return Trial.failed(
          e, graph, graph.id(source), trials == null ? Double.NaN : trials.prepareMs(), Map.of());
    }
  }

  /** What tuning chose for a program, in a few words, or nothing. */
  public String setting(Contestant contestant) {
    Adapter.Invocation invocation = invocations.get(contestant);
    return invocation == null ? "" : invocation.setting();
  }

  /** Each contestant's first fault. */
  public Map<Contestant, Failure> failures() {
    return failures;
  }

  /** The judge of other people's distances from a source. */
  public Referee referee(int source) {
    if (referee == null || referee.right().sources().getInt(0) != source) {
      referee = new Referee(base.onACleanGraph().from(source).verify());
    }
    return referee;
  }

  @Override
  public void close() {
    if (programs != null) {
      programs.close();
    }
  }

  private AlgorithmTrials trialsOf(Contestant contestant, Algorithm algorithm) {
    Judge judge =
        ((SolverChoice) algorithm).isFunction()
            ? (tree, source) -> referee(source).checkDistances(tree::label)
            : certifier;
    return algorithms.computeIfAbsent(
        contestant,
        unused ->
            new AlgorithmTrials(
                graph,
                base.threads(contestant.threads()),
                algorithm,
                contestant.query(),
                limitFor(contestant),
                warmUp,
                judge));
  }

  private Trial runProgram(Contestant contestant, int source) {
    if (programs == null) {
      programs = new ProgramRunner(graph, limitFor(contestant));
    }
    Adapter.Invocation invocation = invocations.get(contestant);
    if (invocation == null) {
      invocation =
          requireNonNull(contestant.program())
              .adapter()
              .setUp(programs, source, contestant.threads(), contestant.swept());
      invocations.put(contestant, invocation);
    }
    Answer answer = programs.run(invocation, source, contestant.threads());
    return Trial.judged(
        answer, referee(source), Map.of(), fault -> note(contestant, source, fault));
  }

  private void note(Contestant contestant, int source, ContestantFault fault) {
    failures.putIfAbsent(contestant, new Failure(contestant, graph, source, fault));
    if (fault.kind == ContestantFault.Kind.STOPPED) {
      retired.putIfAbsent(
          contestant,
          new ContestantFault(
              fault.kind, "It was not run again, having been stopped on this graph."));
    }
  }

  private double limitFor(Contestant contestant) {
    if (!Double.isNaN(seconds)) {
      return seconds;
    }
    return contestant.isFromOutside()
        ? TimeLimit.usualTimeLimit((long) graph.vertexCount() + graph.arcCount())
        : Double.POSITIVE_INFINITY;
  }
}
