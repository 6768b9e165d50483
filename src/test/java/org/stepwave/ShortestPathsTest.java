package org.stepwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;

class ShortestPathsTest {
  private final Graph graph = Graph.builder().arc(10, 20, 1).arc(20, 30, 2).vertex(40).build();
  private final ShortestPaths query = ShortestPaths.in(graph);

  @Test
  void settingsLeaveTheQueryTheyCameFromAsItWas() {
    assertThat(query.within(1).from(0).reachedCount()).isEqualTo(2);
    assertThat(query.from(0).distances()).containsExactly(0, 1, 3, Double.POSITIVE_INFINITY);
  }

  @Test
  void anIdGivenAsAVertexIsExplained() {
    assertThatThrownBy(() -> query.from(10))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("graph.vertex(id)");
    assertThatThrownBy(() -> query.to(-1)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> query.from(0).distanceTo(4)).isInstanceOf(InputException.class);
  }

  @Test
  void senselessSettingsAreRefused() {
    assertThatThrownBy(query::from).hasMessageContaining("at least one source");
    assertThatThrownBy(() -> query.threads(0)).hasMessageContaining("threads must be from 1");
    assertThatThrownBy(() -> query.within(Double.NaN)).hasMessageContaining("not NaN");
    assertThatThrownBy(() -> Algorithm.delta(0)).hasMessageContaining("positive");
    assertThatThrownBy(() -> Algorithm.dijkstra().with("delta", 1))
        .hasMessageContaining("choose the algorithm delta");
  }

  @Test
  void theChecksumOfIntegersWrapsAtTwoToTheSixtySecond() {
    Graph far = Graph.builder().arc(0, 1, (1L << 62) + 5).arc(0, 2, (1L << 62) + 6).build();
    assertThat(ShortestPaths.in(far).from(0).checksum()).isEqualTo(11L);
  }
}
