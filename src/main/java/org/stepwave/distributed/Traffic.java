package org.stepwave.distributed;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.stepwave.solver.Counts;

/**
 * What one rank has communicated and done, superstep by superstep. Each collective operation ends
 * one.
 */
final class Traffic {
  private final LongArrayList workBySuperstep = new LongArrayList();
  private long work;
  private long words;
  private long nanos;

  void reset() {
    workBySuperstep.clear();
    work = words = nanos = 0;
  }

  void addWork(long relaxations) {
    work += relaxations;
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
  Counts addTo(Counts counts, Transport transport) {
    long[] busiest = workBySuperstep.longStream().map(done -> -done).toArray();
    transport.allReduce(busiest, Transport.Reduction.MIN);
    long[] allWords = {words};
    transport.allReduce(allWords, Transport.Reduction.SUM);
    return counts
        .with("supersteps", busiest.length)
        .with("words", allWords[0])
        .with("critical_relaxations", -Arrays.stream(busiest).sum());
  }

  long nanos() {
    return nanos;
  }
}
