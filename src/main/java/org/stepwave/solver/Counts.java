package org.stepwave.solver;

import java.util.Map;
import java.util.Set;
import org.stepwave.graph.InputException;

/**
 * The operations that one search performed: a measure of work that does not depend on the machine.
 *
 * <p>Each algorithm reports the counts that mean something for it. The common ones are:
 *
 * <ul>
 *   <li>{@code phases}: rounds in which many vertices are scanned together;
 *   <li>{@code insertions}: times a vertex was queued or moved in the queue, sources included;
 *   <li>{@code scans}: times a vertex's arcs were gone through;
 *   <li>{@code relaxations}: arcs looked at.
 * </ul>
 */
public interface Counts {
  /**
   * One total by name.
   *
   * @throws InputException if the algorithm does not count that
   */
  long get(String name);

  /** Every total, by name. */
  Map<String, Long> totals();

  /** The names that {@link #perPhase} knows. */
  Set<String> perPhaseNames();

  /**
   * A count's value in each phase, such as the {@code requests} of Δ-stepping.
   *
   * @throws InputException if the algorithm does not count that
   */
  int[] perPhase(String name);
}
