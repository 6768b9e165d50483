package org.stepwave.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/**
 * A search skips the arcs that are not marked as light, so none that matters may be left unmarked.
 */
class HeavyArcsProperties {
  @Property
  void anArcThatRoundsDownToTheCutoffIsMarked(
      @ForAll @IntRange(min = -1074, max = 900) int labelScale,
      @ForAll @IntRange(min = -70, max = 70) int weightScale,
      @ForAll long seed) {
    Random random = new Random(seed);
    WeightType real = WeightType.REAL;
    long label = real.floor(Math.scalb(random.nextDouble(), labelScale));
    // The least weight with its upper half, which any limit that is too low would lose.
    long weight =
        real.floor(Math.scalb(random.nextDouble(), labelScale + weightScale)) & (-1L << 32);
    ArcArray arcs = new ArcArray(1, false);
    arcs.set(0, Integer.MAX_VALUE - 1, weight);
    assertThat(arcs.markUpTo(0, 1, real.heaviestWithin(label, real.add(label, weight))))
        .isEqualTo(1);
  }

  @Test
  void narrowArcsAreMarkedExactlyWithTheLastInTheLowestBit() {
    long[] weights = {7, 8, 0, Integer.MAX_VALUE};
    ArcArray arcs = new ArcArray(weights.length, true);
    IntStream.range(0, weights.length).forEach(arc -> arcs.set(arc, 1000, weights[arc]));
    assertThat(arcs.markUpTo(0, 4, 7)).isEqualTo(0b1010);
    assertThat(arcs.markUpTo(1, 4, WeightType.INTEGER.overflow())).isEqualTo(0b111);
  }
}
