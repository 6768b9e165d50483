package org.stepwave;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiFunction;
import org.stepwave.custom.SearchFunction;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.query.Catalogue;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.solver.Counts;
import org.stepwave.solver.PathTree;
import org.stepwave.stepping.StepRule;

/**
 * A way to find shortest paths, with its parameter if it has one. All but {@link #bfs} give the
 * same distances and parents; they differ in time and in their {@link Counts}.
 */
public sealed interface Algorithm permits Chosen {
  /** The whole catalogue, each with its default parameter. */
  static List<Algorithm> all() {
    return SolverChoice.all().stream().<Algorithm>map(Chosen::new).toList();
  }

  /**
   * An algorithm by its name on the command line, with its default parameter.
   *
   * @throws InputException if there is none of that name
   */
  static Algorithm named(String name) {
    return new Chosen(SolverChoice.named(name));
  }

  /**
   * The tuned engine, or what suits negative or time-dependent costs. It is the default, and the
   * one to use unless you study algorithms.
   */
  static Algorithm auto() {
    return named("auto");
  }

  /** Breadth-first search, whose distances count arcs and ignore weights. */
  static Algorithm bfs() {
    return named("bfs");
  }

  /** Dijkstra's algorithm, on one thread. */
  static Algorithm dijkstra() {
    return named("dijkstra");
  }

  /** Δ-stepping with the default width of Madduri et al. (2007): n ÷ m of the largest weight. */
  static Algorithm delta() {
    return named("delta");
  }

  /** Δ-stepping with buckets of a width in the graph's own weight units. */
  static Algorithm delta(double width) {
    return delta().with("delta", width);
  }

  /** Δ-stepping with a width that is a multiple of the graph's largest weight. */
  static Algorithm scaledDelta(double multiple) {
    return new Chosen(SolverChoice.named("delta").scaled(multiple));
  }

  /** Δ*-stepping with a width that is a multiple of the graph's largest weight. */
  static Algorithm scaledDeltaStar(double multiple) {
    return new Chosen(SolverChoice.named("delta-star").scaled(multiple));
  }

  /** ρ-stepping, whose steps scan about this many of the nearest queued vertices. */
  static Algorithm rho(double vertices) {
    return named("rho").with("rho", vertices);
  }

  /**
   * A stepping algorithm of your own. It runs in parallel, and has the counts of the others.
   *
   * @param name what tables and figures call it
   */
  static Algorithm stepping(String name, StepRule rule) {
    return new Chosen(new SolverChoice(Catalogue.stepping(name, requireNonNull(rule))));
  }

  /**
   * Any function from a graph and a source to distances. Unlike the catalogue's algorithms it may
   * be wrong, so {@linkplain PathTree#verify verify} what it gives, as the lab does.
   *
   * <p>It gets any weights but time-dependent ones. Several sources take a call each, and a target
   * or a bound cuts its result afterwards. Being doubles, its distances are exact up to 2^53.
   *
   * @param name what tables and figures call it
   */
  static Algorithm of(String name, SearchFunction function) {
    return new Chosen(
        new SolverChoice(Catalogue.function(requireNonNull(name), function, function.getClass())));
  }

  /** As {@link #of(String, SearchFunction)}, for a function that needs no tools. */
  static Algorithm of(String name, BiFunction<Graph, Integer, double[]> function) {
    SearchFunction withoutTools = (graph, source, tools) -> function.apply(graph, source);
    return new Chosen(
        new SolverChoice(
            Catalogue.function(requireNonNull(name), withoutTools, function.getClass())));
  }

  /**
   * This algorithm with its parameter set.
   *
   * @param name the parameter's name on the command line, such as {@code delta}
   * @throws InputException if it has no such parameter, or the value is out of range
   */
  Algorithm with(String name, double value);

  /** Its name on the command line. */
  String name();

  /** What it is, in one line. */
  String summary();
}
