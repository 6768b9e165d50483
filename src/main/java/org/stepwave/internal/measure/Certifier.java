package org.stepwave.internal.measure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.LabelTree;

/** Proves the trees that Stepwave's own algorithms find in one graph. */
public final class Certifier {
  /** Found once, since a pass over all arcs between two trials would empty the caches. */
  private final int[] loops;

  /** Only those from the latest source are kept. */
  private final List<LabelTree> certified = new ArrayList<>();

  public Certifier(Csr graph) {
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
  public Outcome certify(LabelTree tree) {
    certified.removeIf(earlier -> !earlier.sources().equals(tree.sources()));
    if (certified.stream().noneMatch(tree::agreesWith)) {
      certified.add(tree.verify());
    }
    return describe(tree);
  }

  /** The outcome of a tree that is known to be right. */
  Outcome describe(LabelTree tree) {
    return Outcome.of(tree, loops);
  }
}
