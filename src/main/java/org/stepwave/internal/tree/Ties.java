package org.stepwave.internal.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.VertexSet;
import org.stepwave.solver.PathTree;

/**
 * Settles the parents of the vertices that have several tight arcs, as the breadth-first search of
 * {@link TightTree} would. It searches only the <em>open</em> vertices: those and all their
 * ancestors, which it then meets in the same order as that search.
 */
final class Ties {
  private static final int NO_ARC = PathTree.NO_PARENT;

  private final int[] parents;
  private final VertexSet open;

  private Ties(int[] parents) {
    this.parents = parents;
    open = new VertexSet(parents.length);
  }

  static void settle(TightTree tree, TightArcs.Slice[] slices, int[] parents, Workers workers) {
    IntArrayList tied = new IntArrayList();
    Arrays.stream(slices).forEach(slice -> tied.addAll(slice.tied()));
    if (tied.isEmpty()) {
      return;
    }
    Ties ties = new Ties(parents);
    ties.openWithAncestors(tied.elements(), tied.size());
    workers.forRange(
        slices.length, 1, (worker, from, to) -> ties.keepThoseToOpenHeads(slices[from].arcs()));
    LongArrayList arcs = new LongArrayList();
    Arrays.stream(slices).forEach(slice -> arcs.addAll(slice.arcs()));
    ties.search(tree.roots(), arcs.elements(), arcs.size());
  }

  /** Goes up a generation at a time, so that the cache misses overlap. */
  private void openWithAncestors(int[] generation, int size) {
    for (int count = size; count > 0; ) {
      int kept = 0;
      for (int i = 0; i < count; i++) {
        if (generation[i] != PathTree.NO_PARENT && !open.contains(generation[i])) {
          open.add(generation[i]);
          generation[kept++] = generation[i];
        }
      }
      for (int i = 0; i < kept; i++) {
        int vertex = generation[i];
        generation[i] = parents[vertex];
        parents[vertex] = PathTree.NO_PARENT;
      }
      count = kept;
    }
  }

  private void keepThoseToOpenHeads(LongArrayList arcs) {
    long[] words = arcs.elements();
    int kept = 0;
    for (int i = 0, count = arcs.size(); i < count; i++) {
      long arc = words[i];
      words[kept] = arc;
      kept += open.lowestBit((int) arc) & 1;
    }
    arcs.size(kept);
  }

  /** Searches along arcs that are ordered by their tails. Its queue holds each tail's first arc. */
  private void search(IntList roots, long[] arcs, int count) {
    // Until the search begins, an open vertex has its first arc in the place of a parent.
    for (int i = count - 1; i >= 0; i--) {
      parents[tail(arcs[i])] = i;
    }
    int[] onward = new int[count];
    for (int i = 0; i < count; i++) {
      onward[i] = parents[(int) arcs[i]];
    }
    IntArrayList queue = new IntArrayList();
    for (int root : roots) {
      queue.add(open.contains(root) ? parents[root] : NO_ARC);
    }
    for (int i = 0; i < count; i++) {
      parents[tail(arcs[i])] = PathTree.NO_PARENT;
    }
    roots.forEach(root -> adopt(root, root));
    for (int next = 0; next < queue.size(); next++) {
      int first = queue.getInt(next);
      for (int i = first; i != NO_ARC && i < count && tail(arcs[i]) == tail(arcs[first]); i++) {
        if (open.contains((int) arcs[i])) {
          adopt((int) arcs[i], tail(arcs[i]));
          queue.add(onward[i]);
        }
      }
    }
  }

  private void adopt(int vertex, int parent) {
    parents[vertex] = parent;
    open.remove(vertex);
  }

  private static int tail(long arc) {
    return (int) (arc >>> 32);
  }
}
