package org.stepwave.generate;

/**
 * A complete binary tree, numbered level by level from its root 0, with arcs from parent to child.
 */
record BinaryTree(int vertexCount) implements Topology {
  @Override
  public long itemCount() {
    return vertexCount - 1L;
  }

  @Override
  public void emit(long item, Draws draws, Sink sink) {
    sink.arc((int) (item / 2), (int) item + 1);
  }
}
