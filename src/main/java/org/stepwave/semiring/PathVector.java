package org.stepwave.semiring;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.stepwave.solver.PathTree;

/** The paper's x: a dense vector of each vertex's value and parent. */
final class PathVector {
  final long[] values;
  final int[] parents;

  PathVector(int size, Semiring semiring, IntList sources) {
    values = new long[size];
    Arrays.fill(values, semiring.zero());
    sources.forEach(source -> values[source] = semiring.one());
    parents = new int[size];
    Arrays.fill(parents, PathTree.NO_PARENT);
  }
}
