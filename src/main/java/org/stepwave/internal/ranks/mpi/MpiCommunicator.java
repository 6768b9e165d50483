package org.stepwave.internal.ranks.mpi;

import static org.stepwave.internal.ranks.mpi.MpiFunctions.MPI_Iallreduce;
import static org.stepwave.internal.ranks.mpi.MpiFunctions.MPI_Ialltoall;
import static org.stepwave.internal.ranks.mpi.MpiFunctions.MPI_Ialltoallv;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.ToIntBiFunction;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Traffic;

/** Carries the words of the collective operations through MPI. */
final class MpiCommunicator extends Communicator {
  /** The words in one MPI call, whose counts and offsets must fit 32 bits. */
  private static final int WORDS_IN_AN_MPI_CALL = 1 << 21;

  /**
   * An exchange starts by telling each rank how much will come, and sends this many words along,
   * shared between the ranks. They go whether they are used or not, and a longer list crosses the
   * network a second time. So a short exchange is padded to 2.5 KB, of which on two ranks each half
   * fills one Ethernet frame.
   */
  private static final int WORDS_WITH_ALL_LENGTHS = 320;

  /** Each rank's share of those is at least this: enough for the minima that open a round. */
  private static final int FEWEST_WORDS_WITH_A_LENGTH = 4;

  private final Abi abi;
  private final long handle;

  /** How many words of each list travel with its length. */
  private final int beginning;

  private final long[] blocks;
  private final NativeBuffer send = new NativeBuffer();
  private final NativeBuffer receive = new NativeBuffer();
  private final NativeBuffer countsAndOffsets = new NativeBuffer();
  private final NativeBuffer request = new NativeBuffer();
  private final NativeBuffer answer = new NativeBuffer();
  private final NativeBuffer status = new NativeBuffer();

  MpiCommunicator(Abi abi, long handle, Traffic traffic) {
    super(
        ask(MpiFunctions::MPI_Comm_rank, handle),
        ask(MpiFunctions::MPI_Comm_size, handle),
        traffic);
    this.abi = abi;
    this.handle = handle;
    beginning = Math.max(FEWEST_WORDS_WITH_A_LENGTH, WORDS_WITH_ALL_LENGTHS / size());
    blocks = new long[size() * (1 + beginning)];
  }

  private static int ask(ToIntBiFunction<Long, int[]> function, long handle) {
    int[] result = new int[1];
    check(function.applyAsInt(handle, result));
    return result[0];
  }

  @Override
  protected void deliver(LongArrayList[] outgoing, LongArrayList[] incoming) {
    long longest = exchangeBeginnings(outgoing, incoming);
    int part = Math.max(1, WORDS_IN_AN_MPI_CALL / size());
    for (long from = beginning; from < longest; from += part) {
      exchangePart(outgoing, incoming, (int) from, part);
    }
  }

  @Override
  protected void reduce(long[] values, Reduction reduction) {
    send.reserve((long) Long.BYTES * values.length).write(0, values, 0, values.length);
    receive.reserve((long) Long.BYTES * values.length);
    long operation = reduction == Reduction.MIN ? abi.min() : abi.sum();
    long from = send.address();
    long into = receive.address();
    await(
        MPI_Iallreduce(
            from, into, values.length, abi.int64(), operation, handle, request.address()));
    receive.memory().read(0, values, 0, values.length);
  }

  @Override
  public Communicator split(int colour) {
    check(MpiFunctions.MPI_Comm_split(handle, colour, rank(), answer.address()));
    long part =
        abi.handleBytes() == Long.BYTES ? answer.memory().getLong(0) : answer.memory().getInt(0);
    return new MpiCommunicator(abi, part, traffic());
  }

  /**
   * Exchanges each list's length together with its beginning, so that short lists cross the network
   * once. Returns the length of the longest list that any rank sends.
   */
  private long exchangeBeginnings(LongArrayList[] outgoing, LongArrayList[] incoming) {
    long longest = 0;
    for (LongArrayList words : outgoing) {
      longest = Math.max(longest, words.size());
    }
    int block = 1 + beginning;
    for (int other = 0; other < size(); other++) {
      LongArrayList words = outgoing[other];
      blocks[other * block] = longest << 32 | words.size();
      words.getElements(0, blocks, other * block + 1, Math.min(beginning, words.size()));
    }
    send.reserve((long) Long.BYTES * blocks.length).write(0, blocks, 0, blocks.length);
    receive.reserve((long) Long.BYTES * blocks.length);
    long type = abi.int64();
    await(
        MPI_Ialltoall(
            send.address(),
            block,
            type,
            receive.address(),
            block,
            type,
            handle,
            request.address()));
    receive.memory().read(0, blocks, 0, blocks.length);
    for (int other = 0; other < size(); other++) {
      long lengths = blocks[other * block];
      longest = Math.max(longest, lengths >>> 32);
      incoming[other].size((int) lengths);
      incoming[other].setElements(0, blocks, other * block + 1, Math.min(beginning, (int) lengths));
    }
    return longest;
  }

  private void exchangePart(
      LongArrayList[] outgoing, LongArrayList[] incoming, int from, int part) {
    int[] table = new int[4 * size()];
    send.reserve(Long.BYTES * layOut(outgoing, from, part, table, 0));
    receive.reserve(Long.BYTES * layOut(incoming, from, part, table, 2 * size()));
    countsAndOffsets.reserve((long) Integer.BYTES * table.length).write(0, table, 0, table.length);
    for (int other = 0; other < size(); other++) {
      if (table[other] > 0) {
        long offset = (long) Long.BYTES * table[size() + other];
        send.memory().write(offset, outgoing[other].elements(), from, table[other]);
      }
    }
    long row = (long) Integer.BYTES * size();
    long rows = countsAndOffsets.address();
    await(
        MPI_Ialltoallv(
            send.address(),
            rows,
            rows + row,
            abi.int64(),
            receive.address(),
            rows + 2 * row,
            rows + 3 * row,
            abi.int64(),
            handle,
            request.address()));
    for (int other = 0; other < size(); other++) {
      if (table[2 * size() + other] > 0) {
        long offset = (long) Long.BYTES * table[3 * size() + other];
        receive.memory().read(offset, incoming[other].elements(), from, table[2 * size() + other]);
      }
    }
  }

  /**
   * Puts a row of counts and a row of offsets in a table, for one part of some lists. Returns their
   * total.
   */
  private long layOut(LongArrayList[] lists, int from, int part, int[] table, int at) {
    int total = 0;
    for (int other = 0; other < size(); other++) {
      table[at + other] = Math.max(0, Math.min(part, lists[other].size() - from));
      table[at + size() + other] = total;
      total += table[at + other];
    }
    return total;
  }

  /**
   * A blocking call would spin, and starve the very ranks that it waits for if they share its core.
   */
  @SuppressWarnings("ThreadPriorityCheck")
  private void await(int started) {
    check(started);
    while (true) {
      check(MpiFunctions.MPI_Test(request.address(), answer.address(), status.address()));
      if (answer.memory().getInt(0) != 0) {
        return;
      }
      Thread.yield();
    }
  }

  static void check(int code) {
    if (code != 0) {
      throw new IllegalStateException("MPI failed with the error code " + code + ".");
    }
  }

  /** Memory off the heap, where MPI can read and write while the collector moves other things. */
  private static final class NativeBuffer {
    private Memory memory = new Memory(256);

    /** The memory, with room for so many bytes. If it had to grow, its content is lost. */
    Memory reserve(long bytes) {
      if (bytes > memory.size()) {
        memory.close();
        memory = new Memory(bytes + bytes / 2);
      }
      return memory;
    }

    Memory memory() {
      return memory;
    }

    long address() {
      return Pointer.nativeValue(memory);
    }
  }
}
