package org.stepwave.graph;

import org.stepwave.internal.store.ArcBatch;
import org.stepwave.internal.store.ArcList;
import org.stepwave.internal.store.Direction;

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
public final class GraphBuilder {
  private final ArcBatch batch = new ArcBatch();
  private final ArcList arcs = new ArcList();
  private boolean undirected;
  private boolean keepsArcIds = true;

  GraphBuilder() {}

  /** Adds a vertex, which is needed only if no arc touches it. */
  public GraphBuilder vertex(long id) {
    room().between(id, id).omit();
    return this;
  }

  /** Adds a vertex, which is needed only if no arc touches it. */
  public GraphBuilder vertex(String id) {
    room().between(id, id).omit();
    return this;
  }

  /** Adds an arc of integer weight. */
  public GraphBuilder arc(long tail, long head, long weight) {
    room().nextRow().between(tail, head).weigh(weight);
    return this;
  }

  /** Adds an arc of real weight. */
  public GraphBuilder arc(long tail, long head, double weight) {
    weigh(room().nextRow().between(tail, head), weight);
    return this;
  }

  /** Adds an arc of integer weight. */
  public GraphBuilder arc(String tail, String head, long weight) {
    room().nextRow().between(tail, head).weigh(weight);
    return this;
  }

  /** Adds an arc of real weight. */
  public GraphBuilder arc(String tail, String head, double weight) {
    weigh(room().nextRow().between(tail, head), weight);
    return this;
  }

  /** Lets every arc, added before or after this call, be used in both directions. */
  public GraphBuilder undirected() {
    undirected = true;
    return this;
  }

  /** Declines {@linkplain Graph#arcId arc ids}, which saves 4 bytes an arc. */
  public GraphBuilder withoutArcIds() {
    keepsArcIds = false;
    return this;
  }

  /** Builds the graph of what has been added so far. */
  public Graph build() {
    arcs.add(batch.drain());
    return arcs.toGraph(
        arcs.number(), undirected ? Direction.MIRRORED : Direction.DIRECTED, keepsArcIds);
  }

  private ArcBatch room() {
    return batch.spillingInto(arcs);
  }

  private static void weigh(ArcBatch arc, double weight) {
    if (Double.isFinite(weight)) {
      arc.weigh(weight);
    } else if (weight == Double.POSITIVE_INFINITY) {
      arc.close();
    } else {
      arc.omit();
      throw new InputException(
          "A weight cannot be " + weight + ". Leave the arc out, or give it a number.");
    }
  }
}
