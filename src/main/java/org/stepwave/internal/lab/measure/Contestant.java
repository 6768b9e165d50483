package org.stepwave.internal.lab.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stepwave.Algorithm;
import org.stepwave.graph.InputException;
import org.stepwave.internal.lab.frame.Numbers;
import org.stepwave.internal.lab.frame.QueryKind;
import org.stepwave.internal.lab.program.Adapter;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.lab.Program;

/**
 * An algorithm or a program as one experiment runs it. It has one of the two.
 *
 * @param name what the frame calls it: without its parameter, if that has a column of its own
 * @param swept its value of the experiment's swept parameter, or NaN
 */
public record Contestant(
    @Nullable Algorithm algorithm,
    @Nullable Program program,
    String name,
    double swept,
    int threads,
    QueryKind query) {
  public Contestant {
    if (program != null && !Double.isNaN(swept) && !program.adapter().takesAParameter()) {
      throw new InputException("To be swept, the command of " + name + " needs {parameter} in it.");
    }
    if (program != null
        && Double.isNaN(swept)
        && program.adapter() instanceof Adapter.Plain plain
        && plain.takesAParameter()) {
      throw new InputException(
          "The command of "
              + name
              + " has {parameter} in it, and only a sweep gives that a value.");
    }
  }

  public static Contestant of(Algorithm algorithm) {
    return new Contestant(algorithm, null, algorithm.toString(), Double.NaN, 1, QueryKind.PREPARED);
  }

  public static Contestant of(Program program) {
    return at(program, Double.NaN);
  }

  public static Contestant at(DoubleFunction<Algorithm> family, double value) {
    Algorithm algorithm = family.apply(value);
    return new Contestant(algorithm, null, algorithm.name(), value, 1, QueryKind.PREPARED);
  }

  public static Contestant at(Program program, double value) {
    return new Contestant(null, program, program.toString(), value, 1, QueryKind.FIRST);
  }

  /** Refuses a function or a program whose trials could not be told from another contestant's. */
  public static void requireDistinctNames(List<Contestant> all) {
    Map<TrialFrame.Entrant, Contestant> seen = new HashMap<>();
    for (Contestant contestant : all) {
      Contestant other = seen.put(TrialFrame.Entrant.of(contestant), contestant);
      if (other != null && (other.isFromOutside() || contestant.isFromOutside())) {
        throw new InputException(
            Double.isNaN(contestant.swept)
                ? "Two contestants are called \"" + contestant.name + "\". Rename one."
                : "\"%s\" is swept twice with the value %s. Give it once."
                    .formatted(contestant.name, Numbers.format(contestant.swept)));
      }
    }
  }

  public Contestant withThreads(int count) {
    return new Contestant(algorithm, program, name, swept, Workers.checkCount(count), query);
  }

  public Contestant asking(QueryKind kind) {
    return new Contestant(algorithm, program, name, swept, threads, kind);
  }

  /** Whether it is a user's function or a program, which prepares nothing and is not trusted. */
  public boolean isFromOutside() {
    return algorithm == null || ((SolverChoice) algorithm).isFunction();
  }

  /** All that decides its trials, if it is Stepwave's own code. */
  public Optional<String> key() {
    String kind = query == QueryKind.PREPARED ? "" : " " + query;
    return Optional.ofNullable(algorithm)
        .filter(known -> ((SolverChoice) known).isCatalogued())
        .map(own -> own + " threads=" + threads + kind);
  }

  @Override
  public String toString() {
    return algorithm == null ? name : algorithm.toString();
  }
}
