package org.stepwave.graph;

/**
 * Collects arcs between vertices that go by your own ids, which are numbers or names.
 *
 * <pre>{@code
 * Graph rhine = Graph.builder().arc("Köln", "Bonn", 28.5).arc("Bonn", "Koblenz", 62).undirected().build();
 * }</pre>
 *
 * <p>The weights are integers until one is a double. Parallel arcs and self-loops are kept, and an
 * arc of infinite weight is closed until {@link Graph#withWeights(double[])} opens it. If all ids
 * are numbers, the graph's vertices are in ascending order of id; otherwise they are in order of
 * first appearance. A builder is for one thread.
 */
public interface GraphBuilder {
  /** Adds a vertex, which is needed only if no arc touches it. */
  GraphBuilder vertex(long id);

  /** Adds a vertex, which is needed only if no arc touches it. */
  GraphBuilder vertex(String id);

  /** Adds an arc of integer weight. */
  GraphBuilder arc(long tail, long head, long weight);

  /** Adds an arc of real weight. */
  GraphBuilder arc(long tail, long head, double weight);

  /** Adds an arc of integer weight. */
  GraphBuilder arc(String tail, String head, long weight);

  /** Adds an arc of real weight. */
  GraphBuilder arc(String tail, String head, double weight);

  /** Lets every arc, added before or after this call, be used in both directions. */
  GraphBuilder undirected();

  /** Declines {@linkplain Graph#arcId arc ids}, which saves 4 bytes an arc. */
  GraphBuilder withoutArcIds();

  /** Builds the graph of what has been added so far. */
  Graph build();
}
