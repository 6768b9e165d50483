package org.stepwave.internal.many;

import org.stepwave.internal.query.Plan;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.WeightType;

/**
 * A query's bound, for the searches that add real weights in another order than a tree does.
 *
 * <p>A vertex is within the bound if its distance in a tree is. Another order may change the last
 * bits, so such a search goes a little farther, and leaves to a tree what it finds near the bound.
 *
 * @param inner a label up to this is certainly within the bound
 * @param outer a label beyond this is certainly not
 */
record Bound(long inner, long outer) {
  /** Eight times what one addition can change a sum by, as a share of it. */
  private static final double ERROR_FOR_A_VERTEX = 0x1p-50;

  static Bound of(Plan query) {
    long bound = query.bound();
    WeightType type = query.binding.metric().type();
    if (type == WeightType.INTEGER) {
      return new Bound(bound, bound);
    }
    double distance = type.toDouble(bound);
    double error = ERROR_FOR_A_VERTEX * query.binding.graph.vertexCount();
    return new Bound(type.floor(distance * (1 - error)), type.floor(distance * (1 + error)));
  }

  /** Whether only a tree can tell if a label, which a search up to {@link #outer} found, counts. */
  boolean isInDoubt(long label) {
    return label > inner && label != Labels.INFINITE;
  }
}
