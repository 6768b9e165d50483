package org.stepwave.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.stepwave.internal.measure.Timing;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.statistics.Numbers;
import org.stepwave.internal.statistics.Quantiles;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/**
 * The bulk-synchronous cost model, for more processors than there are. Its results are predictions.
 *
 * <p>On p processors a search takes T₁ ÷ p + S · L · log₂ p, where T₁ is its measured time on one
 * thread, S its number of supersteps, and L the measured time for two threads to meet. The work is
 * taken to divide evenly and memory never to be the limit, so the model is optimistic. Draw it only
 * where a {@link ModelCheck} finds that it holds.
 */
public final class CostModel {
  private static final int MEETINGS = 1000;
  private static final int SAMPLES = 31;
  private static final double WORD_MS = 1e-6;
  private static final int RANK_COUNTS_IN_A_FIT = 3;

  private final double meetingMs;
  private final double wordMs;

  /** How much longer an arc takes among other ranks than on one alone. */
  private final double slowDown;

  private final boolean isFitted;

  CostModel(double meetingMs) {
    this(meetingMs, WORD_MS, 1, false);
  }

  private CostModel(double meetingMs, double wordMs, double slowDown, boolean isFitted) {
    this.meetingMs = meetingMs;
    this.wordMs = wordMs;
    this.slowDown = slowDown;
    this.isFitted = isFitted;
  }

  /** Measures L on this machine. */
  public static CostModel measure() {
    try (Workers workers = new Workers(2)) {
      DoubleStream times = DoubleStream.generate(() -> Timing.of(() -> meet(workers)).ms());
      return new CostModel(Quantiles.median(times.limit(SAMPLES).toArray()) / MEETINGS);
    }
  }

  /**
   * Fits the model of {@link #predictRanks} to an experiment of its own, which is filed as
   * "model-fit". That runs on the lab's cluster if it has one, and on graphs that no notebook uses.
   * If no two ranks can be timed, this is {@link #measure}.
   */
  public static CostModel fitOnRanks(Lab lab) {
    String size = ":scale=" + lab.scaled(16, 18) + ",seed=2014";
    List<Workload> graphs =
        List.of(
            Workload.generated("Random4, for the fit", "random4" + size),
            Workload.generated("Streets, for the fit", "road" + size));
    int[] ranks = Arrays.stream(lab.rankCounts(2)).limit(RANK_COUNTS_IN_A_FIT).toArray();
    // Between them they take from tens to thousands of supersteps, and few or many words.
    OnRanks delta = OnRanks.named("delta");
    OnRanks wordy = delta.with("no-look-up").partition("hashed").as("delta, sending all");
    OnRanks[] algorithms = {delta, wordy, OnRanks.named("crauser"), OnRanks.named("dial")};
    Table trials =
        lab.experiment("model-fit")
            .graphs(graphs)
            .ranks(ranks)
            .algorithms(algorithms)
            .rounds(3)
            .run();
    return Frames.mostTimedRanks(trials) > 1 ? fit(trials, "graph", "algorithm") : measure();
  }

  static CostModel fit(Table trials, String... alike) {
    Sample paces = paces(trials);
    // Each term as a share of its trial's time, so that the least squares are of relative errors.
    List<double[]> shares = new ArrayList<>();
    for (Row row : trials) {
      double ms = row.getDouble("ms");
      if (row.getLong("ranks") > 1 && ms > 0) {
        shares.add(
            new double[] {workMs(row, paces, alike) / ms, meetings(row) / ms, words(row) / ms});
      }
    }
    double[] costs =
        new SingularValueDecomposition(
                MatrixUtils.createRealMatrix(shares.toArray(double[][]::new)))
            .getSolver()
            .solve(new ArrayRealVector(shares.size(), 1))
            .map(cost -> Math.max(0, cost)) // Noise can make one negative.
            .toArray();
    return new CostModel(costs[1], costs[2], costs[0], true);
  }

  /**
   * Predicts speed-ups from the one-thread trials of a frame.
   *
   * @param supersteps how many times the threads would meet in a trial
   * @return those trials' rows for each number of processors, with "threads", "ms" and "speed_up"
   *     modelled
   */
  public Table predict(Table trials, ToDoubleFunction<Row> supersteps, int... processors) {
    Table alone = Frames.where(trials, "threads", 1);
    alone = alone.containsColumn("speed_up") ? alone.removeColumns("speed_up") : alone;
    Table predicted = Frames.derive(alone.emptyCopy(), "speed_up", row -> 0);
    for (int p : processors) {
      ToDoubleFunction<Row> ms =
          row ->
              row.getDouble("ms") / p
                  + supersteps.applyAsDouble(row) * meetingMs * Math.log(p) / Math.log(2);
      Table rows =
          Frames.derive(alone, "speed_up", row -> row.getDouble("ms") / ms.applyAsDouble(row));
      for (Row row : rows) {
        row.setDouble("ms", row.getDouble("ms") / row.getDouble("speed_up"));
        row.setLong("threads", p);
      }
      predicted.append(rows);
    }
    return predicted;
  }

  /**
   * Predicts the times of an experiment on ranks from its counts: the relaxations of each
   * superstep's busiest rank, at the pace of the same algorithm on one rank; L · log₂ p for each
   * superstep; and a time for each word that a rank sends. Unless the model was {@linkplain
   * #fitOnRanks fitted}, that time is taken to be a nanosecond.
   *
   * @param alike the columns in which a trial on one rank must agree with a row, to set its pace
   * @return all the rows, with "ms" and "communication_us" modelled
   */
  public Table predictRanks(Table trials, String... alike) {
    Sample paces = paces(trials);
    Table predicted = trials.copy();
    for (Row row : predicted) {
      double work = workMs(row, paces, alike) * (row.getLong("ranks") > 1 ? slowDown : 1);
      double talk = meetings(row) * meetingMs + words(row) * wordMs;
      row.setDouble("ms", work + talk);
      row.setLong("communication_us", Math.round(1000 * talk));
    }
    return predicted;
  }

  @Override
  public String toString() {
    String meeting = Numbers.format(1000 * meetingMs) + " µs";
    return isFitted
        ? "a bulk-synchronous model, fitted on other graphs, in which two ranks meet in %s, a word takes %s ns, and an arc %s times as long as on one rank"
            .formatted(meeting, Numbers.format(1e6 * wordMs), Numbers.format(slowDown))
        : "a bulk-synchronous model in which two threads meet in " + meeting;
  }

  /** The milliseconds for an arc, in each trial on one rank. */
  private static Sample paces(Table trials) {
    ToDoubleFunction<Row> pace = row -> row.getDouble("ms") / (double) row.getLong("relaxations");
    return Sample.of(Frames.derive(Frames.where(trials, "ranks", 1), "pace", pace), "pace");
  }

  private static double workMs(Row row, Sample paces, String... alike) {
    Sample pace = paces;
    for (String column : alike) {
      pace = pace.where(column, row.getObject(column));
    }
    return pace.median() * (double) row.getLong("critical_relaxations");
  }

  /** A superstep of p ranks counts as log₂ p meetings of two. */
  private static double meetings(Row row) {
    return (double) row.getLong("supersteps")
        * Math.log((double) row.getLong("ranks"))
        / Math.log(2);
  }

  private static double words(Row row) {
    return (double) row.getLong("words") / (double) row.getLong("ranks");
  }

  /** Makes two threads wait for each other again and again, and returns how often. */
  // With one processor, the other thread could not run otherwise.
  @SuppressWarnings("ThreadPriorityCheck")
  private static int meet(Workers workers) {
    for (int meeting = 0; meeting < MEETINGS; meeting++) {
      AtomicInteger absent = new AtomicInteger(2);
      workers.run(
          2,
          part -> {
            absent.decrementAndGet();
            while (absent.get() > 0) {
              Thread.yield();
            }
          });
    }
    return MEETINGS;
  }
}
