package org.stepwave.distributed;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Phaser;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Internal;
import org.stepwave.solver.Failures;
import org.stepwave.solver.Interruption;

/**
 * Ranks as threads of this process. They share nothing but copies of their messages, and give up
 * their core while they wait, so they may far outnumber the cores.
 */
@Internal
public final class ThreadRanks {
  /** The most ranks that one job may have. */
  public static final int MAX_RANKS = 1024;

  private static final long AWAKE_NANOS = 2_000_000;

  /** Every group's barrier, so that one failure can end all waiting. */
  private final List<Phaser> barriers = new ArrayList<>();

  private @Nullable Throwable failure;

  private ThreadRanks() {}

  /**
   * Runs a job on each rank, and returns rank 0's result. The caller is rank 0. The first exception
   * on any rank stops them all at their next meeting, and is thrown here once they have ended.
   */
  public static <T> T run(int size, Function<Communicator, T> job) {
    if (size < 1 || size > MAX_RANKS) {
      throw new InputException("ranks must be from 1 to " + MAX_RANKS + ", not " + size + ".");
    }
    ThreadRanks world = new ThreadRanks();
    Group group = world.new Group(size);
    List<Thread> others =
        IntStream.range(1, size)
            .mapToObj(
                rank -> new Thread(() -> world.runRank(group, rank, job), "stepwave-rank-" + rank))
            .toList();
    for (Thread thread : others) {
      thread.setDaemon(true);
      thread.start();
    }
    Optional<T> result = world.runRank(group, 0, job);
    others.forEach(world::join);
    world.rethrowFailure();
    return result.orElseThrow();
  }

  private <T> Optional<T> runRank(Group group, int rank, Function<Communicator, T> job) {
    try {
      return Optional.of(job.apply(new Communicator(new Member(group, rank))));
    } catch (RuntimeException | Error e) {
      fail(e);
      return Optional.empty();
    }
  }

  private void join(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fail(new CancellationException("The search was interrupted."));
    }
  }

  private synchronized void fail(Throwable cause) {
    failure = failure == null ? cause : failure;
    barriers.forEach(Phaser::forceTermination);
  }

  private synchronized Phaser newBarrier(int size) {
    Phaser barrier = new Phaser(size);
    barriers.add(barrier);
    if (failure != null) {
      barrier.forceTermination();
    }
    return barrier;
  }

  private synchronized void rethrowFailure() {
    Failures.rethrow(failure);
  }

  /**
   * Ranks that meet. There are two boards, so that a quick rank can post again while a slow one
   * still reads.
   */
  private final class Group {
    final Phaser barrier;
    final Object[][] boards;

    Group(int size) {
      barrier = newBarrier(size);
      boards = new Object[2][size];
    }
  }

  private final class Member implements Transport {
    private final Group group;
    private final int rank;
    private int meetings;

    Member(Group group, int rank) {
      this.group = group;
      this.rank = rank;
    }

    @Override
    public int rank() {
      return rank;
    }

    @Override
    public int size() {
      return group.boards[0].length;
    }

    @Override
    public void allToAll(LongArrayList[] outgoing, LongArrayList[] incoming) {
      Object[] posts =
          meet(Arrays.stream(outgoing).map(LongArrayList::toLongArray).toArray(long[][]::new));
      for (int sender = 0; sender < posts.length; sender++) {
        incoming[sender].clear();
        incoming[sender].addElements(0, ((long[][]) posts[sender])[rank]);
      }
    }

    @Override
    public void allReduce(long[] values, Reduction reduction) {
      Object[] posts = meet(values.clone());
      Arrays.fill(values, reduction == Reduction.MIN ? Long.MAX_VALUE : 0);
      for (Object post : posts) {
        long[] theirs = (long[]) post;
        Arrays.setAll(
            values,
            i ->
                reduction == Reduction.MIN
                    ? Math.min(values[i], theirs[i])
                    : values[i] + theirs[i]);
      }
    }

    @Override
    public Transport split(int colour) {
      Object[] colours = meet(colour);
      List<Integer> members =
          IntStream.range(0, size())
              .filter(other -> colours[other].equals(colour))
              .boxed()
              .toList();
      Object[] groups = meet(members.get(0) == rank ? new Group(members.size()) : colour);
      return new Member((Group) groups[members.get(0)], members.indexOf(rank));
    }

    /** Posts something, waits for all to have posted, and returns the posts. */
    private Object[] meet(Object post) {
      Interruption.check();
      Object[] board = group.boards[meetings++ & 1];
      board[rank] = post;
      int phase = group.barrier.arrive();
      yieldWhileIn(phase);
      if (group.barrier.awaitAdvance(phase) < 0) {
        throw new CancellationException("Another rank failed.");
      }
      return board;
    }

    /** Waking a parked thread takes longer than most supersteps do, so a rank first waits awake. */
    @SuppressWarnings("ThreadPriorityCheck") // Yielding lets ranks that share this core arrive.
    private void yieldWhileIn(int phase) {
      for (long start = System.nanoTime();
          phase >= 0
              && group.barrier.getPhase() == phase
              && System.nanoTime() - start < AWAKE_NANOS; ) {
        Thread.yield();
      }
    }
  }
}
