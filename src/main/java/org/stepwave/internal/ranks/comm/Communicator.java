package org.stepwave.internal.ranks.comm;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * One rank's collective operations. It counts the supersteps, the words sent, and the time spent in
 * them. A subclass carries the words, between threads or through MPI.
 */
public abstract class Communicator {
  /**
   * The arcs that a rank sends at a time, when it loads or certifies. More saves supersteps, and
   * needs larger buffers.
   */
  public static final int ARCS_IN_AN_EXCHANGE = 1 << 16;

  private final int rank;
  private final Traffic traffic;
  private final LongArrayList[] outgoing;
  private final LongArrayList[] incoming;

  protected Communicator(int rank, int size, Traffic traffic) {
    this.rank = rank;
    this.traffic = traffic;
    outgoing = Stream.generate(LongArrayList::new).limit(size).toArray(LongArrayList[]::new);
    incoming = Stream.generate(LongArrayList::new).limit(size).toArray(LongArrayList[]::new);
  }

  /**
   * Sends {@code outgoing[r]} to rank r, and replaces {@code incoming[r]} by what rank r sent here.
   */
  protected abstract void deliver(LongArrayList[] outgoing, LongArrayList[] incoming);

  /** Replaces each value by its minimum or its sum over all ranks. */
  protected abstract void reduce(long[] values, Reduction reduction);

  /**
   * The ranks that give the same colour, numbered in the order that they have here. Their traffic
   * counts as this communicator's.
   */
  public abstract Communicator split(int colour);

  public final int rank() {
    return rank;
  }

  public final int size() {
    return outgoing.length;
  }

  /** The words that the next {@link #allToAll} sends to a rank, which may be this one. */
  public LongArrayList to(int rank) {
    return outgoing[rank];
  }

  /**
   * Delivers what was put in {@link #to}. Returns what came from each rank, which lasts until the
   * next call.
   */
  public LongArrayList[] allToAll() {
    long start = System.nanoTime();
    long words =
        Arrays.stream(outgoing).mapToLong(LongArrayList::size).sum() - outgoing[rank()].size();
    deliver(outgoing, incoming);
    Arrays.stream(outgoing).forEach(LongArrayList::clear);
    traffic.endSuperstep(words, System.nanoTime() - start);
    return incoming;
  }

  /**
   * As {@link #allToAll}, for {@link Messages}, which travel packed. In the same superstep, each of
   * {@code minima} is replaced by its minimum over all ranks.
   */
  public LongArrayList[] exchangeMessages(long... minima) {
    for (int other = 0; other < outgoing.length; other++) {
      if (other != rank()) {
        traffic.addMessages(outgoing[other].size() / 2);
        MessagePacking.pack(outgoing[other]);
      }
      outgoing[other].addElements(outgoing[other].size(), minima);
    }
    for (LongArrayList words : allToAll()) {
      for (int i = minima.length - 1; i >= 0; i--) {
        minima[i] = Math.min(minima[i], words.popLong());
      }
      MessagePacking.unpack(words);
    }
    return incoming;
  }

  /** As {@link #allToAll}, for words whose senders matter only for their order. */
  public LongStream exchangeWords() {
    return Arrays.stream(allToAll()).flatMapToLong(LongArrayList::longStream);
  }

  /** All ranks' words, in the order of the ranks. */
  public long[] allGather(long... words) {
    Arrays.stream(outgoing).forEach(list -> list.addElements(list.size(), words));
    return exchangeWords().toArray();
  }

  /** All ranks' texts, in the order of the ranks. */
  public List<String> allGather(String text) {
    Arrays.stream(outgoing).forEach(list -> Inbox.addText(list, text));
    return IntStream.range(0, size()).mapToObj(new Inbox(this)::text).toList();
  }

  /** Each value's minimum over all ranks. */
  public long[] min(long... values) {
    return allReduce(values, Reduction.MIN);
  }

  /** The least of all ranks' values, or the largest long if none has any. */
  public long min(LongStream values) {
    return min(values.min().orElse(Long.MAX_VALUE))[0];
  }

  /** The least and the greatest of all ranks' values. */
  public long[] extremes(LongStream values) {
    LongSummaryStatistics own = values.summaryStatistics();
    long[] least = min(own.getMin(), ~own.getMax());
    return new long[] {least[0], ~least[1]};
  }

  /** Each value's sum over all ranks. */
  public long[] sum(long... values) {
    return allReduce(values, Reduction.SUM);
  }

  /** Whether something holds on any rank. */
  public boolean any(boolean holds) {
    return min(holds ? 0 : 1)[0] == 0;
  }

  /**
   * Goes through the numbers below a count in runs of at most so many, which keeps the buffers
   * small. Each rank has its own count, and takes empty runs until all are done.
   */
  public <E extends Exception> void inRuns(int count, int longest, Run<E> run) throws E {
    for (int from = 0, to; any(from < count); from = to) {
      to = from + Math.min(longest, count - from);
      run.take(from, to);
    }
  }

  public Traffic traffic() {
    return traffic;
  }

  private long[] allReduce(long[] values, Reduction reduction) {
    long start = System.nanoTime();
    long[] result = values.clone();
    reduce(result, reduction);
    traffic.endSuperstep(size() > 1 ? values.length : 0, System.nanoTime() - start);
    return result;
  }

  /** How values are combined. */
  protected enum Reduction {
    MIN,
    SUM
  }

  /** A collective step for a run of numbers, of which {@code to} is the first that is left out. */
  public interface Run<E extends Exception> {
    void take(int from, int to) throws E;
  }
}
