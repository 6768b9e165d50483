package org.stepwave.internal.measure;

import org.jspecify.annotations.Nullable;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.statistics.Numbers;
import org.stepwave.internal.store.Csr;

/** Why a contestant's trial does not count. Its message is the trial's fault. */
public final class ContestantFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** How it went wrong. */
  public enum Kind {
    /** It gave distances, and they are not the right ones. */
    WRONG,
    /** It gave none that could be checked. */
    BROKEN,
    /** It was not done within the time limit. */
    STOPPED
  }

  public final Kind kind;
  private transient @Nullable Labels claimed;
  private double ms = Double.NaN;

  ContestantFault(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  public static ContestantFault wrong(String message) {
    return new ContestantFault(Kind.WRONG, message);
  }

  public static ContestantFault broken(String message) {
    return new ContestantFault(Kind.BROKEN, message);
  }

  public static ContestantFault stopped(double seconds) {
    return new ContestantFault(
        Kind.STOPPED,
        "It was not done within the time limit of " + Numbers.format(seconds) + " s.");
  }

  /** The wrong distances, if it gave them one by one. */
  public @Nullable Labels claimed() {
    return claimed;
  }

  ContestantFault claiming(Labels distances) {
    claimed = distances;
    return this;
  }

  /** Notes the time that a program printed with its answer, which a race still shows. */
  public ContestantFault after(double printedMs) {
    ms = printedMs;
    return this;
  }

  /** The failed trial on a graph, which is null if it was never loaded in this process. */
  Trial toTrial(@Nullable Csr graph) {
    Check check = kind == Kind.STOPPED ? Check.STOPPED : Check.FAILED;
    return new Trial(ms, Double.NaN, check, String.valueOf(getMessage()), Outcome.none(graph));
  }
}
