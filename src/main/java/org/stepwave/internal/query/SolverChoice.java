package org.stepwave.internal.query;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.stepwave.graph.InputException;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Rounding;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.tree.PlainSums;

/** An entry of the catalogue, with a value for its parameter. Each {@code Algorithm} is one. */
public class SolverChoice {
  public static final SolverChoice AUTO = named("auto");

  private final Catalogue.Entry entry;
  private final ToDoubleFunction<Csr> parameter;
  private final String setting;

  private SolverChoice(Catalogue.Entry entry, ToDoubleFunction<Csr> parameter, String setting) {
    this.entry = entry;
    this.parameter = parameter;
    this.setting = setting;
  }

  protected SolverChoice(SolverChoice other) {
    this(other.entry, other.parameter, other.setting);
  }

  public SolverChoice(Catalogue.Entry entry) {
    this(entry, entry.parameter()::fallback, "");
  }

  /** The whole catalogue, each with its default parameter. */
  public static List<SolverChoice> all() {
    return Catalogue.ENTRIES.stream().map(SolverChoice::new).toList();
  }

  public static SolverChoice named(String name) {
    for (Catalogue.Entry entry : Catalogue.ENTRIES) {
      if (entry.name().equals(name)) {
        return new SolverChoice(entry);
      }
    }
    String names = all().stream().map(SolverChoice::name).collect(Collectors.joining(", "));
    throw new InputException("There is no algorithm \"" + name + "\". These are: " + names + ".");
  }

  public SolverChoice with(String name, double value) {
    if (entry.parameter() == Parameter.NONE || !entry.parameter().title.equals(name)) {
      List<String> takers =
          all().stream()
              .filter(other -> other.parameterName().equals(name))
              .map(SolverChoice::name)
              .toList();
      String remedy = " Leave it out, or choose the algorithm " + String.join(" or ", takers) + ".";
      String problem = name() + " has no parameter " + name + ".";
      throw new InputException(takers.isEmpty() ? problem : problem + remedy);
    }
    entry.parameter().check(value);
    return new SolverChoice(entry, graph -> value, name + "=" + plain(value));
  }

  public String name() {
    return entry.name();
  }

  public String summary() {
    return entry.summary();
  }

  /** The name of its parameter, or an empty string. */
  public String parameterName() {
    return entry.parameter().title;
  }

  /** Whether it is Stepwave's own code, so that its name and parameter say all that it does. */
  public boolean isCatalogued() {
    return Catalogue.ENTRIES.contains(entry);
  }

  /** All but bfs, which answers another question. */
  public static List<SolverChoice> comparable() {
    return all().stream().filter(each -> each.entry.accepts() != Accepts.HOPS).toList();
  }

  /** Whether it is a user's function, which may do anything. */
  public boolean isFunction() {
    return entry.function() != null;
  }

  /** A name for the code that it runs, which is the same for all values of its parameter. */
  public String codeName() {
    Class<?> function = entry.function();
    return function == null ? name() : function.getName() + "@" + function.hashCode();
  }

  /**
   * The values among which its best parameter on a graph is sought. None if it has none, or one is
   * set.
   */
  public double[] valuesToTry(Csr graph) {
    return setting.isEmpty() ? entry.parameter().valuesToTry(graph) : new double[0];
  }

  /** The weights it takes, in a word or two. */
  public String weights() {
    return entry.accepts().title;
  }

  /** Its name, and its parameter if one was set. */
  @Override
  public String toString() {
    return setting.isEmpty() ? name() : name() + "(" + setting + ")";
  }

  Solver bind(Csr graph, Metric metric) {
    check(graph, metric);
    Solver solver = entry.factory().bind(graph, metric.roundedUp(), parameter.applyAsDouble(graph));
    return Rounding.appliesTo(metric) && !isFunction()
        ? new PlainSums(graph, metric, solver)
        : solver;
  }

  void check(Csr graph, Metric metric) {
    entry.accepts().check(name(), graph, metric);
  }

  Metric metric(Csr graph) {
    return entry.accepts().metric(graph);
  }

  /** With a width that is a multiple of the graph's largest weight. */
  public SolverChoice scaled(double multiple) {
    Parameter.DELTA.check(multiple);
    return new SolverChoice(
        entry, graph -> Parameter.unscale(multiple, graph), "scaled-delta=" + plain(multiple));
  }

  private static String plain(double value) {
    return WeightType.REAL.format(WeightType.REAL.floor(value)).replaceFirst("\\.0$", "");
  }
}
