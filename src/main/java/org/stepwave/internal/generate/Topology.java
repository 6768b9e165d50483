package org.stepwave.internal.generate;

import org.stepwave.graph.InputException;

/**
 * Which vertices are joined, as a list of items that can be made in any order. The simple families
 * are here, and the others have files of their own.
 */
interface Topology {
  int vertexCount();

  /** By default, there is one for each vertex. */
  default long itemCount() {
    return vertexCount();
  }

  /** About how many arcs all the items make. */
  default long arcEstimate() {
    return itemCount();
  }

  /** Makes the arcs of one item. */
  void emit(long item, RandomStream random, Sink sink);

  /** Takes the arcs of a topology. */
  interface Sink {
    void arc(int tail, int head);
  }

  /**
   * The DIMACS random graph: a Hamiltonian cycle, so that every vertex reaches every other, and the
   * remaining arcs between uniformly random ends. Self-loops and parallel arcs stay.
   */
  record CycleWithChords(int vertexCount, long itemCount) implements Topology {
    @Override
    public void emit(long item, RandomStream random, Sink sink) {
      if (item < vertexCount) {
        sink.arc((int) item, (int) ((item + 1) % vertexCount));
      } else {
        sink.arc(random.vertexBelow(vertexCount), random.vertexBelow(vertexCount));
      }
    }
  }

  /**
   * GTgraph's random graph: a given number of arcs between uniformly random, different ends.
   * Duplicates stay.
   */
  record RandomArcs(int vertexCount, long itemCount) implements Topology {
    public RandomArcs {
      if (vertexCount < 2) {
        throw new InputException("this family needs two vertices, since it has no self-loops.");
      }
    }

    @Override
    public void emit(long item, RandomStream random, Sink sink) {
      int tail = random.vertexBelow(vertexCount);
      int other = random.vertexBelow(vertexCount - 1);
      sink.arc(tail, other < tail ? other : other + 1);
    }
  }

  /**
   * Each ordered pair of different vertices is an arc with the same probability. It skips from one
   * arc to the next.
   */
  record ErdosRenyi(int vertexCount, double meanDegree) implements Topology {
    @Override
    public long arcEstimate() {
      return (long) (vertexCount * Math.min(meanDegree, vertexCount));
    }

    @Override
    public void emit(long item, RandomStream random, Sink sink) {
      double logOfAMiss = StrictMath.log1p(-Math.min(1, meanDegree / (vertexCount - 1)));
      for (double other = skip(random, logOfAMiss);
          other < vertexCount - 1;
          other += 1 + skip(random, logOfAMiss)) {
        sink.arc((int) item, (int) (other < (double) item ? other : other + 1));
      }
    }

    private static double skip(RandomStream random, double logOfAMiss) {
      return Math.floor(StrictMath.log(1 - random.fraction()) / logOfAMiss);
    }
  }

  /**
   * Arcs to uniformly random heads, as many from each vertex as e^(μ + σZ) rounds to, for a
   * standard normal Z.
   */
  record LogNormalDegrees(int vertexCount, double mu, double sigma) implements Topology {
    @Override
    public long arcEstimate() {
      return (long) (vertexCount * StrictMath.exp(mu + sigma * sigma / 2));
    }

    @Override
    public void emit(long item, RandomStream random, Sink sink) {
      for (long degree = Math.round(StrictMath.exp(mu + sigma * random.normal()));
          degree > 0;
          degree--) {
        sink.arc((int) item, random.vertexBelow(vertexCount));
      }
    }
  }

  /**
   * A mesh numbered row by row, with an arc each way between neighbours. If the width does not
   * divide the number of vertices, the last row is short.
   *
   * @param oneWay whether to make only the arcs to the left and up, for an undirected graph to
   *     mirror
   */
  record Grid(int vertexCount, int width, boolean oneWay) implements Topology {
    @Override
    public long arcEstimate() {
      return (oneWay ? 2L : 4L) * vertexCount;
    }

    @Override
    public void emit(long item, RandomStream random, Sink sink) {
      int v = (int) item;
      if (v >= width) {
        join(v, v - width, sink);
      }
      if (v % width > 0) {
        join(v, v - 1, sink);
      }
    }

    private void join(int v, int neighbour, Sink sink) {
      sink.arc(v, neighbour);
      if (!oneWay) {
        sink.arc(neighbour, v);
      }
    }
  }

  /**
   * A complete binary tree, numbered level by level from its root 0, with arcs from parent to
   * child.
   */
  record BinaryTree(int vertexCount) implements Topology {
    @Override
    public long itemCount() {
      return vertexCount - 1L;
    }

    @Override
    public void emit(long item, RandomStream random, Sink sink) {
      sink.arc((int) (item / 2), (int) item + 1);
    }
  }
}
