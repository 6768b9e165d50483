package org.stepwave.graph;

import java.util.List;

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
public interface Graph {
  /** Starts a graph that is given arc by arc. */
  static GraphBuilder builder() {
    return Builders.GRAPH.get();
  }

  int vertexCount();

  int arcCount();

  /** Whether the graph was given as undirected, so that each arc is known to have its reverse. */
  boolean isUndirected();

  /**
   * How many of the first vertices are <em>zones</em>, at which paths start and end but through
   * which none passes. Only a TNTP network has any. A search of such a graph runs on a copy, in
   * which the arcs that it must not use are self-loops.
   */
  int zoneCount();

  /** Whether the weights are exact 64-bit integers, and not doubles. */
  boolean hasIntegerWeights();

  /**
   * The vertex that has this id.
   *
   * @throws InputException if there is none
   */
  int vertex(String id);

  /**
   * The vertex that has this id.
   *
   * @throws InputException if there is none
   */
  int vertex(long id);

  /** Your id for a vertex. */
  String id(int vertex);

  /** The first of the arcs that leave a vertex. */
  int firstArc(int vertex);

  /** One past the last of the arcs that leave a vertex. */
  int endArc(int vertex);

  int outDegree(int vertex);

  /** The vertex that an arc leads to. */
  int head(int arc);

  /** An arc's weight, rounded if it is an integer beyond 2^53. */
  double weight(int arc);

  /** The smallest weight, or 0 if there are no arcs. */
  double minWeight();

  /** The largest weight, or 0 if there are no arcs. */
  double maxWeight();

  /** False if the graph was loaded without arc ids, which saves 4 bytes an arc. */
  boolean hasArcIds();

  /**
   * The id of the arc that has a number. In a graph that was generated, or read from a .wsg file,
   * the two are the same.
   *
   * @throws InputException if the graph was loaded without arc ids
   */
  long arcId(int arc);

  /**
   * The weight for each arc id, in a new array, with infinity for a row that made no arc. Of a row
   * that goes both ways, it is that of the way forward.
   */
  double[] weightsById();

  /** As {@link #weightsById}, but of a row that goes both ways it is that of the way back. */
  double[] reverseWeightsById();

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
  Graph withWeights(double[] weights);

  /** As {@link #withWeights(double[])}, with other weights for each row's way back. */
  Graph withWeights(double[] weights, double[] reverseWeights);

  /** As {@link #withWeights(double[])}, for integers. {@link Long#MAX_VALUE} closes an arc. */
  Graph withWeights(long[] weights);

  /** As {@link #withWeights(long[])}, with other weights for each row's way back. */
  Graph withWeights(long[] weights, long[] reverseWeights);

  /** As {@link #withWeights(double[])}, from one of the {@link #columns}. */
  Graph withWeights(String column);

  /** The titles of the numbers, other than the ends, that it keeps for each arc id. */
  List<String> columns();

  /**
   * This graph with a copy of one more column, which can be added up along paths.
   *
   * @param values a number for each arc id, or NaN where it is missing
   */
  Graph withColumn(String title, double[] values);

  /** This graph with every arc usable in both directions. */
  Graph toUndirected();

  /**
   * This graph with every arc turned around. Distances from a vertex in it are distances to that
   * vertex here. Each arc keeps its id, and stays its row's way forward or back.
   */
  Graph reversed();

  /** What searches keep for this graph, which you can measure and drop. */
  SearchCache cache();
}
