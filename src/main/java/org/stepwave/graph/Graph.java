package org.stepwave.graph;

import static java.util.Objects.requireNonNullElse;

import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.ArcBatch;
import org.stepwave.internal.store.ArcColumns;
import org.stepwave.internal.store.ArcIds;
import org.stepwave.internal.store.Assembler;
import org.stepwave.internal.store.Direction;
import org.stepwave.internal.store.GraphSummary;
import org.stepwave.internal.store.NewWeights;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.Zones;

/**
 * An immutable weighted graph, which any number of threads may query at once.
 *
 * <p>Vertices are the numbers 0 to n − 1; {@link #vertex} and {@link #id} translate from and to
 * your own ids. An undirected graph holds each edge as two arcs. To walk a vertex's arcs:
 *
 * <pre>{@code
 * for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
 *   visit(graph.head(arc), graph.weight(arc));
 * }
 * }</pre>
 *
 * <p>Those arc <em>numbers</em> follow the order of the tails. An arc's <em>id</em> is its place in
 * your input instead, counted from 0: a table's row, or a call of the builder's {@code arc}. Both
 * directions of a two-way row have the same id. Ids are {@code long}s, so that the compiler refuses
 * one where a number is wanted.
 */
public final class Graph {
  private static final String BOTH_WAYS =
      "Give the way back too: withWeights(weights, graph.reverseWeightsById()) keeps it, and withWeights(weights, weights) replaces it.";

  private final VertexIds ids;
  private final WeightType weightType;
  private final boolean undirected;
  private final int[] offsets;
  private final ArcArray arcs;
  private final long minLabel;
  private final long maxLabel;
  private final int zoneCount;

  private final ArcIds arcIds;
  private final ArcColumns columns;

  /** If some arcs are closed, a graph that has them too. Its weights mean nothing. */
  private final @Nullable Graph withClosedArcs;

  private final SearchCache cache = new SearchCache();

  private Graph(
      VertexIds ids,
      WeightType weightType,
      boolean undirected,
      int[] offsets,
      ArcArray arcs,
      int zoneCount,
      ArcIds arcIds) {
    this(ids, weightType, undirected, offsets, arcs, zoneCount, arcIds, arcs.weightRange());
  }

  private Graph(
      VertexIds ids,
      WeightType weightType,
      boolean undirected,
      int[] offsets,
      ArcArray arcs,
      int zoneCount,
      ArcIds arcIds,
      ArcArray.WeightRange range) {
    this.zoneCount = zoneCount;
    this.arcIds = arcIds;
    columns = ArcColumns.NONE;
    withClosedArcs = null;
    this.ids = ids;
    this.weightType = weightType;
    this.undirected = undirected;
    this.offsets = offsets;
    this.arcs = arcs;
    minLabel = range.min();
    maxLabel = range.max();
  }

  /** Another graph's arcs, with an empty cache. */
  private Graph(
      Graph other,
      boolean undirected,
      int zoneCount,
      ArcIds arcIds,
      ArcColumns columns,
      @Nullable Graph withClosedArcs) {
    ids = other.ids;
    weightType = other.weightType;
    offsets = other.offsets;
    arcs = other.arcs;
    minLabel = other.minLabel;
    maxLabel = other.maxLabel;
    this.undirected = undirected;
    this.zoneCount = zoneCount;
    this.arcIds = arcIds;
    this.columns = columns;
    this.withClosedArcs = withClosedArcs;
    cache.takeSettingsOf(other.cache);
  }

  /** Starts a graph that is given arc by arc. */
  public static GraphBuilder builder() {
    return new GraphBuilder();
  }

  /** Wraps finished CSR arrays, which the caller has checked and must not touch again. */
  @Internal
  public static Graph adopt(
      VertexIds ids, WeightType weightType, boolean undirected, int[] offsets, ArcArray arcs) {
    return new Graph(ids, weightType, undirected, offsets, arcs, 0, ArcIds.inOrder(arcs.size()));
  }

  /** The same, for a directed graph whose least and greatest weights are known. */
  @Internal
  public static Graph adopt(
      VertexIds ids, WeightType type, int[] offsets, ArcArray arcs, ArcArray.WeightRange range) {
    return new Graph(ids, type, false, offsets, arcs, 0, ArcIds.inOrder(arcs.size()), range);
  }

  public int vertexCount() {
    return offsets.length - 1;
  }

  public int arcCount() {
    return arcs.size();
  }

  /** Whether the graph was given as undirected, so that each arc is known to have its reverse. */
  public boolean isUndirected() {
    return undirected;
  }

  /**
   * How many of the first vertices are <em>zones</em>, at which paths start and end but through
   * which none passes. Only a TNTP network has any. A search of such a graph runs on a copy, in
   * which the arcs that it must not use are self-loops.
   */
  public int zoneCount() {
    return zoneCount;
  }

  public WeightType weightType() {
    return weightType;
  }

  /**
   * The vertex that has this id.
   *
   * @throws InputException if there is none
   */
  public int vertex(String id) {
    return ids.vertex(id);
  }

  /**
   * The vertex that has this id.
   *
   * @throws InputException if there is none
   */
  public int vertex(long id) {
    return vertex(Long.toString(id));
  }

  /** Your id for a vertex. */
  public String id(int vertex) {
    return ids.id(checkVertex(vertex));
  }

  /** The first of the arcs that leave a vertex. */
  public int firstArc(int vertex) {
    return offsets[vertex];
  }

  /** One past the last of the arcs that leave a vertex. */
  public int endArc(int vertex) {
    return offsets[vertex + 1];
  }

  public int outDegree(int vertex) {
    return endArc(vertex) - firstArc(vertex);
  }

  /** The vertex that an arc leads to. */
  public int head(int arc) {
    return arcs.head(arc);
  }

  /** An arc's weight, rounded if it is an integer beyond 2^53. */
  public double weight(int arc) {
    return weightType.toDouble(arcs.weight(arc));
  }

  /** The smallest weight, or 0 if there are no arcs. */
  public double minWeight() {
    return weightType.toDouble(minLabel);
  }

  /** The largest weight, or 0 if there are no arcs. */
  public double maxWeight() {
    return weightType.toDouble(maxLabel);
  }

  /** False if the graph was loaded without arc ids, which saves 4 bytes an arc. */
  public boolean hasArcIds() {
    return arcIds.areKept();
  }

  /**
   * The id of the arc that has a number. In a graph that was generated, or read from a .wsg file,
   * the two are the same.
   *
   * @throws InputException if the graph was loaded without arc ids
   */
  public long arcId(int arc) {
    return arcIds.require().id(Objects.checkIndex(arc, arcCount()));
  }

  /**
   * The weight for each arc id, in a new array, with infinity for a row that made no arc. Of a row
   * that goes both ways, it is that of the way forward.
   */
  public double[] weightsById() {
    return NewWeights.numbersById(this, /* back= */ false);
  }

  /** As {@link #weightsById}, but of a row that goes both ways it is that of the way back. */
  public double[] reverseWeightsById() {
    return NewWeights.numbersById(this, /* back= */ true);
  }

  /**
   * This graph with a new weight for each arc id, for both directions of a two-way row. Infinity
   * closes an arc, and a number opens one that was closed. A one-way row stays one-way. The result
   * shares the ids, the columns and, if no arc is closed, the arcs' numbers. If this graph is
   * prepared for routes, to prepare the result starts from the same order of contraction.
   *
   * @throws InputException if some row now weighs differently in its two directions, so that the
   *     way back needs its own array; if the array has another length than {@link #weightsById}; or
   *     if a weight is minus infinity, or NaN for an arc that is open
   */
  public Graph withWeights(double[] weights) {
    NewWeights.requireSameBothWays(this, BOTH_WAYS);
    return withWeights(weights, weights);
  }

  /** As {@link #withWeights(double[])}, with other weights for each row's way back. */
  public Graph withWeights(double[] weights, double[] reverseWeights) {
    arcIds.checkLength(weights.length, "The weights");
    arcIds.checkLength(reverseWeights.length, "The reverse weights");
    return NewWeights.fromNumbers(
        this, new ArcColumns.Column("", weights, reverseWeights), WeightType.REAL);
  }

  /** As {@link #withWeights(double[])}, for integers. {@link Long#MAX_VALUE} closes an arc. */
  public Graph withWeights(long[] weights) {
    NewWeights.requireSameBothWays(this, BOTH_WAYS);
    return withWeights(weights, weights);
  }

  /** As {@link #withWeights(long[])}, with other weights for each row's way back. */
  public Graph withWeights(long[] weights, long[] reverseWeights) {
    arcIds.checkLength(weights.length, "The weights");
    arcIds.checkLength(reverseWeights.length, "The reverse weights");
    return NewWeights.apply(
        this, WeightType.INTEGER, (id, back) -> (back ? reverseWeights : weights)[id]);
  }

  /** As {@link #withWeights(double[])}, from one of the {@link #columns}. */
  public Graph withWeights(String column) {
    return columns
        .find(column)
        .map(found -> NewWeights.fromColumn(this, found, ArcColumns.LARGEST_EXACT))
        .orElse(this);
  }

  /** The titles of the numbers, other than the ends, that it keeps for each arc id. */
  public List<String> columns() {
    return columns.titles();
  }

  /**
   * This graph with a copy of one more column, which can be added up along paths.
   *
   * @param values a number for each arc id, or NaN where it is missing
   */
  public Graph withColumn(String title, double[] values) {
    arcIds.checkLength(values.length, "A column");
    double[] copy = values.clone();
    return withColumns(columns.with(new ArcColumns.Column(title, copy, copy)));
  }

  /** This graph with every arc usable in both directions. */
  public Graph toUndirected() {
    return undirected ? this : reassemble(Direction.MIRRORED, false);
  }

  /**
   * This graph with every arc turned around. Distances from a vertex in it are distances to that
   * vertex here. Each arc keeps its id, and stays its row's way forward or back.
   */
  public Graph reversed() {
    if (undirected && !hasArcIds()) {
      return this;
    }
    Graph turned = reassemble(undirected ? Direction.PAIRED : Direction.DIRECTED, true);
    if (undirected && minLabel >= 0) { // It has the same distances, so what was prepared holds.
      turned.cache.restore(cache.saved());
    }
    return turned;
  }

  /** What searches keep for this graph, which you can measure and drop. */
  public SearchCache cache() {
    return cache;
  }

  /**
   * A graph with the same vertices and out-degrees, and these arcs, which the caller must not touch
   * again. They may be in another order, and so have no ids.
   */
  @Internal
  public Graph withArcs(WeightType type, boolean isUndirected, ArcArray others) {
    return new Graph(ids, type, isUndirected, offsets, others, zoneCount, ArcIds.DECLINED);
  }

  /** This graph as if it had just been loaded. It shares all but the cache. */
  @Internal
  public Graph withEmptyCache() {
    return new Graph(this, undirected, zoneCount, arcIds, columns, withClosedArcs);
  }

  /** This graph with other arc ids, and no columns. */
  @Internal
  public Graph withArcIds(ArcIds others) {
    return new Graph(this, undirected, zoneCount, others, ArcColumns.NONE, null);
  }

  /** This graph with other columns, and what was prepared for it. */
  @Internal
  public Graph withColumns(ArcColumns others) {
    Graph graph = new Graph(this, undirected, zoneCount, arcIds, others, withClosedArcs);
    graph.cache.restore(cache.saved());
    return graph;
  }

  /**
   * These arcs in place of another graph's, whose zones, settings and order of contraction they
   * take over.
   */
  @Internal
  public Graph inPlaceOf(Graph old, boolean isUndirected, ArcColumns kept, @Nullable Graph whole) {
    Graph graph = new Graph(this, isUndirected, old.zoneCount, arcIds, kept, whole);
    graph.cache.takeSettingsOf(old.cache);
    graph.cache.restore(old.cache.saved().onlyTheOrder());
    return graph;
  }

  /** This graph, whose closed arcs are those that only another has. That has the same rows. */
  @Internal
  public Graph asOpenPartOf(Graph whole) {
    return new Graph(this, undirected, zoneCount, arcIds, columns, whole);
  }

  /** This graph, or if some arcs are closed, one that has them too. */
  @Internal
  public Graph withClosedArcs() {
    return requireNonNullElse(withClosedArcs, this);
  }

  @Internal
  public ArcIds arcIds() {
    return arcIds;
  }

  @Internal
  public ArcColumns arcColumns() {
    return columns;
  }

  /** One of the {@link #columns}, by arc number. */
  @Internal
  public IntToDoubleFunction column(String title) {
    return columns
        .find(title)
        .<IntToDoubleFunction>map(column -> arc -> column.of(arcIds, arc))
        .orElse(this::weight);
  }

  /** This graph with other ids for its vertices, and what was prepared for it. */
  @Internal
  public Graph withIds(VertexIds others) {
    Graph graph =
        new Graph(others, weightType, undirected, offsets, arcs, zoneCount, arcIds)
            .inPlaceOf(
                this,
                undirected,
                columns,
                withClosedArcs == null ? null : withClosedArcs.withIds(others));
    graph.cache.restore(cache.saved());
    return graph;
  }

  /** This graph with its vertices' numbers for their ids. */
  @Internal
  public Graph withoutIds() {
    return withIds(VertexIds.range(0, vertexCount())).withEmptyCache();
  }

  /** This graph with its first vertices for zones. */
  @Internal
  public Graph withZones(int count) {
    return count == zoneCount
        ? this
        : new Graph(this, undirected, count, arcIds, columns, withClosedArcs);
  }

  /**
   * The graph without zones that has the same paths from some sources, and the same arc numbers.
   */
  @Internal
  public Graph asSeenFrom(int[] sources) {
    if (zoneCount == 0) {
      return this;
    }
    ArcArray open = new ArcArray(arcCount(), isNarrow());
    Zones zones = new Zones(zoneCount, sources);
    for (int tail = 0; tail < vertexCount(); tail++) {
      for (int arc = firstArc(tail); arc < endArc(tail); arc++) {
        boolean closed = zones.closes(tail, head(arc));
        open.set(
            arc,
            closed ? tail : head(arc),
            closed ? Math.max(0, weightLabel(arc)) : weightLabel(arc));
      }
    }
    return new Graph(ids, weightType, false, offsets, open, 0, arcIds).withColumns(columns);
  }

  /** An arc's weight as a label: see {@link WeightType}. */
  @Internal
  public long weightLabel(int arc) {
    return arcs.weight(arc);
  }

  /** Whether the weights are integers of 32 bits. */
  @Internal
  public boolean isNarrow() {
    return arcs.isNarrow();
  }

  /** A narrow graph's arc as {@code weight << 32 | head}: see {@link ArcArray}. */
  @Internal
  public long arcWord(int arc) {
    return arcs.word(arc);
  }

  /** The arcs, for the loops of a search. */
  @Internal
  public ArcArray arcs() {
    return arcs;
  }

  /** Each vertex's {@link #firstArc}, and then the number of arcs. Nobody may change it. */
  @Internal
  public int[] offsets() {
    return offsets;
  }

  /** Loads an arc into the cache, and returns bits of it. The arc may be one past the last. */
  @Internal
  public long touchArc(int arc) {
    return arcs.weight(arc);
  }

  /** The vertex that an arc leaves, found by binary search. */
  @Internal
  public int tail(int arc) {
    int low = 0;
    for (int high = vertexCount() - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (endArc(middle) <= arc) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Internal
  public VertexIds ids() {
    return ids;
  }

  /** Returns {@code vertex}, if the graph has it. */
  @Internal
  public int checkVertex(int vertex) {
    if (vertex < 0 || vertex >= vertexCount()) {
      throw new InputException(
          "There is no vertex %s among %s that are numbered from 0. Translate an id with graph.vertex(id)."
              .formatted(vertex, vertexCount()));
    }
    return vertex;
  }

  /** The memory that the graph's arrays take, without the ids of vertices and arcs. */
  @Internal
  public long bytes() {
    return 4L * vertexCount() + ArcArray.bytes(arcCount(), isNarrow());
  }

  @Internal
  public GraphSummary summary() {
    return new GraphSummary(vertexCount(), arcCount(), undirected, weightType, minLabel, maxLabel);
  }

  @Override
  public String toString() {
    return summary().toString();
  }

  /** The number of blocks into which the arcs are cut, so that threads can share them. */
  @Internal
  public int blockCount() {
    return (int) ((arcCount() + ArcBatch.ARCS_IN_A_BLOCK - 1L) / ArcBatch.ARCS_IN_A_BLOCK);
  }

  /** Gives {@code visitor} the tail and the number of each arc in a block. */
  @Internal
  public void forEachArcOf(int block, IntIntBiConsumer visitor) {
    int first = block * ArcBatch.ARCS_IN_A_BLOCK;
    int end = first + Math.min(arcCount() - first, ArcBatch.ARCS_IN_A_BLOCK);
    for (int arc = first, tail = tail(first); arc < end; arc++) {
      while (endArc(tail) <= arc) {
        tail++;
      }
      visitor.accept(tail, arc);
    }
  }

  private Graph reassemble(Direction direction, boolean reverse) {
    Assembler.Mapping mapping =
        (block, tail, arc) ->
            block.add(
                reverse ? head(arc) : tail,
                reverse ? tail : head(arc),
                weightLabel(arc),
                arcIds.code(arc));
    Graph made = Assembler.reassemble(this, weightType, direction, mapping);
    return made.inPlaceOf(
        this,
        made.undirected,
        columns,
        withClosedArcs == null ? null : withClosedArcs.reassemble(direction, reverse));
  }
}
