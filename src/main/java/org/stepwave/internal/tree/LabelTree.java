package org.stepwave.internal.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.spi.ElapsedTime;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.OperationCounts;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.SparseLabels;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.solver.PathTree;

/** A {@link PathTree} that derives all it tells from a solver's labels. */
public final class LabelTree implements PathTree {
  private final Csr graph;
  private final Metric metric;
  private final Query query;
  private final Solution solution;

  /** The labels are exact up to this, which is beyond all of them if they can fall. */
  private final long exactLimit;

  private final long limit;

  /** Vertices beyond the limit that a path to one within it passes through. */
  private final BitSet onPathsBack = new BitSet(0);

  private final BackwardRoutes backward;
  private volatile @Nullable IntUnaryOperator parents;

  public LabelTree(Csr graph, Metric metric, Query query, Solution solution) {
    this.graph = graph;
    this.metric = metric;
    this.query = query;
    this.solution = solution;
    limit = query.limit(solution.labels());
    exactLimit = metric.mayFall() ? metric.type().overflow() : limit;
    backward =
        new BackwardRoutes(
            new TightTree(graph, metric, query.sources(), solution.labels(), exactLimit));
    if (limit < exactLimit) {
      markPathsBack();
    }
    if (metric.mayOverflow()) {
      refuseOverflow();
    }
  }

  @Override
  public Csr graph() {
    return graph;
  }

  @Override
  public OperationCounts counts() {
    return solution.counts();
  }

  @Override
  public boolean reaches(int vertex) {
    return label(graph.checkVertex(vertex)) != Labels.INFINITE;
  }

  @Override
  public int reachedCount() {
    return (int) reachedLabels().count();
  }

  @Override
  public double distanceTo(int vertex) {
    return Labels.toDistance(metric.type(), label(graph.checkVertex(vertex)));
  }

  @Override
  public long exactDistanceTo(int vertex) {
    return Labels.toExactDistance(metric.type(), label(graph.checkVertex(vertex)), "distanceTo");
  }

  @Override
  public double[] distances() {
    double[] distances = new double[graph.vertexCount()];
    for (int v = 0; v < distances.length; v++) {
      distances[v] = distanceTo(v);
    }
    return distances;
  }

  @Override
  public int parentOf(int vertex) {
    int parent =
        labelOnAPath(graph.checkVertex(vertex)) != Labels.INFINITE
            ? parents().applyAsInt(vertex)
            : NO_PARENT;
    return parent == vertex ? NO_PARENT : parent;
  }

  @Override
  public int[] pathTo(int vertex) {
    if (!reaches(vertex)) {
      return new int[0];
    }
    IntUnaryOperator few = parents == null ? backward.parentsTowards(vertex) : null;
    IntUnaryOperator tree = few != null ? few : parents();
    IntArrayList path = IntArrayList.of(vertex);
    for (int v = vertex, parent;
        (parent = tree.applyAsInt(v)) != v && parent != NO_PARENT;
        v = parent) {
      path.add(parent);
    }
    return IntArrays.reverse(path.toIntArray());
  }

  @Override
  public ArcPath routeTo(int vertex) {
    int[] path = pathTo(vertex);
    return new ArcPath(graph, metric, label(vertex), path, arcCost().along(graph, path));
  }

  @Override
  public int[] origins() {
    int[] roots = ancestry().roots();
    Arrays.setAll(roots, vertex -> reaches(vertex) ? roots[vertex] : NO_ORIGIN);
    return roots;
  }

  @Override
  public long[] arcIds() {
    graph.arcIds().require();
    return Arrays.stream(ancestry().arcs(graph, arcCost()))
        .mapToLong(arc -> arc == Ancestry.NO_ARC ? NO_ARC : graph.arcId(arc))
        .toArray();
  }

  @Override
  public double[] sums(String column) {
    return sums(graph.column(column), IntStream.range(0, graph.vertexCount()).toArray());
  }

  /** The same for some vertices, and a column by arc number. */
  public double[] sums(IntToDoubleFunction column, int[] vertices) {
    // A search that stopped early must not cost a pass over the whole graph, unless its paths do.
    if (solution.labels() instanceof SparseLabels) {
      double[] few = new double[vertices.length];
      int done = 0;
      for (long steps = few.length; done < few.length && steps < graph.vertexCount(); done++) {
        ArcPath route = routeTo(vertices[done]);
        few[done] = route.sum(column);
        steps += route.arcs().length;
      }
      if (done == few.length) {
        return few;
      }
    }
    double[] sums = ancestry().sums(ancestry().arcs(graph, arcCost()), column);
    return Arrays.stream(vertices)
        .mapToDouble(vertex -> reaches(vertex) ? sums[vertex] : Double.POSITIVE_INFINITY)
        .toArray();
  }

  @Override
  public Number checksum() {
    if (metric.type() == WeightType.INTEGER) {
      return reachedLabels().sum() & Labels.CHECKSUM_MASK;
    }
    return reachedLabels().mapToDouble(metric.type()::toDouble).sum();
  }

  @Override
  public LabelTree verify() {
    new Certificate(graph, metric, query.sources(), this::exactLabel, exactLimit)
        .check(candidates(), parents());
    return this;
  }

  /** The vertices that the search started from. */
  public IntList sources() {
    return query.sources();
  }

  /** The type of the distances, which is not the weights' if they count arcs or time. */
  public WeightType distanceType() {
    return metric.type();
  }

  /** Whether another answer to the same query has the same distances, by the same metric. */
  public boolean agreesWith(LabelTree other) {
    return metric.equals(other.metric)
        && IntStream.range(0, graph.vertexCount()).allMatch(v -> label(v) == other.label(v));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.US, "%,d of %,d vertices reached", reachedCount(), graph.vertexCount());
  }

  /** A vertex's distance as a label: see {@link WeightType}. */
  public long label(int vertex) {
    long label = labelOnAPath(vertex);
    return label <= query.bound() ? label : Labels.INFINITE;
  }

  /** The same, and also of a vertex beyond the bound that a path passes through. */
  public long labelOnAPath(int vertex) {
    long label = solution.labels().get(vertex);
    return label <= limit || onPathsBack.get(vertex) ? label : Labels.INFINITE;
  }

  /** The {@link #label}s of a run of vertices. */
  public void copyLabels(int first, long[] labels, int count) {
    for (int i = 0; i < count; i++) {
      labels[i] = label(first + i);
    }
  }

  /** The parents of a run of vertices that have these labels, with a mark where there is none. */
  public void copyParents(int first, long[] labels, int[] out, int count, int none) {
    IntUnaryOperator tree = parents();
    for (int i = 0; i < count; i++) {
      boolean isOnAPath = labels[i] != Labels.INFINITE || onPathsBack.get(first + i);
      int parent = isOnAPath ? tree.applyAsInt(first + i) : NO_PARENT;
      out[i] = parent == NO_PARENT || parent == first + i ? none : parent;
    }
  }

  private Ancestry ancestry() {
    return new Ancestry(graph.vertexCount(), this::parentOf);
  }

  private ArcCost arcCost() {
    return metric instanceof ElapsedTime
        ? (tail, arc) -> metric.extend(labelOnAPath(tail), arc)
        : ArcCost.weightsOf(graph);
  }

  private long exactLabel(int vertex) {
    long label = solution.labels().get(vertex);
    return label <= exactLimit ? label : Labels.INFINITE;
  }

  private void markPathsBack() {
    IntUnaryOperator tree = parents();
    for (int start = 0; start < graph.vertexCount(); start++) {
      if (exactLabel(start) <= limit) {
        for (int v = tree.applyAsInt(start);
            v != NO_PARENT && labelOnAPath(v) == Labels.INFINITE;
            v = tree.applyAsInt(v)) {
          onPathsBack.set(v);
        }
      }
    }
  }

  private IntStream candidates() {
    return solution.labels().candidates(graph.vertexCount());
  }

  private LongStream reachedLabels() {
    return candidates().mapToLong(this::label).filter(label -> label != Labels.INFINITE);
  }

  private IntUnaryOperator parents() {
    IntUnaryOperator known = parents;
    return known != null ? known : deriveParents();
  }

  /** Derives the parents now, unless that has been done. A root is its own. */
  public synchronized IntUnaryOperator deriveParents() {
    IntUnaryOperator known = parents;
    if (known == null) {
      Csr thinned = solution.thinned();
      Metric ofArcs = thinned == null ? metric : Metric.of(thinned);
      Csr arcs = thinned == null ? graph : thinned;
      TightTree tree = new TightTree(arcs, ofArcs, query.sources(), solution.labels(), exactLimit);
      known = tree.parents(query.threads());
      parents = known;
    }
    return known;
  }

  /** Refuses a distance that was asked for and does not fit, or that may rest on such a one. */
  private void refuseOverflow() {
    IntStream asked = query.onlyTargets().orElseGet(this::candidates).filter(this::reaches);
    OptionalInt vertex =
        (mayComeBackFromOverflow() ? candidates() : asked)
            .filter(v -> metric.type().isOutOfRange(exactLabel(v)))
            .findFirst();
    if (vertex.isPresent()) {
      throw metric.type().doesNotFit(graph.id(vertex.getAsInt()));
    }
  }

  /** Whether negative arcs might bring a sum that has overflowed back within the limit. */
  private boolean mayComeBackFromOverflow() {
    if (!metric.mayFall() || metric instanceof ElapsedTime) {
      return metric.mayFall();
    }
    WeightType type = metric.type();
    long farthest =
        query
            .onlyTargets()
            .orElseGet(this::candidates)
            .mapToLong(this::exactLabel)
            .filter(label -> label != Labels.INFINITE)
            .map(label -> Math.min(label, limit))
            .max()
            .orElse(0);
    double deepestFall = -graph.minWeight() * graph.vertexCount();
    return type.toDouble(farthest) + deepestFall
        >= Math.nextDown(type.toDouble(type.overflow() - 1));
  }
}
