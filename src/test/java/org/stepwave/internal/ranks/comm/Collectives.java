package org.stepwave.internal.ranks.comm;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.ranks.mpi.MpiJob;

/**
 * What any communicator must do. It runs on threads in {@link ThreadRanksTest}, and through {@link
 * #main} on MPI.
 */
public final class Collectives {
  private Collectives() {}

  /** With "fail", the last rank throws while the others wait for it. */
  public static void main(String[] arguments) {
    MpiJob.run(
        world -> arguments.length > 0 ? failOnTheLastRank(world) : check(world),
        failure -> new MpiJob.Explanation("Reported: " + failure.getMessage(), 7),
        System.err::println);
  }

  static boolean check(Communicator world) {
    int rank = world.rank();
    int size = world.size();
    assertThat(world.sum(rank, 1L << 40))
        .containsExactly(size * (size - 1L) / 2, (long) size << 40);
    assertThat(world.min(-rank, Long.MAX_VALUE)).containsExactly(1 - size, Long.MAX_VALUE);
    assertThat(world.allGather(rank)).containsExactly(LongStream.range(0, size).toArray());

    IntStream.range(0, size).forEach(other -> message(rank, other).forEach(world.to(other)::add));
    LongArrayList[] received = world.allToAll();
    IntStream.range(0, size)
        .forEach(
            other ->
                assertThat(
                        Arrays.equals(
                            received[other].toLongArray(), message(other, rank).toArray()))
                    .isTrue());

    assertThat(world.allGather("Köln".repeat(rank)))
        .isEqualTo(IntStream.range(0, size).mapToObj("Köln"::repeat).toList());
    assertThat(world.extremes(LongStream.of(rank - 3))).containsExactly(-3, size - 4);
    checkLengths(world);
    checkMessages(world);
    checkRuns(world);

    Communicator alike = world.split(rank % 2);
    assertThat(alike.rank()).isEqualTo(rank / 2);
    assertThat(alike.allGather(rank))
        .containsExactly(
            LongStream.range(0, size).filter(other -> other % 2 == rank % 2).toArray());
    return true;
  }

  static boolean failOnTheLastRank(Communicator world) {
    Communicator group = world.split(0);
    if (world.rank() == world.size() - 1) {
      throw new InputException("the last rank failed");
    }
    return group.any(true);
  }

  /** Short lists travel with their lengths, and somewhere among these that ends. */
  private static void checkLengths(Communicator world) {
    for (int length = 0; length < 330; length++) {
      long[] words = LongStream.range(0, world.rank() == 0 ? length : 1).toArray();
      assertThat(world.allGather(words))
          .isEqualTo(
              LongStream.concat(
                      LongStream.range(0, length), LongStream.of(new long[world.size() - 1]))
                  .toArray());
    }
  }

  /** Rank r has r numbers, and every rank takes as many runs as the last one needs. */
  private static void checkRuns(Communicator world) {
    List<Integer> numbers = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    world.inRuns(
        world.rank(),
        2,
        (from, to) -> {
          IntStream.range(from, to).forEach(numbers::add);
          lengths.add(to - from);
        });
    assertThat(numbers).isEqualTo(IntStream.range(0, world.rank()).boxed().toList());
    assertThat(lengths).hasSize(world.size() / 2).allMatch(length -> length <= 2);
  }

  private static void checkMessages(Communicator world) {
    for (int other = 0; other < world.size(); other++) {
      requests(world.rank(), other).forEach(world.to(other)::add);
    }
    long[] minima = {world.rank() + 5, -world.rank()};
    LongArrayList[] received = world.exchangeMessages(minima);
    assertThat(minima).containsExactly(5, 1 - world.size());
    for (int other = 0; other < world.size(); other++) {
      assertThat(received[other].toLongArray()).isEqualTo(requests(other, world.rank()).toArray());
    }
  }

  private static LongStream requests(int from, int to) {
    return LongStream.range(0, (from + 2 * to) % 3 * 500L)
        .flatMap(i -> LongStream.of(i + from, 7 * i - to));
  }

  /** Some are empty, and one is too long to go in one part. */
  private static LongStream message(int from, int to) {
    return LongStream.range(0, from == 1 && to == 0 ? 2_500_000 : (from + to) % 3)
        .map(i -> i * 1000 + from * 31L + to);
  }
}
