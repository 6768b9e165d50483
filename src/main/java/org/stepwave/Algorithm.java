package org.stepwave;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.stepwave.custom.SearchFunction;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Internal;
import org.stepwave.graph.WeightType;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Rounding;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.stepping.Stepping;
import org.stepwave.internal.tree.PlainSums;
import org.stepwave.solver.Counts;
import org.stepwave.solver.PathTree;
import org.stepwave.stepping.StepRule;

/**
 * A way to find shortest paths, with its parameter if it has one. All but {@link #bfs} give the
 * same distances and parents; they differ in time and in their {@link Counts}.
 */
public final class Algorithm {
  private final Catalogue.Entry entry;
  private final ToDoubleFunction<Graph> parameter;
  private final String setting;

  private Algorithm(Catalogue.Entry entry, ToDoubleFunction<Graph> parameter, String setting) {
    this.entry = entry;
    this.parameter = parameter;
    this.setting = setting;
  }

  private Algorithm(Catalogue.Entry entry) {
    this(entry, entry.parameter()::fallback, "");
  }

  /** The whole catalogue, each with its default parameter. */
  public static List<Algorithm> all() {
    return Catalogue.ENTRIES.stream().map(Algorithm::new).toList();
  }

  /**
   * An algorithm by its name on the command line, with its default parameter.
   *
   * @throws InputException if there is none of that name
   */
  public static Algorithm named(String name) {
    for (Catalogue.Entry entry : Catalogue.ENTRIES) {
      if (entry.name().equals(name)) {
        return new Algorithm(entry);
      }
    }
    String names = all().stream().map(Algorithm::name).collect(Collectors.joining(", "));
    throw new InputException("There is no algorithm \"" + name + "\". These are: " + names + ".");
  }

  /**
   * The tuned engine, or what suits negative or time-dependent costs. It is the default, and the
   * one to use unless you study algorithms.
   */
  public static Algorithm auto() {
    return named("auto");
  }

  /** Breadth-first search, whose distances count arcs and ignore weights. */
  public static Algorithm bfs() {
    return named("bfs");
  }

  /** Dijkstra's algorithm, on one thread. */
  public static Algorithm dijkstra() {
    return named("dijkstra");
  }

  /** Δ-stepping with the default width of Madduri et al. (2007): n ÷ m of the largest weight. */
  public static Algorithm delta() {
    return named("delta");
  }

  /** Δ-stepping with buckets of a width in the graph's own weight units. */
  public static Algorithm delta(double width) {
    return delta().with("delta", width);
  }

  /** Δ-stepping with a width that is a multiple of the graph's largest weight. */
  public static Algorithm scaledDelta(double multiple) {
    return delta().scaled(multiple);
  }

  /** Δ*-stepping with a width that is a multiple of the graph's largest weight. */
  public static Algorithm scaledDeltaStar(double multiple) {
    return named("delta-star").scaled(multiple);
  }

  /** ρ-stepping, whose steps scan about this many of the nearest queued vertices. */
  public static Algorithm rho(double vertices) {
    return named("rho").with("rho", vertices);
  }

  /**
   * A stepping algorithm of your own. It runs in parallel, and has the counts of the others.
   *
   * @param name what tables and figures call it
   */
  public static Algorithm stepping(String name, StepRule rule) {
    requireNonNull(rule);
    Function<Graph, Solver> factory = graph -> new Stepping(graph, rule);
    return new Algorithm(
        Catalogue.plain(name, "A step rule of your own", Accepts.NON_NEGATIVE, factory));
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
  public static Algorithm of(String name, SearchFunction function) {
    return new Algorithm(Catalogue.function(requireNonNull(name), function, function.getClass()));
  }

  /** As {@link #of(String, SearchFunction)}, for a function that needs no tools. */
  public static Algorithm of(String name, BiFunction<Graph, Integer, double[]> function) {
    SearchFunction withoutTools = (graph, source, tools) -> function.apply(graph, source);
    return new Algorithm(
        Catalogue.function(requireNonNull(name), withoutTools, function.getClass()));
  }

  /**
   * This algorithm with its parameter set.
   *
   * @param name the parameter's name on the command line, such as {@code delta}
   * @throws InputException if it has no such parameter, or the value is out of range
   */
  public Algorithm with(String name, double value) {
    if (entry.parameter() == Parameter.NONE || !entry.parameter().title.equals(name)) {
      List<String> takers =
          all().stream()
              .filter(other -> other.parameterName().equals(name))
              .map(Algorithm::name)
              .toList();
      String remedy = " Leave it out, or choose the algorithm " + String.join(" or ", takers) + ".";
      String problem = name() + " has no parameter " + name + ".";
      throw new InputException(takers.isEmpty() ? problem : problem + remedy);
    }
    entry.parameter().check(value);
    return new Algorithm(entry, graph -> value, name + "=" + plain(value));
  }

  /** Its name on the command line. */
  public String name() {
    return entry.name();
  }

  /** What it is, in one line. */
  public String summary() {
    return entry.summary();
  }

  /** The name of its parameter, or an empty string. */
  @Internal
  public String parameterName() {
    return entry.parameter().title;
  }

  /** Whether it is Stepwave's own code, so that its name and parameter say all that it does. */
  @Internal
  public boolean isCatalogued() {
    return Catalogue.ENTRIES.contains(entry);
  }

  /** All but {@link #bfs()}, which answers another question. */
  @Internal
  public static List<Algorithm> comparable() {
    return all().stream().filter(each -> !each.name().equals(bfs().name())).toList();
  }

  /** Whether it is a user's function, which may do anything. */
  @Internal
  public boolean isFunction() {
    return entry.function() != null;
  }

  /** A name for the code that it runs, which is the same for all values of its parameter. */
  @Internal
  public String codeName() {
    Class<?> function = entry.function();
    return function == null ? name() : function.getName() + "@" + function.hashCode();
  }

  /**
   * The values among which its best parameter on a graph is sought. None if it has none, or one is
   * set.
   */
  @Internal
  public double[] valuesToTry(Graph graph) {
    return setting.isEmpty() ? entry.parameter().valuesToTry(graph) : new double[0];
  }

  /** The weights it takes, in a word or two. */
  @Internal
  public String weights() {
    return entry.accepts().title;
  }

  /** Its name, and its parameter if one was set. */
  @Override
  public String toString() {
    return setting.isEmpty() ? name() : name() + "(" + setting + ")";
  }

  Solver bind(Graph graph, Metric metric) {
    check(graph, metric);
    Solver solver = entry.factory().bind(graph, metric.roundedUp(), parameter.applyAsDouble(graph));
    return Rounding.appliesTo(metric) && !isFunction()
        ? new PlainSums(graph, metric, solver)
        : solver;
  }

  void check(Graph graph, Metric metric) {
    entry.accepts().check(name(), graph, metric);
  }

  Metric metric(Graph graph) {
    return entry.accepts().metric(graph);
  }

  private Algorithm scaled(double multiple) {
    Parameter.DELTA.check(multiple);
    return new Algorithm(
        entry, graph -> Parameter.unscale(multiple, graph), "scaled-delta=" + plain(multiple));
  }

  private static String plain(double value) {
    return WeightType.REAL.format(WeightType.REAL.floor(value)).replaceFirst("\\.0$", "");
  }
}
