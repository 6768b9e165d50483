package org.stepwave.internal.lab.measure;

import org.stepwave.internal.tree.LabelTree;

/** Decides whether a search's result is right. */
public interface Judge {
  /** Throws if the tree is wrong. */
  void check(LabelTree tree, int source);
}
