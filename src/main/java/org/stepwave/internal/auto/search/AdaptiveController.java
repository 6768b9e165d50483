package org.stepwave.internal.auto.search;

import org.stepwave.internal.auto.kernel.BucketScale;
import org.stepwave.internal.auto.search.SearchMode.StepChoice;
import org.stepwave.internal.spi.ArcSample;
import org.stepwave.internal.store.WeightType;

/**
 * Chooses the step and the number of threads from two things that it sees: how many arcs a round
 * relaxes, and what share of the scans are <em>rescans</em>, of a vertex that was scanned before at
 * a worse label. It decides only after enough rounds to trust those figures, but adds threads as
 * soon as one round is large.
 */
final class AdaptiveController implements SearchMode.StepController {
  /**
   * A round gets one thread for so many arcs. Fewer shares more work, and spends more on barriers
   * and on requests between threads. Swept.
   */
  private static final int ARCS_FOR_A_THREAD = 512;

  /**
   * The same where threads have {@link Territories}. On strips of a grid, a second thread lost at
   * 220 arcs in a round, and gained at 450.
   */
  private static final int ARCS_FOR_A_TERRITORY = 128;

  /**
   * A round with so many arcs for each thread is large: threads are added at once, and the step
   * shrinks at the first rescans. Less reacts sooner, and to single bursts. Swept.
   */
  private static final int LARGE_ROUND = 1 << 13;

  /**
   * The first step is as long as the weight that so many arcs of a vertex are below. More gives
   * fewer rounds, and near 1 each rescan causes another. Swept.
   */
  private static final double LIGHT_ARCS_PER_VERTEX = 0.3;

  /**
   * In a small graph it is so many times the weight that one arc of a vertex is below. Swept on
   * graphs of 700 to 10,000 vertices.
   */
  private static final double FIRST_STEP_IF_SMALL = 4;

  /**
   * The step grows while rounds have fewer arcs for each thread than this. More spreads a round's
   * fixed cost, and risks rescans. Swept.
   */
  private static final int SMALL_ROUND = 2048;

  /**
   * The step grows only while a smaller share of the scans are rescans. More gives fewer rounds,
   * and more work. Swept.
   */
  private static final double FEW_RESCANS = 0.05;

  /** The step shrinks when a larger share are rescans. Less saves work, and adds rounds. Swept. */
  private static final double MANY_RESCANS = 0.25;

  /**
   * Above this share it shrinks without waiting for a step to end. Less reacts sooner, and to
   * noise. To wait took five times as long where the weights change their scale.
   */
  private static final double RUNAWAY_RESCANS = 0.6;

  /**
   * The step is reconsidered after at most so many rounds. Fewer adapts sooner, on less evidence.
   * Swept.
   */
  private static final int ROUNDS_BETWEEN_DECISIONS = 128;

  /** It is reconsidered sooner once so many arcs were relaxed, with the same trade. Swept. */
  private static final int ARCS_BETWEEN_DECISIONS = 1 << 15;

  /**
   * That also takes so many steps, because rescans come late in a step and part of one would hide
   * them.
   */
  private static final int STEPS_BETWEEN_DECISIONS = 2;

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
    arcsForAThread = sample.isLocal() ? ARCS_FOR_A_TERRITORY : ARCS_FOR_A_THREAD;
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
    if (choice.threads() < mostThreads && lastRound >= (long) LARGE_ROUND * choice.threads()) {
      return new StepChoice(choice.shift(), threadsWorthUsing(lastRound));
    }
    long rounds = done.rounds - before.rounds;
    long arcs = done.relaxations - before.relaxations;
    if (rounds < ROUNDS_BETWEEN_DECISIONS
        && (arcs < ARCS_BETWEEN_DECISIONS || !isTimeToJudge(done))) {
      return choice;
    }
    long arcsInARound = arcs / Math.max(1, rounds);
    int shift = clamp(choice.shift() + growth(arcsInARound, done));
    before = done.copy();
    return new StepChoice(shift, threads(choice, arcsInARound));
  }

  private boolean isTimeToJudge(WorkCounters done) {
    return done.steps - before.steps >= STEPS_BETWEEN_DECISIONS
        || rescanShare(done) > RUNAWAY_RESCANS;
  }

  private double rescanShare(WorkCounters done) {
    return (double) (done.rescans - before.rescans) / Math.max(1, done.scans - before.scans);
  }

  /** Whether the step should double (1), halve (−1) or stay (0). */
  private int growth(long arcsInARound, WorkCounters done) {
    boolean large = arcsInARound > (long) LARGE_ROUND * mostThreads;
    boolean small = arcsInARound < (long) SMALL_ROUND * mostThreads;
    if (rescanShare(done) > (large ? FEW_RESCANS : MANY_RESCANS)) {
      return -1;
    }
    // Along a chain no entry waits. A longer step would gain nothing there, and be far too long
    // where the chain ends.
    boolean someWaited = done.waits > before.waits;
    return small && someWaited && rescanShare(done) < FEW_RESCANS ? 1 : 0;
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
            ? FIRST_STEP_IF_SMALL * sample.weight(1 / degree)
            : sample.weight(LIGHT_ARCS_PER_VERTEX / degree);
    return weight < Double.MIN_NORMAL
        ? Math.getExponent(Math.scalb(weight, Long.SIZE)) - Long.SIZE
        : Math.getExponent(weight);
  }

  private int clamp(int shift) {
    return Math.max(minShift, Math.min(maxShift, shift));
  }
}
