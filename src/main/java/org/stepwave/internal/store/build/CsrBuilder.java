package org.stepwave.internal.store.build;

import org.stepwave.graph.GraphBuilder;
import org.stepwave.graph.InputException;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Direction;

/**
 * Puts the arcs of a {@link GraphBuilder} into an {@link ArcList}, as a reader does those of a
 * file.
 */
public final class CsrBuilder implements GraphBuilder {
  private final ArcBatch batch = new ArcBatch();
  private final ArcList arcs = new ArcList();
  private boolean undirected;
  private boolean keepsArcIds = true;

  @Override
  public CsrBuilder vertex(long id) {
    room().between(id, id).omit();
    return this;
  }

  @Override
  public CsrBuilder vertex(String id) {
    room().between(id, id).omit();
    return this;
  }

  @Override
  public CsrBuilder arc(long tail, long head, long weight) {
    room().nextRow().between(tail, head).weigh(weight);
    return this;
  }

  @Override
  public CsrBuilder arc(long tail, long head, double weight) {
    weigh(room().nextRow().between(tail, head), weight);
    return this;
  }

  @Override
  public CsrBuilder arc(String tail, String head, long weight) {
    room().nextRow().between(tail, head).weigh(weight);
    return this;
  }

  @Override
  public CsrBuilder arc(String tail, String head, double weight) {
    weigh(room().nextRow().between(tail, head), weight);
    return this;
  }

  @Override
  public CsrBuilder undirected() {
    undirected = true;
    return this;
  }

  @Override
  public CsrBuilder withoutArcIds() {
    keepsArcIds = false;
    return this;
  }

  @Override
  public Csr build() {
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
