package org.stepwave.internal.measure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.stepwave.graph.Graph;
import org.stepwave.solver.PathTree;

/** Proves the trees that Stepwave's own algorithms find in one graph. */
public final class Certifier {
  /** Found once, since a pass over all arcs between two trials would empty the caches. */
  private final int[] loops;

  /** Only those from the latest source are kept. */
  private final List<PathTree> certified = new ArrayList<>();

  public Certifier(Graph graph) {
    IntArrayList tails = new IntArrayList();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        if (graph.head(arc) == vertex) {
          tails.add(vertex);
        }
      }
    }
    loops = tails.toIntArray();
  }

  /**
   * Throws if a tree is wrong. One that equals a tree which has passed the certificate is right
   * too, and comparing is quicker.
   */
  public Outcome certify(PathTree tree) {
    certified.removeIf(earlier -> !earlier.sources().equals(tree.sources()));
    if (certified.stream().noneMatch(tree::agreesWith)) {
      certified.add(tree.verify());
    }
    return describe(tree);
  }

  /** The outcome of a tree that is known to be right. */
  Outcome describe(PathTree tree) {
    return Outcome.of(tree, loops);
  }
}
