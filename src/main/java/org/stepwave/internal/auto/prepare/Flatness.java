package org.stepwave.internal.auto.prepare;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.SplittableRandom;
import org.stepwave.internal.store.Csr;

/**
 * Tells <em>flat</em> graphs, such as roads and meshes, from expanders, by how fast a small
 * breadth-first search grows. In a flat graph most shortcuts coincide or are beaten by other paths.
 * In an expander each is one more arc.
 */
public final class Flatness {
  /** The searches that it makes. More is surer, and slower. */
  private static final int BALLS = 5;

  /** The vertices in each of them, with the same trade. */
  private static final int BALL_SIZE = 1 << 9;

  private Flatness() {}

  public static boolean isFlat(Csr graph) {
    SplittableRandom random = new SplittableRandom(0);
    long rims = 0;
    long insides = 0;
    for (int i = 0; i < BALLS && graph.arcCount() > 0; i++) {
      IntArrayList ball = IntArrayList.of(graph.head(random.nextInt(graph.arcCount())));
      int inside = grow(graph, ball);
      // A ball that died out, as in a tree or a small component, says nothing of growth.
      insides += ball.size() == BALL_SIZE ? inside : 0;
      rims += ball.size() - inside;
    }
    return 2 * rims < insides;
  }

  /** Searches breadth first until the ball is full. Returns how many vertices were scanned. */
  private static int grow(Csr graph, IntArrayList ball) {
    IntOpenHashSet seen = new IntOpenHashSet(ball);
    int scanned = 0;
    for (; scanned < ball.size() && ball.size() < BALL_SIZE; scanned++) {
      int vertex = ball.getInt(scanned);
      for (int arc = graph.firstArc(vertex);
          arc < graph.endArc(vertex) && ball.size() < BALL_SIZE;
          arc++) {
        if (seen.add(graph.head(arc))) {
          ball.add(graph.head(arc));
        }
      }
    }
    return scanned;
  }
}
