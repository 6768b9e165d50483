package org.stepwave.internal.lab.claim;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.lab.frame.Groups;
import org.stepwave.internal.statistics.Quantiles;
import org.stepwave.internal.statistics.Spread;
import tech.tablesaw.api.Table;

/**
 * One value for each instance of some trials, which is NaN if it could not be measured.
 *
 * @param byName by the value of the column "instance" or, without that, by the source. In a frame
 *     that has neither, each row is an instance
 * @param namespace where a name means the same instance: a source does only on the same graphs, and
 *     a row's number nowhere, which is null
 * @param independent how many of the values rest on measurements of their own
 */
public record InstanceValues(
    Map<String, Double> byName, @Nullable List<String> namespace, long independent, Basis basis) {
  private static final int RESAMPLES = 4000;
  private static final int IN_EACH_TAIL = RESAMPLES / 40;

  public static InstanceValues of(Table trials, ToDoubleFunction<Table> value) {
    Map<String, Table> instances = new LinkedHashMap<>();
    List<String> namespace = null;
    if (trials.containsColumn("instance")) {
      instances = Groups.by(trials, "instance");
      namespace = List.of();
    } else if (trials.containsColumn("source")) {
      instances = Groups.by(trials, "source");
      namespace =
          trials.containsColumn("graph")
              ? List.copyOf(Groups.by(trials, "graph").keySet())
              : List.of("");
    } else {
      for (int row = 0; row < trials.rowCount(); row++) {
        instances.put("row " + row, trials.rows(row));
      }
    }
    Map<String, Double> values = new LinkedHashMap<>();
    instances.forEach((name, rows) -> values.put(name, value.applyAsDouble(rows)));
    return new InstanceValues(values, namespace, measured(values).length, Basis.of(trials));
  }

  /** A function of each pair, as {@code Sample.combine} forms them. */
  public InstanceValues combine(InstanceValues other, DoubleBinaryOperator function) {
    Map<String, Double> results = new LinkedHashMap<>();
    List<String> own = List.copyOf(byName.keySet());
    List<String> theirs = List.copyOf(other.byName.keySet());
    if (sharesInstancesWith(other)) {
      own = own.stream().filter(other.byName::containsKey).toList();
      theirs = own;
    }
    boolean goesWithAllOfTheirs = own.size() == 1 && theirs.size() > 1;
    int fewer = Math.min(own.size(), theirs.size());
    int pairs = fewer == 1 ? Math.max(own.size(), theirs.size()) : fewer;
    for (int pair = 0; pair < pairs; pair++) {
      String left = own.get(pair % own.size());
      String right = theirs.get(pair % theirs.size());
      results.put(
          goesWithAllOfTheirs ? right : left, function.applyAsDouble(get(left), other.get(right)));
    }
    return new InstanceValues(
        results,
        goesWithAllOfTheirs ? other.namespace : namespace,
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
    return measured(byName);
  }

  private static double[] measured(Map<String, Double> values) {
    return values.values().stream().filter(value -> !value.isNaN()).mapToDouble(x -> x).toArray();
  }

  private double get(String name) {
    return byName.getOrDefault(name, Double.NaN);
  }

  private boolean sharesInstancesWith(InstanceValues other) {
    return byName.keySet().equals(other.byName.keySet())
        || (namespace != null
            && namespace.equals(other.namespace)
            && !Collections.disjoint(byName.keySet(), other.byName.keySet()));
  }
}
