package org.stepwave.internal.measure.shrink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.store.build.CsrBuilder;
import org.stepwave.internal.tree.LabelTree;

/**
 * A graph and a source in a form that is easy to cut down. An undirected graph stays undirected,
 * since the contestant may rely on that.
 *
 * @param edges each arc, or each edge of an undirected graph once
 */
record Sketch(int vertexCount, List<Edge> edges, int source, boolean undirected, boolean real) {
  private static final int GONE = -1;

  record Edge(int tail, int head, double weight) {}

  /** The part of a graph among some vertices, which include the source. Their order is kept. */
  static Sketch of(Csr graph, int source, BitSet kept) {
    int[] numbers = numbers(graph.vertexCount(), kept::get);
    List<Edge> edges = new ArrayList<>();
    kept.stream()
        .forEach(
            tail -> {
              for (int arc = graph.firstArc(tail); arc < graph.endArc(tail); arc++) {
                int head = graph.head(arc);
                if (kept.get(head) && (!graph.isUndirected() || tail <= head)) {
                  edges.add(new Edge(numbers[tail], numbers[head], graph.weight(arc)));
                }
              }
            });
    return new Sketch(
        kept.cardinality(),
        edges,
        numbers[source],
        graph.isUndirected(),
        graph.weightType() == WeightType.REAL);
  }

  Csr toGraph() {
    CsrBuilder builder = new CsrBuilder();
    IntStream.range(0, vertexCount).forEach(builder::vertex);
    for (Edge edge : edges) {
      if (real) {
        builder.arc(edge.tail, edge.head, edge.weight);
      } else {
        builder.arc(edge.tail, edge.head, (long) edge.weight);
      }
    }
    return (undirected ? builder.undirected() : builder).build();
  }

  Sketch withEdges(List<Edge> others) {
    return new Sketch(vertexCount, others, source, undirected, real);
  }

  Sketch withoutEdges(int from, int to) {
    return withEdges(
        Stream.concat(edges.subList(0, from).stream(), edges.subList(to, edges.size()).stream())
            .toList());
  }

  Sketch withWeights(DoubleUnaryOperator change, boolean areReal) {
    List<Edge> changed =
        edges.stream()
            .map(edge -> new Edge(edge.tail, edge.head, change.applyAsDouble(edge.weight)))
            .toList();
    return new Sketch(vertexCount, changed, source, undirected, areReal);
  }

  Sketch withWeight(int index, double weight) {
    List<Edge> changed = new ArrayList<>(edges);
    changed.set(index, new Edge(edges.get(index).tail, edges.get(index).head, weight));
    return withEdges(changed);
  }

  /** Without the source, and searched from another vertex. */
  Sketch startingAt(int other) {
    return new Sketch(vertexCount, edges, other, undirected, real)
        .withoutVertices(source, source + 1);
  }

  /** Without a range of vertices and their edges. The source stays. */
  Sketch withoutVertices(int from, int to) {
    IntPredicate stays = v -> v < from || v >= to || v == source;
    return rejoin(stays, v -> stays.test(v) ? v : GONE, v -> 0);
  }

  /**
   * Without a range of vertices, but with the other vertices' distances unchanged: an edge from one
   * that goes starts at its nearest ancestor that stays, and is longer by the way from there.
   */
  Sketch bypassing(int from, int to) {
    IntPredicate stays = v -> v < from || v >= to || v == source;
    LabelTree tree = Plan.in(toGraph()).from(source);
    int[] anchors = new int[vertexCount];
    Arrays.setAll(anchors, v -> stays.test(v) ? v : tree.parentOf(v));
    for (int v = from; v < to; v++) {
      while (anchors[v] != LabelTree.NO_PARENT && !stays.test(anchors[v])) {
        anchors[v] = anchors[anchors[v]];
      }
    }
    return rejoin(
        stays,
        v -> anchors[v] == LabelTree.NO_PARENT ? GONE : anchors[v],
        v -> stays.test(v) ? 0 : tree.distanceTo(v) - tree.distanceTo(anchors[v]));
  }

  /** Moves each end of an edge to its anchor. Only an undirected edge can lead to one that goes. */
  private Sketch rejoin(IntPredicate stays, IntUnaryOperator anchor, IntToDoubleFunction detour) {
    int[] numbers = numbers(vertexCount, stays);
    List<Edge> joined = new ArrayList<>();
    for (Edge edge : edges) {
      int tail = anchor.applyAsInt(edge.tail);
      int head = undirected || stays.test(edge.head) ? anchor.applyAsInt(edge.head) : GONE;
      if (tail != GONE && head != GONE && (tail != head || edge.tail == edge.head)) {
        double weight =
            detour.applyAsDouble(edge.tail) + edge.weight + detour.applyAsDouble(edge.head);
        joined.add(new Edge(numbers[tail], numbers[head], weight));
      }
    }
    return new Sketch(
        (int) IntStream.range(0, vertexCount).filter(stays).count(),
        joined,
        numbers[source],
        undirected,
        real);
  }

  private static int[] numbers(int count, IntPredicate stays) {
    int[] numbers = new int[count];
    for (int v = 0, next = 0; v < count; v++) {
      numbers[v] = stays.test(v) ? next++ : GONE;
    }
    return numbers;
  }
}
