package org.stepwave.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.solver.Route;

/** What every route and distance must satisfy, judged by the arcs as a test wrote them. */
public final class RouteChecks {
  private RouteChecks() {}

  public static void assertShortest(
      Instance instance, Route route, int source, int target, double expected) {
    assertThat(route.exists()).isEqualTo(expected < Double.POSITIVE_INFINITY);
    int[] vertices = route.vertices();
    long[] ids = route.arcIds();
    if (!route.exists()) {
      assertThat(route.distance()).isInfinite();
      assertThat(vertices).isEmpty();
      assertThat(ids).isEmpty();
      return;
    }
    assertThat(vertices)
        .startsWith(source)
        .endsWith(target)
        .doesNotHaveDuplicates()
        .hasSize(ids.length + 1);
    double length = 0;
    for (int step = 0; step < ids.length; step++) {
      assertThat(otherEnd(instance, (int) ids[step], vertices[step])).isEqualTo(vertices[step + 1]);
      length += instance.arcs().get((int) ids[step]).weight().doubleValue();
    }
    assertThat(length).isCloseTo(expected, withinPercentage(1e-10));
    assertThat(route.distance()).isCloseTo(expected, withinPercentage(1e-10));
  }

  /** Integers must be equal, and reals within a relative 1e-12. */
  public static void assertClose(Csr graph, double[] actual, double[] expected) {
    assertThat(actual).hasSameSizeAs(expected);
    double tolerance = graph.weightType() == WeightType.REAL ? 1e-12 : 0;
    for (int i = 0; i < actual.length; i++) {
      if (!(Math.abs(actual[i] - expected[i])
          <= tolerance * Math.min(Math.abs(actual[i]), Math.abs(expected[i])))) {
        assertThat(actual[i]).as("distance %d", i).isEqualTo(expected[i]);
      }
    }
  }

  /** Where an arc leads from a vertex, or -1 if it does not leave it. */
  public static int otherEnd(Instance instance, int id, int from) {
    Arc arc = instance.arcs().get(id);
    return arc.tail() == from
        ? arc.head()
        : instance.undirected() && arc.head() == from ? arc.tail() : -1;
  }

  /** A bound near the median of some distances, which no sum of a test's weights comes close to. */
  public static double boundBetween(double[] distances) {
    double[] finite = Arrays.stream(distances).filter(Double::isFinite).sorted().toArray();
    return finite[finite.length / 2] * 1.0001234;
  }
}
