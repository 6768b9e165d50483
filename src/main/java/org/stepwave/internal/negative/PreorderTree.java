package org.stepwave.internal.negative;

import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.advice.Refusal;

/**
 * A forest of parents, threaded in preorder, so that a vertex's descendants are the run that
 * follows it and lies deeper. Moving a vertex takes constant time, and detaching a subtree its
 * size.
 */
final class PreorderTree {
  private static final int DETACHED = 0;

  /** A vertex's three numbers lie together, so that a step along the thread is one cache miss. */
  private static final int NEXT = 0;

  private static final int PREVIOUS = 1;
  private static final int DEPTH = 2;
  private static final int FIELDS = 3;

  /** The most vertices whose fields fit in one array. */
  private static final int MOST_VERTICES = Capacity.MAX_COUNT / FIELDS - 1;

  final int[] parents;
  private final int[] links;

  /** An extra vertex above the roots, which closes the thread into a ring. */
  private final int top;

  PreorderTree(int vertexCount) {
    if (vertexCount > MOST_VERTICES) {
      throw new Refusal(
          InputException.Kind.TOO_LARGE,
          "With negative weights, auto takes at most "
              + MOST_VERTICES
              + " vertices. Use semiring-sparse.");
    }
    top = vertexCount;
    parents = new int[vertexCount];
    links = new int[FIELDS * (vertexCount + 1)];
    links[FIELDS * top + NEXT] = top;
    links[FIELDS * top + PREVIOUS] = top;
    links[FIELDS * top + DEPTH] = 1;
  }

  boolean contains(int vertex) {
    return links[FIELDS * vertex + DEPTH] != DETACHED;
  }

  void addRoot(int vertex) {
    attach(vertex, top);
  }

  /** Makes a vertex that is not in the tree the first child of one that is. */
  void attach(int vertex, int parent) {
    int next = links[FIELDS * parent + NEXT];
    join(parent, vertex);
    join(vertex, next);
    links[FIELDS * vertex + DEPTH] = links[FIELDS * parent + DEPTH] + 1;
    parents[vertex] = parent;
  }

  /**
   * Whether one vertex of the tree is another, or descends from it. It takes as long as {@link
   * #detach} would.
   */
  boolean isBelow(int vertex, int ancestor) {
    int depth = links[FIELDS * ancestor + DEPTH];
    if (links[FIELDS * vertex + DEPTH] <= depth) {
      return vertex == ancestor;
    }
    int v = links[FIELDS * ancestor + NEXT];
    while (v != vertex && links[FIELDS * v + DEPTH] > depth) {
      v = links[FIELDS * v + NEXT];
    }
    return v == vertex;
  }

  /** Takes a vertex and all its descendants out of the tree. */
  void detach(int vertex) {
    int depth = links[FIELDS * vertex + DEPTH];
    int v = vertex;
    do {
      links[FIELDS * v + DEPTH] = DETACHED;
      v = links[FIELDS * v + NEXT];
    } while (links[FIELDS * v + DEPTH] > depth);
    join(links[FIELDS * vertex + PREVIOUS], v);
  }

  private void join(int before, int after) {
    links[FIELDS * before + NEXT] = after;
    links[FIELDS * after + PREVIOUS] = before;
  }
}
