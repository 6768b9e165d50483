package org.stepwave.internal.ranks.comm;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.stepwave.internal.spi.OperationCounts;

/**
 * What one rank has communicated and done, superstep by superstep. Each collective operation ends
 * one.
 */
public final class Traffic {
  private final LongArrayList workBySuperstep = new LongArrayList();
  private long work;
  private long words;
  private long messages;
  private long nanos;

  public void reset() {
    workBySuperstep.clear();
    work = words = messages = nanos = 0;
  }

  public Traffic copy() {
    Traffic copy = new Traffic();
    copy.workBySuperstep.addAll(workBySuperstep);
    copy.words = words;
    copy.messages = messages;
    copy.nanos = nanos;
    return copy;
  }

  public void addWork(long relaxations) {
    work += relaxations;
  }

  void addMessages(long sent) {
    messages += sent;
  }

  void endSuperstep(long wordsSent, long nanosTaken) {
    workBySuperstep.add(work);
    work = 0;
    words += wordsSent;
    nanos += nanosTaken;
  }

  /**
   * Collective: adds the traffic of all ranks to some counts. The "critical relaxations" are those
   * of each superstep's busiest rank, for which all the others wait.
   */
  public OperationCounts addTo(OperationCounts counts, Communicator world) {
    long[] busiest = world.min(workBySuperstep.longStream().map(done -> -done).toArray());
    return counts
        .with("supersteps", busiest.length)
        .with("words", world.sum(words)[0])
        .with("critical_relaxations", -Arrays.stream(busiest).sum())
        .with("messages", world.sum(messages)[0]);
  }

  public long nanos() {
    return nanos;
  }
}
