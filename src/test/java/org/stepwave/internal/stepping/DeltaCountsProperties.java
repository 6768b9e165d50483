package org.stepwave.internal.stepping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.Counts;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.Instance;

/** {@code delta} must be the 2007 paper's algorithm, count for count. */
class DeltaCountsProperties {
  @Provide
  Arbitrary<Instance> awkward() {
    return Awkward.integerGraphs();
  }

  @Property
  void countsAreThoseOfThePseudocode(
      @ForAll("awkward") Instance instance, @ForAll @IntRange(max = 22) int exponent) {
    check(instance.graph(), (long) Math.pow(3, exponent), 1, instance.sources());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void countsDoNotDependOnTheThreads(int threads) {
    check(Csr.of(Graphs.generate("random4:scale=15")), 1 << 13, threads, 0);
  }

  private static void check(Csr graph, long delta, int threads, int... sources) {
    Counts counts =
        ShortestPaths.in(graph)
            .using(Algorithm.delta((double) delta))
            .threads(threads)
            .from(sources)
            .counts();
    Pseudocode expected = new Pseudocode(graph, delta);
    expected.run(sources);
    assertThat(Arrays.stream(counts.perPhase("requests")).boxed().toList())
        .isEqualTo(expected.lightRequests);
    assertThat(counts.totals())
        .containsEntry("phases", (long) expected.lightRequests.size())
        .containsEntry("insertions", expected.insertions)
        .containsEntry("relaxations", expected.relaxations)
        .containsEntry("buckets", expected.bucketsUsed);
  }

  /** The paper's Algorithms 1 and 2 on sets and maps, with no care for speed. */
  private static final class Pseudocode {
    final Csr graph;
    final long delta;
    final Map<Integer, Long> distances = new HashMap<>();
    final TreeMap<Long, Set<Integer>> buckets = new TreeMap<>();
    final List<Integer> lightRequests = new ArrayList<>();
    long insertions;
    long relaxations;
    long bucketsUsed;

    Pseudocode(Csr graph, long delta) {
      this.graph = graph;
      this.delta = delta;
    }

    void run(int[] sources) {
      Arrays.stream(sources).distinct().forEach(source -> relax(source, 0));
      for (; !buckets.isEmpty(); bucketsUsed++) {
        long i = buckets.firstKey();
        Set<Integer> removed = new HashSet<>();
        while (buckets.containsKey(i)) {
          Set<Integer> bucket = buckets.remove(i);
          Map<Integer, Long> requests = requests(bucket, weight -> weight <= delta);
          removed.addAll(bucket);
          lightRequests.add(requests.size());
          requests.forEach(this::relax);
        }
        requests(removed, weight -> weight > delta).forEach(this::relax);
      }
    }

    Map<Integer, Long> requests(Set<Integer> tails, LongPredicate wanted) {
      Map<Integer, Long> requests = new HashMap<>();
      for (int tail : tails) {
        for (int arc = graph.firstArc(tail); arc < graph.endArc(tail); arc++) {
          if (wanted.test((long) graph.weight(arc))) {
            relaxations++;
            requests.merge(
                graph.head(arc), distances.get(tail) + (long) graph.weight(arc), Math::min);
          }
        }
      }
      requests
          .entrySet()
          .removeIf(
              request ->
                  request.getValue() >= distances.getOrDefault(request.getKey(), Long.MAX_VALUE));
      return requests;
    }

    void relax(int vertex, long distance) {
      Long old = distances.put(vertex, distance);
      if (old != null) {
        buckets.computeIfPresent(
            old / delta,
            (index, bucket) -> bucket.remove(vertex) && bucket.isEmpty() ? null : bucket);
      }
      buckets.computeIfAbsent(distance / delta, index -> new HashSet<>()).add(vertex);
      insertions++;
    }
  }
}
