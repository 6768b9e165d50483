package org.stepwave.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;

class QuantilesTest {
  @Test
  void quartilesAreHyndmanAndFansSecondKind() {
    Percentile oracle = new Percentile().withEstimationType(Percentile.EstimationType.R_2);
    for (int count = 1; count <= 12; count++) {
      double[] values = new Random(count).ints(count, 0, 1000).asDoubleStream().toArray();
      for (int percent = 25; percent <= 100; percent += 25) {
        assertThat(Quantiles.at(percent / 100.0, values))
            .isEqualTo(oracle.evaluate(values, percent));
      }
    }
    assertThat(Quantiles.at(0, 5, 3, 4)).isEqualTo(3);
  }

  @Test
  void aMedianMayBeInfiniteButASpreadLeavesThatOut() {
    double endless = Double.POSITIVE_INFINITY;
    assertThat(Quantiles.median(1, endless, endless)).isEqualTo(endless);
    assertThat(Spread.of(1, endless, Double.NaN, 3)).isEqualTo(new Spread(1, 2, 3));
    assertThat(Spread.of(Double.NaN).median()).isNaN();
  }

  @Test
  void aSpreadIsTheMiddleHalfOfMoreThanFour() {
    assertThat(Spread.of(9, 1, 2, 3)).hasToString("2.5 (1 to 9)");
    assertThat(Spread.of(9, 1, 2, 3, 4)).hasToString("3 (2 to 4)");
  }
}
