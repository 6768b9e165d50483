package org.stepwave.internal.ranks.mpi;

/**
 * The MPI functions that Stepwave uses, mapped directly.
 *
 * <p>A handle is a pointer in some libraries and a 32-bit number in others. On 64-bit Linux both
 * travel in a whole word, so one mapping serves all. Buffers are given by address.
 */
@SuppressWarnings({"IdentifierName", "MemberName"}) // The names are the C library's.
final class MpiFunctions {
  private MpiFunctions() {}

  static native int MPI_Init_thread(long argc, long argv, int required, int[] provided);

  static native int MPI_Finalize();

  static native int MPI_Abort(long communicator, int code);

  static native int MPI_Comm_rank(long communicator, int[] rank);

  static native int MPI_Comm_size(long communicator, int[] size);

  static native int MPI_Comm_split(long communicator, int colour, int key, long result);

  static native int MPI_Iallreduce(
      long send,
      long receive,
      int count,
      long type,
      long operation,
      long communicator,
      long request);

  static native int MPI_Ialltoall(
      long send,
      int sendCount,
      long sendType,
      long receive,
      int receiveCount,
      long receiveType,
      long communicator,
      long request);

  static native int MPI_Ialltoallv(
      long send,
      long sendCounts,
      long sendOffsets,
      long sendType,
      long receive,
      long receiveCounts,
      long receiveOffsets,
      long receiveType,
      long communicator,
      long request);

  static native int MPI_Test(long request, long finished, long status);
}
