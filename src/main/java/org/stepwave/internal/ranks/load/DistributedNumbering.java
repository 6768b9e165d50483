package org.stepwave.internal.ranks.load;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.partition.DistributedDirectory;
import org.stepwave.internal.ranks.partition.IdDirectory;
import org.stepwave.internal.ranks.partition.RankRanges;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.build.Numbering;

/**
 * One numbering for the ids in all ranks' pieces of a file. It is the same that one process would
 * give. Integers are put in ascending order here, and names are left to {@link NameNumbering}.
 *
 * @param vertexOf the graph's vertex for each of the numbers that this rank had for its ids
 */
record DistributedNumbering(IdDirectory directory, IntUnaryOperator vertexOf) {
  /**
   * The ids that each rank gives to the sample sort. More shares the ids more evenly, and every
   * rank receives them all.
   */
  private static final int ID_SAMPLES_OF_A_RANK = 256;

  /** For ids that every rank knows, since the file declares them. */
  DistributedNumbering(Numbering whole) {
    this(IdDirectory.of(whole.ids()), whole.vertices());
  }

  /** Collective: a sample sort of the ascending ids that each rank has met. */
  static DistributedNumbering ofIntegers(Communicator world, long[] ids) {
    sendByRange(world, ids);
    LongArrayList[] asked = world.allToAll();
    long[] own = sortedOnce(asked);
    // A sum gathers the lengths, since another exchange would overwrite what was asked.
    long[] lengths = new long[world.size()];
    lengths[world.rank()] = own.length;
    RankRanges ranges = RankRanges.ofLengths(world.sum(lengths));
    long start = ranges.start(world.rank());
    for (int asker = 0; asker < world.size(); asker++) {
      for (long id : asked[asker]) {
        world.to(asker).add(start + Arrays.binarySearch(own, id));
      }
    }
    int[] vertices = world.exchangeWords().mapToInt(vertex -> (int) vertex).toArray();
    return new DistributedNumbering(directory(world, ranges, own), met -> vertices[met]);
  }

  /** Sends each id to the rank whose range it is in. A sample cuts the ranges about equal. */
  private static void sendByRange(Communicator world, long[] ids) {
    int count = Math.min(ID_SAMPLES_OF_A_RANK, ids.length);
    SplittableRandom random = new SplittableRandom(world.rank());
    long[] sample =
        world.allGather(
            LongStream.generate(() -> ids[random.nextInt(ids.length)]).limit(count).toArray());
    Arrays.sort(sample);
    int home = 0;
    for (long id : ids) {
      while (home + 1 < world.size()
          && id >= sample[(int) ((home + 1L) * sample.length / world.size())]) {
        home++;
      }
      world.to(home).add(id);
    }
  }

  private static long[] sortedOnce(LongArrayList[] lists) {
    long[] all = Arrays.stream(lists).flatMapToLong(LongArrayList::longStream).sorted().toArray();
    return IntStream.range(0, all.length)
        .filter(i -> i == 0 || all[i] != all[i - 1])
        .mapToLong(i -> all[i])
        .toArray();
  }

  /** Ids without gaps need no table. */
  private static IdDirectory directory(Communicator world, RankRanges ranges, long[] own) {
    long[] ends = world.extremes(Arrays.stream(own));
    if (ranges.total() == 0 || ends[1] - ends[0] == ranges.total() - 1) {
      return IdDirectory.of(VertexIds.range(ends[0], ranges.total()));
    }
    return new DistributedDirectory(world, ranges, VertexIds.numbers(own), VertexIds.numbers(ends));
  }
}
