package org.stepwave.internal.semiring;

import it.unimi.dsi.fastutil.ints.IntList;
import org.stepwave.internal.parallel.Workers;

/** One search's repeated x ← x ⊕ (G ⊙ x), by one of the paper's two algorithms. */
public interface Product {
  /**
   * Does one iteration, and returns how many of x's entries it improved. After 0, the search is
   * over.
   */
  int iterate();

  /** The vector entries that have been multiplied, or for a dense vector all of them each time. */
  long scans();

  /** The matrix entries that have been looked at. */
  long relaxations();

  /** Starts a search on one graph, for which it holds whatever was prepared. */
  interface Factory {
    Product start(Algebra semiring, PathVector x, IntList sources, Workers workers);
  }
}
