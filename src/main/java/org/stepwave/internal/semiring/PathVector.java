package org.stepwave.internal.semiring;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.stepwave.solver.PathTree;

/** The paper's x: a dense vector of each vertex's value and parent. */
public final class PathVector {
  public final long[] values;
  public final int[] parents;

  public PathVector(int size, Algebra semiring, IntList sources) {
    values = new long[size];
    Arrays.fill(values, semiring.zero());
    sources.forEach(source -> values[source] = semiring.one());
    parents = new int[size];
    Arrays.fill(parents, PathTree.NO_PARENT);
  }
}
