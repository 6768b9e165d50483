package org.stepwave.internal.lab.claim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.lab.frame.Groups;
import org.stepwave.internal.statistics.Quantiles;
import org.stepwave.internal.statistics.Spread;
import tech.tablesaw.api.Table;

/**
 * One value for each instance of some trials, which is NaN if it could not be measured.
 *
 * @param isNumbered whether the frame has the column "instance". Without that an instance is a
 *     source or, failing that too, a row
 * @param independent how many of the values rest on measurements of their own
 */
public record InstanceValues(
    List<Instance> instances, boolean isNumbered, long independent, Basis basis) {
  private static final int RESAMPLES = 4000;
  private static final int IN_EACH_TAIL = RESAMPLES / 40;

  public static InstanceValues of(Table trials, ToDoubleFunction<Table> value) {
    boolean isNumbered = trials.containsColumn("instance");
    List<Instance> instances = new ArrayList<>();
    if (isNumbered || trials.containsColumn("source")) {
      Groups.by(trials, isNumbered ? "instance" : "source")
          .forEach(
              (name, rows) ->
                  instances.add(new Instance(name, searchOf(rows), value.applyAsDouble(rows))));
    } else {
      for (int row = 0; row < trials.rowCount(); row++) {
        instances.add(new Instance("row " + row, null, value.applyAsDouble(trials.rows(row))));
      }
    }
    return new InstanceValues(instances, isNumbered, measured(instances).length, Basis.of(trials));
  }

  /** A function of each pair, as {@code Sample.combine} forms them. */
  public InstanceValues combine(InstanceValues other, DoubleBinaryOperator function) {
    List<Instance> own = instances;
    List<Instance> theirs = other.instances;
    Function<Instance, ?> key = commonKey(other);
    if (key != null) {
      Map<?, Instance> partners = other.by(key);
      own = own.stream().filter(each -> partners.containsKey(key.apply(each))).toList();
      theirs = own.stream().map(key).map(partners::get).toList();
    }
    boolean goesWithAllOfTheirs = own.size() == 1 && theirs.size() > 1;
    int fewer = Math.min(own.size(), theirs.size());
    int pairs = fewer == 1 ? Math.max(own.size(), theirs.size()) : fewer;
    List<Instance> results = new ArrayList<>();
    for (int pair = 0; pair < pairs; pair++) {
      Instance left = own.get(pair % own.size());
      Instance right = theirs.get(pair % theirs.size());
      Instance kept = goesWithAllOfTheirs ? right : left;
      results.add(
          new Instance(kept.name, kept.search, function.applyAsDouble(left.value, right.value)));
    }
    return new InstanceValues(
        results,
        goesWithAllOfTheirs ? other.isNumbered : isNumbered,
        Math.min(measured(results).length, Math.min(independent, other.independent)),
        basis.plus(other.basis));
  }

  /**
   * The median with its 95% confidence interval, by Efron's percentile bootstrap. Of five values or
   * fewer that is their whole range. The seed is fixed, so the same values give the same interval.
   */
  public Spread interval() {
    double[] values = measured();
    SplittableRandom random = new SplittableRandom(1);
    double[] medians = new double[RESAMPLES];
    double[] drawn = new double[values.length];
    for (int resample = 0; resample < RESAMPLES; resample++) {
      Arrays.setAll(drawn, unused -> values[random.nextInt(values.length)]);
      medians[resample] = Quantiles.median(drawn);
    }
    Arrays.sort(medians);
    return new Spread(
        medians[IN_EACH_TAIL], Quantiles.median(values), medians[RESAMPLES - 1 - IN_EACH_TAIL]);
  }

  public double[] measured() {
    return measured(instances);
  }

  private static double[] measured(List<Instance> some) {
    return some.stream().mapToDouble(Instance::value).filter(each -> !Double.isNaN(each)).toArray();
  }

  /**
   * What pairs these instances with some others, or null if only their order can. The search comes
   * before the number, since two experiments may list the same sources in different orders.
   */
  private @Nullable Function<Instance, ?> commonKey(InstanceValues other) {
    if (!Collections.disjoint(by(Instance::search).keySet(), other.by(Instance::search).keySet())) {
      return Instance::search;
    }
    Set<?> own = by(Instance::name).keySet();
    Set<?> theirs = other.by(Instance::name).keySet();
    boolean shareNumbers = isNumbered && other.isNumbered && !Collections.disjoint(own, theirs);
    return shareNumbers || own.equals(theirs) ? Instance::name : null;
  }

  /** The instances by a key. It is empty unless each has a key of its own. */
  private Map<?, Instance> by(Function<Instance, ?> key) {
    Map<Object, Instance> found = new HashMap<>();
    instances.forEach(each -> found.put(key.apply(each), each));
    return found.size() < instances.size() || found.containsKey(null) ? Map.of() : found;
  }

  private static @Nullable String searchOf(Table rows) {
    String graphs =
        rows.containsColumn("graph") ? Groups.by(rows, "graph").keySet().toString() : "";
    return rows.containsColumn("source") ? graphs + Groups.by(rows, "source").keySet() : null;
  }

  /**
   * One instance's value.
   *
   * @param search its graphs and its sources, if the frame names those
   */
  record Instance(String name, @Nullable String search, double value) {}
}
