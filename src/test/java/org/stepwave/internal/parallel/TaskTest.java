package org.stepwave.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.solver.PathTree;

class TaskTest {
  @Test
  void allPartsRunAtOnce() {
    Phaser together = new Phaser(5);
    Task.runAll(5, part -> together.arriveAndAwaitAdvance());
    assertThat(together.getPhase()).isEqualTo(1);
  }

  @Test
  void theFirstFailureInterruptsTheOthersAndIsThrownOnceTheyHaveEnded() {
    Phaser started = new Phaser(3);
    AtomicInteger interrupted = new AtomicInteger();
    assertThatThrownBy(
            () ->
                Task.runAll(
                    3,
                    part -> {
                      started.arriveAndAwaitAdvance();
                      if (part == 1) {
                        throw new OutOfMemoryError("in part 1");
                      }
                      waitForAnInterrupt(interrupted);
                    }))
        .isInstanceOf(OutOfMemoryError.class)
        .hasMessage("in part 1");
    assertThat(interrupted).hasValue(2);
    assertThat(Thread.interrupted()).isFalse();
  }

  @Test
  void aCheckedExceptionOnAHelperReachesTheCallerAsItIs() {
    IOException failure = new IOException("disk full");
    IntConsumer failInTheLast =
        part -> {
          if (part == 2) {
            throw Task.rethrow(failure);
          }
        };
    assertThatThrownBy(() -> Task.runAll(3, failInTheLast)).isSameAs(failure);
    try (Workers workers = new Workers(3)) {
      assertThatThrownBy(() -> workers.run(3, failInTheLast)).isSameAs(failure);
    }
  }

  @Test
  void fromEachLosesNoFailureOfItsFunction() {
    ShortestPaths query = ShortestPaths.in(Graphs.generate("square:n=100")).threads(4);
    for (Throwable failure :
        List.of(new IOException("checked"), new InterruptedException(), new AssertionError())) {
      Function<PathTree, Double> summary =
          tree -> {
            if (tree.distanceTo(7) == 0) {
              throw Task.rethrow(failure);
            }
            return tree.distanceTo(0);
          };
      assertThatThrownBy(() -> query.fromEach(IntStream.range(0, 40).toArray(), summary))
          .isSameAs(failure);
    }
  }

  @Test
  void interruptingTheCallerEndsAllPartsAndKeepsItsFlag() {
    Thread caller = Thread.currentThread();
    Phaser started = new Phaser(2);
    AtomicInteger interrupted = new AtomicInteger();
    assertThatThrownBy(
            () ->
                Task.runAll(
                    2,
                    part -> {
                      started.arriveAndAwaitAdvance();
                      if (part == 0) {
                        caller.interrupt();
                      }
                      waitForAnInterrupt(interrupted);
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(interrupted).hasValue(2);
  }

  @Test
  void anInterruptionEndsTheBuildingOfAGraph() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Graphs.generate("random4:scale=16"))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static void waitForAnInterrupt(AtomicInteger interrupted) {
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      interrupted.incrementAndGet();
    }
  }
}
