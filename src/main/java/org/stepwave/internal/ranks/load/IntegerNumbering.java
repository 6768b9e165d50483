package org.stepwave.internal.ranks.load;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.partition.DistributedDirectory;
import org.stepwave.internal.ranks.partition.IdDirectory;
import org.stepwave.internal.ranks.partition.RankRanges;
import org.stepwave.internal.store.VertexIds;

/** Numbers the vertices of a file whose ids are integers, in ascending order: a sample sort. */
final class IntegerNumbering {
  /**
   * The ids that each rank gives to the sample sort. More shares the ids more evenly, and every
   * rank receives them all.
   */
  private static final int ID_SAMPLES_OF_A_RANK = 256;

  private IntegerNumbering() {}

  /** Collective: takes the ascending ids that this rank has met. */
  static DistributedNumbering take(Communicator world, VertexIds met) {
    long[] ids = IntStream.range(0, met.size()).mapToLong(v -> Long.parseLong(met.id(v))).toArray();
    sendByRange(world, ids);
    LongArrayList[] asked = world.allToAll();
    long[] own = sortedOnce(asked);
    for (int asker = 0; asker < world.size(); asker++) {
      for (long id : asked[asker]) {
        world.to(asker).add(Arrays.binarySearch(own, id));
      }
    }
    int[][] places =
        Arrays.stream(world.allToAll())
            .map(answers -> answers.longStream().mapToInt(place -> (int) place).toArray())
            .toArray(int[][]::new);
    RankRanges ranges = RankRanges.ofLengths(world.allGather(own.length));
    IntArrayList vertices = new IntArrayList(ids.length);
    for (int home = 0; home < world.size(); home++) {
      for (int place : places[home]) {
        vertices.add(ranges.start(home) + place);
      }
    }
    return new DistributedNumbering(directory(world, ranges, own), vertices::getInt);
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
    LongSummaryStatistics range = Arrays.stream(own).summaryStatistics();
    long[] ends = world.min(range.getMin(), ~range.getMax());
    long first = ends[0];
    long last = ~ends[1];
    if (ranges.total() == 0 || last - first == ranges.total() - 1) {
      return IdDirectory.of(VertexIds.range(first, ranges.total()));
    }
    return new DistributedDirectory(
        world, ranges, VertexIds.numbers(own), VertexIds.numbers(new long[] {first, last}));
  }
}
