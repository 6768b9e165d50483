package org.stepwave.internal.ranks.comm;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.parallel.Task;
import org.stepwave.internal.parallel.Workers;

/**
 * Ranks as threads of this process. They share nothing but copies of their messages, and give up
 * their core while they wait, so they may far outnumber the cores.
 */
public final class ThreadRanks extends Communicator {
  /** The most ranks that one job may have. */
  static final int MAX_RANKS = 1024;

  private final Group group;

  private int collectives;

  private ThreadRanks(Group group, int rank, Traffic traffic) {
    super(rank, group.messages[0].length, traffic);
    this.group = group;
  }

  /**
   * Runs a job on each rank, and returns rank 0's result. The first exception on any rank stops
   * them all at their next collective operation, and is thrown here once they have ended.
   */
  public static <T> T run(int size, Function<Communicator, T> job) {
    if (size < 1 || size > MAX_RANKS) {
      throw new InputException("ranks must be from 1 to " + MAX_RANKS + ", not " + size + ".");
    }
    Group world = new Group(size);
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(size);
    Task.runAll(
        size, rank -> results.set(rank, job.apply(new ThreadRanks(world, rank, new Traffic()))));
    return results.get(0);
  }

  @Override
  protected void deliver(LongArrayList[] outgoing, LongArrayList[] incoming) {
    Object[] all =
        gather(Arrays.stream(outgoing).map(LongArrayList::toLongArray).toArray(long[][]::new));
    for (int sender = 0; sender < all.length; sender++) {
      incoming[sender].clear();
      incoming[sender].addElements(0, ((long[][]) all[sender])[rank()]);
    }
  }

  @Override
  protected void reduce(long[] values, Reduction reduction) {
    Object[] all = gather(values.clone());
    boolean min = reduction == Reduction.MIN;
    Arrays.fill(values, min ? Long.MAX_VALUE : 0);
    for (Object message : all) {
      long[] theirs = (long[]) message;
      Arrays.setAll(values, i -> min ? Math.min(values[i], theirs[i]) : values[i] + theirs[i]);
    }
  }

  @Override
  public Communicator split(int colour) {
    Object[] colours = gather(colour);
    List<Integer> members =
        IntStream.range(0, size()).filter(other -> colours[other].equals(colour)).boxed().toList();
    Object[] groups = gather(members.get(0) == rank() ? new Group(members.size()) : colour);
    return new ThreadRanks((Group) groups[members.get(0)], members.indexOf(rank()), traffic());
  }

  /** Returns every rank's message, once all have given theirs. */
  @SuppressWarnings("ThreadPriorityCheck") // Yielding lets ranks that share this core arrive.
  private Object[] gather(Object message) {
    Object[] all = group.messages[collectives++ & 1];
    all[rank()] = message;
    int phase = group.barrier.arrive();
    // Waking a parked thread takes longer than most supersteps do, so a rank first waits awake.
    long start = System.nanoTime();
    while (group.barrier.getPhase() == phase && System.nanoTime() - start < Workers.YIELD_NANOS) {
      Thread.yield();
    }
    Interruption.await(() -> group.barrier.awaitAdvanceInterruptibly(phase));
    return all;
  }

  /** What the ranks of one communicator share. */
  private static final class Group {
    final Phaser barrier;

    /**
     * Two arrays that are used in turn, so that a quick rank can write its next message while a
     * slow one still reads the last.
     */
    final Object[][] messages;

    Group(int size) {
      barrier = new Phaser(size);
      messages = new Object[2][size];
    }
  }
}
