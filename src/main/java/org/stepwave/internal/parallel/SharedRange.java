package org.stepwave.internal.parallel;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;

/**
 * Items that each take long, such as whole searches, handed out in order to the threads that come
 * free.
 */
public final class SharedRange {
  private final AtomicLong next;
  private final int end;
  private final int grain;

  /**
   * The indexes from {@code start} up to {@code end}, of which a thread takes so many at a time.
   */
  public SharedRange(int start, int end, int grain) {
    next = new AtomicLong(start);
    this.end = end;
    this.grain = grain;
  }

  /** How many of some threads would have something to do. It is at least one. */
  public int threadsNeeded(int threads) {
    return (int) Math.max(1, Math.min(threads, (end - next.get()) / grain));
  }

  /** Works on indexes until none is left. Any number of threads may call it. */
  public void drain(IntConsumer body) {
    for (long from; (from = next.getAndAdd(grain)) < end; ) {
      for (int index = (int) from; index < Math.min(end, from + grain); index++) {
        Interruption.check();
        body.accept(index);
      }
    }
  }
}
