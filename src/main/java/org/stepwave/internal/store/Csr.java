package org.stepwave.internal.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.store.ArcArray.WeightRange;
import org.stepwave.internal.store.cache.CacheSlot;

/**
 * A graph in compressed sparse row (CSR) form: the one kind of {@link Graph}, with what Stepwave's
 * own code needs beyond that. It is final, so a loop's calls of it are inlined.
 */
public final class Csr implements Graph {
  private static final String BOTH_WAYS =
      "Give the way back too: withWeights(weights, graph.reverseWeightsById()) keeps it, and withWeights(weights, weights) replaces it.";

  private final VertexIds ids;
  private final WeightType weightType;
  private final int[] offsets;
  private final ArcArray arcs;
  private final WeightRange range;
  private final boolean undirected;
  private final int zoneCount;
  private final InputRows rows;
  private final CacheSlot cache = new CacheSlot();

  private Csr(
      VertexIds ids,
      WeightType weightType,
      int[] offsets,
      ArcArray arcs,
      WeightRange range,
      boolean undirected,
      int zoneCount,
      InputRows rows) {
    this.ids = ids;
    this.weightType = weightType;
    this.offsets = offsets;
    this.arcs = arcs;
    this.range = range;
    this.undirected = undirected;
    this.zoneCount = zoneCount;
    this.rows = rows;
  }

  /** A user's graph, as what it is. */
  public static Csr of(Graph graph) {
    if (requireNonNull(graph) instanceof Csr own) {
      return own;
    }
    throw new InputException("A graph must come from Stepwave. Copy yours with Graph.builder().");
  }

  /** Wraps finished CSR arrays, which the caller has checked and must not touch again. */
  public static Csr adopt(
      VertexIds ids, WeightType weightType, boolean undirected, int[] offsets, ArcArray arcs) {
    InputRows rows = new InputRows(ArcIds.inOrder(arcs.size()));
    return new Csr(ids, weightType, offsets, arcs, arcs.weightRange(), undirected, 0, rows);
  }

  /** The same, for a directed graph whose least and greatest weights are known. */
  public static Csr adopt(
      VertexIds ids, WeightType type, int[] offsets, ArcArray arcs, WeightRange range) {
    InputRows rows = new InputRows(ArcIds.inOrder(arcs.size()));
    return new Csr(ids, type, offsets, arcs, range, false, 0, rows);
  }

  @Override
  public int vertexCount() {
    return offsets.length - 1;
  }

  @Override
  public int arcCount() {
    return arcs.size();
  }

  @Override
  public boolean isUndirected() {
    return undirected;
  }

  @Override
  public int zoneCount() {
    return zoneCount;
  }

  @Override
  public boolean hasIntegerWeights() {
    return weightType == WeightType.INTEGER;
  }

  public WeightType weightType() {
    return weightType;
  }

  @Override
  public int vertex(String id) {
    return ids.vertex(id);
  }

  @Override
  public int vertex(long id) {
    return vertex(Long.toString(id));
  }

  @Override
  public String id(int vertex) {
    return ids.id(checkVertex(vertex));
  }

  @Override
  public int firstArc(int vertex) {
    return offsets[vertex];
  }

  @Override
  public int endArc(int vertex) {
    return offsets[vertex + 1];
  }

  @Override
  public int outDegree(int vertex) {
    return endArc(vertex) - firstArc(vertex);
  }

  @Override
  public int head(int arc) {
    return arcs.head(arc);
  }

  @Override
  public double weight(int arc) {
    return weightType.toDouble(arcs.weight(arc));
  }

  @Override
  public double minWeight() {
    return weightType.toDouble(range.min());
  }

  @Override
  public double maxWeight() {
    return weightType.toDouble(range.max());
  }

  @Override
  public boolean hasArcIds() {
    return rows.ids.areKept();
  }

  @Override
  public long arcId(int arc) {
    return rows.ids.require().id(Objects.checkIndex(arc, arcCount()));
  }

  @Override
  public double[] weightsById() {
    return NewWeights.numbersById(this, /* back= */ false);
  }

  @Override
  public double[] reverseWeightsById() {
    return NewWeights.numbersById(this, /* back= */ true);
  }

  @Override
  public Csr withWeights(double[] weights) {
    NewWeights.requireSameBothWays(this, BOTH_WAYS);
    return withWeights(weights, weights);
  }

  @Override
  public Csr withWeights(double[] weights, double[] reverseWeights) {
    rows.ids.checkLength(weights.length, "The weights");
    rows.ids.checkLength(reverseWeights.length, "The reverse weights");
    return NewWeights.fromNumbers(
        this, new ArcColumns.Column("", weights, reverseWeights), WeightType.REAL);
  }

  @Override
  public Csr withWeights(long[] weights) {
    NewWeights.requireSameBothWays(this, BOTH_WAYS);
    return withWeights(weights, weights);
  }

  @Override
  public Csr withWeights(long[] weights, long[] reverseWeights) {
    rows.ids.checkLength(weights.length, "The weights");
    rows.ids.checkLength(reverseWeights.length, "The reverse weights");
    return NewWeights.apply(
        this, WeightType.INTEGER, (id, back) -> (back ? reverseWeights : weights)[id]);
  }

  @Override
  public Csr withWeights(String column) {
    return rows.columns
        .find(column)
        .map(found -> NewWeights.fromColumn(this, found, ArcColumns.LARGEST_EXACT))
        .orElse(this);
  }

  @Override
  public List<String> columns() {
    return rows.columns.titles();
  }

  @Override
  public Csr withColumn(String title, double[] values) {
    rows.ids.checkLength(values.length, "A column");
    double[] copy = values.clone();
    return withColumns(rows.columns.with(new ArcColumns.Column(title, copy, copy)));
  }

  @Override
  public Csr toUndirected() {
    return undirected ? this : reassemble(Direction.MIRRORED, false);
  }

  @Override
  public Csr reversed() {
    if (undirected && !hasArcIds()) {
      return this;
    }
    Csr turned = reassemble(undirected ? Direction.PAIRED : Direction.DIRECTED, true);
    // With the same distances, what was prepared holds.
    return undirected && range.min() >= 0 ? turned.preparedAs(this) : turned;
  }

  @Override
  public CacheSlot cache() {
    return cache;
  }

  /**
   * A graph with the same vertices and out-degrees, and these arcs, which the caller must not touch
   * again. They may be in another order, and so have no ids.
   */
  public Csr withArcs(WeightType type, boolean isUndirected, ArcArray others) {
    InputRows none = new InputRows(ArcIds.DECLINED);
    return new Csr(ids, type, offsets, others, others.weightRange(), isUndirected, zoneCount, none);
  }

  /** This graph as if it had just been loaded. It shares all but the cache. */
  public Csr withEmptyCache() {
    return with(undirected, zoneCount, rows);
  }

  /** This graph with other arc ids, and no columns. */
  public Csr withArcIds(ArcIds others) {
    return with(undirected, zoneCount, new InputRows(others));
  }

  /** This graph with other columns, and what was prepared for it. */
  public Csr withColumns(ArcColumns others) {
    return with(undirected, zoneCount, new InputRows(rows.ids, others, rows.whole))
        .preparedAs(this);
  }

  /**
   * These arcs in place of another graph's, whose zones, settings and order of contraction they
   * take over.
   */
  public Csr inPlaceOf(Csr old, boolean isUndirected, ArcColumns kept, @Nullable Csr whole) {
    Csr graph = with(isUndirected, old.zoneCount, new InputRows(rows.ids, kept, whole));
    graph.cache.takeSettingsOf(old.cache);
    graph.cache.restore(old.cache.saved().onlyTheOrder());
    return graph;
  }

  /** This graph, whose closed arcs are those that only another has. That has the same rows. */
  public Csr asOpenPartOf(Csr whole) {
    return with(undirected, zoneCount, new InputRows(rows.ids, rows.columns, whole));
  }

  /** This graph, or if some arcs are closed, one that has them too. */
  public Csr withClosedArcs() {
    return requireNonNullElse(rows.whole, this);
  }

  public ArcIds arcIds() {
    return rows.ids;
  }

  public ArcColumns arcColumns() {
    return rows.columns;
  }

  /** One of the {@link #columns}, by arc number. */
  public IntToDoubleFunction column(String title) {
    return rows.columns
        .find(title)
        .<IntToDoubleFunction>map(column -> arc -> column.of(rows.ids, arc))
        .orElse(this::weight);
  }

  /** This graph with other ids for its vertices, and what was prepared for it. */
  public Csr withIds(VertexIds others) {
    Csr graph =
        new Csr(
            others,
            weightType,
            offsets,
            arcs,
            range,
            undirected,
            zoneCount,
            rows.alsoTo(whole -> whole.withIds(others)));
    graph.cache.takeSettingsOf(cache);
    return graph.preparedAs(this);
  }

  /** This graph with its vertices' numbers for their ids. */
  public Csr withoutIds() {
    return withIds(VertexIds.range(0, vertexCount())).withEmptyCache();
  }

  /** This graph with its first vertices for zones. */
  public Csr withZones(int count) {
    return count == zoneCount ? this : with(undirected, count, rows);
  }

  /**
   * The graph without zones that has the same paths from some sources, and the same arc numbers.
   */
  public Csr asSeenFrom(int[] sources) {
    return zoneCount == 0
        ? this
        : withArcs(weightType, false, new Zones(zoneCount, sources).openArcsOf(this))
            .with(false, 0, new InputRows(rows.ids, rows.columns, null));
  }

  /** An arc's weight as a label: see {@link WeightType}. */
  public long weightLabel(int arc) {
    return arcs.weight(arc);
  }

  /** Whether the weights are integers of 32 bits. */
  public boolean isNarrow() {
    return arcs.isNarrow();
  }

  /** A narrow graph's arc as {@code weight << 32 | head}: see {@link ArcArray}. */
  public long arcWord(int arc) {
    return arcs.word(arc);
  }

  /** The arcs, for the loops of a search. */
  public ArcArray arcs() {
    return arcs;
  }

  /** Each vertex's {@link #firstArc}, and then the number of arcs. Nobody may change it. */
  public int[] offsets() {
    return offsets;
  }

  /** Loads an arc into the cache, and returns bits of it. The arc may be one past the last. */
  public long touchArc(int arc) {
    return arcs.weight(arc);
  }

  /** The vertex that an arc leaves, found by binary search. */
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

  public VertexIds ids() {
    return ids;
  }

  /** Returns {@code vertex}, if the graph has it. */
  public int checkVertex(int vertex) {
    if (vertex < 0 || vertex >= vertexCount()) {
      throw new InputException(
          "There is no vertex %s among %s that are numbered from 0. Translate an id with graph.vertex(id)."
              .formatted(vertex, vertexCount()));
    }
    return vertex;
  }

  /** The memory that the graph's arrays take, without the ids of vertices and arcs. */
  public long bytes() {
    return 4L * vertexCount() + ArcArray.bytes(arcCount(), isNarrow());
  }

  public GraphSummary summary() {
    return new GraphSummary(
        vertexCount(), arcCount(), undirected, weightType, range.min(), range.max());
  }

  @Override
  public String toString() {
    return summary().toString();
  }

  /** The number of blocks into which the arcs are cut, so that threads can share them. */
  public int blockCount() {
    return (int) ((arcCount() + ArcBlock.ARCS_IN_A_BLOCK - 1L) / ArcBlock.ARCS_IN_A_BLOCK);
  }

  /** Gives {@code visitor} the tail and the number of each arc in a block. */
  public void forEachArcOf(int block, IntIntBiConsumer visitor) {
    int first = block * ArcBlock.ARCS_IN_A_BLOCK;
    int end = first + Math.min(arcCount() - first, ArcBlock.ARCS_IN_A_BLOCK);
    for (int arc = first, tail = tail(first); arc < end; arc++) {
      while (endArc(tail) <= arc) {
        tail++;
      }
      visitor.accept(tail, arc);
    }
  }

  /** The same arcs, with the settings of the cache and none of its contents. */
  private Csr with(boolean isUndirected, int zones, InputRows others) {
    Csr graph = new Csr(ids, weightType, offsets, arcs, range, isUndirected, zones, others);
    graph.cache.takeSettingsOf(cache);
    return graph;
  }

  private Csr preparedAs(Csr other) {
    cache.restore(other.cache.saved());
    return this;
  }

  private Csr reassemble(Direction direction, boolean reverse) {
    Assembler.Mapping mapping =
        (block, tail, arc) ->
            block.add(
                reverse ? head(arc) : tail,
                reverse ? tail : head(arc),
                weightLabel(arc),
                rows.ids.code(arc));
    Csr made = Assembler.reassemble(this, weightType, direction, mapping);
    Csr whole = rows.alsoTo(all -> all.reassemble(direction, reverse)).whole;
    return made.inPlaceOf(this, made.undirected, rows.columns, whole);
  }

  /**
   * What a graph remembers of the rows of its input. No search looks at it.
   *
   * @param whole if some arcs are closed, a graph that has them too. Its weights mean nothing
   */
  private record InputRows(ArcIds ids, ArcColumns columns, @Nullable Csr whole) {
    InputRows(ArcIds ids) {
      this(ids, ArcColumns.NONE, null);
    }

    /** These rows, after a change of the graph was made to the whole one too. */
    InputRows alsoTo(UnaryOperator<Csr> change) {
      return whole == null ? this : new InputRows(ids, columns, change.apply(whole));
    }
  }
}
