package org.stepwave.graph;

import java.util.ArrayList;
import java.util.List;

/** Arcs between dense vertices, collected one by one. One real weight makes all of them real. */
@Internal
public final class ArcList implements ArcSink {
  private final List<ArcBlock> blocks = new ArrayList<>();
  private WeightType type = WeightType.INTEGER;
  private int size;

  @Override
  public void add(int tail, int head, long weight) {
    append(tail, head, type == WeightType.REAL ? type.floor((double) weight) : weight);
  }

  /** Adds an arc, unless its weight is positive infinity, which means that there is none. */
  @Override
  public void add(int tail, int head, double weight) {
    if (Double.isNaN(weight) || weight == Double.NEGATIVE_INFINITY) {
      throw new InputException(
          "A weight cannot be " + weight + ". Leave the arc out, or give it a number.");
    }
    if (weight != Double.POSITIVE_INFINITY) {
      makeReal();
      append(tail, head, type.floor(weight));
    }
  }

  /** Builds the graph. The list stays usable. */
  public Graph toGraph(VertexIds ids, boolean undirected) {
    return Assembler.assemble(ids, type, undirected, blocks.size(), blocks::get);
  }

  /** Replaces each vertex v by {@code vertices[v]}. */
  void renumber(int[] vertices) {
    for (ArcBlock block : blocks) {
      for (int i = 0; i < block.size; i++) {
        block.tails[i] = vertices[block.tails[i]];
        block.heads[i] = vertices[block.heads[i]];
      }
    }
  }

  private void append(int tail, int head, long label) {
    if (size % ArcBlock.PREFERRED_SIZE == 0) {
      blocks.add(new ArcBlock());
    }
    size = Capacity.checkedCount(size + 1L, "arcs");
    blocks.get(blocks.size() - 1).add(tail, head, label);
  }

  private void makeReal() {
    if (type == WeightType.INTEGER) {
      type = WeightType.REAL;
      for (ArcBlock block : blocks) {
        for (int i = 0; i < block.size; i++) {
          block.weights[i] = type.floor((double) block.weights[i]);
        }
      }
    }
  }
}
