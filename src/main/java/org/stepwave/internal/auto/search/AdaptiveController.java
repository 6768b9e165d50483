package org.stepwave.internal.auto.search;

import org.stepwave.graph.WeightType;
import org.stepwave.internal.auto.kernel.BucketScale;
import org.stepwave.internal.spi.ArcSample;
import org.stepwave.internal.tuning.SearchTuning;

/**
 * Chooses the step and the number of threads from two things that it sees: how many arcs a round
 * relaxes, and what share of the scans are rescans. It decides only after enough rounds to trust
 * those figures, but adds threads as soon as one round is large.
 */
final class AdaptiveController implements StepController {

  private final int firstThreads;
  private final int mostThreads;
  private final int arcsForAThread;
  private final int minShift;
  private final int maxShift;
  private final int firstShift;

  /** The counters as they were at the last decision. */
  private WorkCounters before = new WorkCounters();

  private long arcsAtBarrier;
  private long roundsAtBarrier;

  AdaptiveController(ArcSample sample, int firstThreads, int mostThreads) {
    WeightType type = sample.graph().weightType();
    this.firstThreads = firstThreads;
    this.mostThreads = mostThreads;
    arcsForAThread =
        sample.isLocal() ? SearchTuning.ARCS_FOR_A_TERRITORY : SearchTuning.ARCS_FOR_A_THREAD;
    minShift = type == WeightType.REAL ? BucketScale.LEAST_SHIFT : 0;
    maxShift = type == WeightType.REAL ? Double.MAX_EXPONENT : Long.SIZE - 2;
    firstShift = clamp(firstShift(sample));
  }

  @Override
  public StepChoice initial() {
    return new StepChoice(firstShift, firstThreads);
  }

  @Override
  public StepChoice next(StepChoice choice, WorkCounters done) {
    long lastRound =
        (done.relaxations - arcsAtBarrier) / Math.max(1, done.rounds - roundsAtBarrier);
    arcsAtBarrier = done.relaxations;
    roundsAtBarrier = done.rounds;
    if (choice.threads() < mostThreads
        && lastRound >= (long) SearchTuning.LARGE_ROUND * choice.threads()) {
      return new StepChoice(choice.shift(), threadsWorthUsing(lastRound));
    }
    long rounds = done.rounds - before.rounds;
    long arcs = done.relaxations - before.relaxations;
    if (rounds < SearchTuning.ROUNDS_BETWEEN_DECISIONS
        && (arcs < SearchTuning.ARCS_BETWEEN_DECISIONS || !isTimeToJudge(done))) {
      return choice;
    }
    long arcsInARound = arcs / Math.max(1, rounds);
    int shift = clamp(choice.shift() + growth(arcsInARound, done));
    before = done.copy();
    return new StepChoice(shift, threads(choice, arcsInARound));
  }

  private boolean isTimeToJudge(WorkCounters done) {
    return done.steps - before.steps >= SearchTuning.STEPS_BETWEEN_DECISIONS
        || rescanShare(done) > SearchTuning.RUNAWAY_RESCANS;
  }

  private double rescanShare(WorkCounters done) {
    return (double) (done.rescans - before.rescans) / Math.max(1, done.scans - before.scans);
  }

  /** Whether the step should double (1), halve (−1) or stay (0). */
  private int growth(long arcsInARound, WorkCounters done) {
    boolean large = arcsInARound > (long) SearchTuning.LARGE_ROUND * mostThreads;
    boolean small = arcsInARound < (long) SearchTuning.SMALL_ROUND * mostThreads;
    if (rescanShare(done) > (large ? SearchTuning.FEW_RESCANS : SearchTuning.MANY_RESCANS)) {
      return -1;
    }
    // Along a chain no entry waits. A longer step would gain nothing there, and be far too long
    // where the chain ends.
    boolean someWaited = done.waits > before.waits;
    return small && someWaited && rescanShare(done) < SearchTuning.FEW_RESCANS ? 1 : 0;
  }

  /**
   * The number changes only by a factor of two or to all threads, since each change moves every
   * pending entry.
   */
  private int threads(StepChoice choice, long arcsInARound) {
    int worthUsing = threadsWorthUsing(arcsInARound);
    boolean tooMany = 2 * arcsInARound < (long) arcsForAThread * choice.threads();
    return tooMany || worthUsing >= Math.min(mostThreads, 2 * choice.threads())
        ? worthUsing
        : choice.threads();
  }

  private int threadsWorthUsing(long arcsInARound) {
    return (int) Math.max(1, Math.min(mostThreads, arcsInARound / arcsForAThread));
  }

  /** Log₂ of a step at which few vertices are scanned twice. */
  private static int firstShift(ArcSample sample) {
    double degree = Math.max(1, sample.meanOverDegrees(arcs -> arcs));
    // In a small graph a round's fixed cost outweighs a few rescans.
    double weight =
        sample.isSmall() && !sample.isDense()
            ? SearchTuning.FIRST_STEP_IF_SMALL * sample.weight(1 / degree)
            : sample.weight(SearchTuning.LIGHT_ARCS_PER_VERTEX / degree);
    return weight < Double.MIN_NORMAL
        ? Math.getExponent(Math.scalb(weight, Long.SIZE)) - Long.SIZE
        : Math.getExponent(weight);
  }

  private int clamp(int shift) {
    return Math.max(minShift, Math.min(maxShift, shift));
  }
}
