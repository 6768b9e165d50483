package org.stepwave.internal.stepping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stepwave.Algorithm;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;

class BucketFusionTest {
  /** A chain of 100 vertices has ten buckets, and would take a round for each vertex unfused. */
  @Test
  void aChainTakesOneBarrierForEachBucket() {
    GraphBuilder chain = Graph.builder();
    IntStream.range(0, 99).forEach(v -> chain.arc(v, v + 1, 1));
    Algorithm fusion = Algorithm.named("bucket-fusion").with("delta", 10);

    assertThat(ShortestPaths.in(chain.build()).using(fusion).from(0).verify().counts().totals())
        .containsEntry("phases", 10L)
        .containsEntry("fused", 90L)
        .containsEntry("scans", 100L);
  }

  @Test
  void aLargeBucketIsSharedAndNotFused() {
    GraphBuilder star = Graph.builder();
    IntStream.rangeClosed(1, BucketFusion.LARGEST_FUSED_BUCKET).forEach(v -> star.arc(0, v, 1));
    Algorithm fusion = Algorithm.named("bucket-fusion").with("delta", 10);

    assertThat(ShortestPaths.in(star.build()).using(fusion).from(0).counts().totals())
        .containsEntry("phases", 2L)
        .containsEntry("fused", 0L);
  }
}
