package org.stepwave.internal.lab.measure;

import java.util.ArrayList;
import java.util.List;
import org.stepwave.internal.tree.LabelTree;

/**
 * Certifies the results of repeated searches. A tree that equals one which has passed the
 * certificate is right too, and comparing is quicker.
 */
public final class Certifier implements Judge {
  private final List<LabelTree> certified = new ArrayList<>();
  private int latestSource = -1;

  /** Only the trees from the latest source are kept. */
  @Override
  public void check(LabelTree tree, int source) {
    if (source != latestSource) {
      certified.clear();
      latestSource = source;
    }
    if (certified.stream().noneMatch(tree::agreesWith)) {
      certified.add(tree.verify());
    }
  }
}
