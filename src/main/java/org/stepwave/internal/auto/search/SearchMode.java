package org.stepwave.internal.auto.search;

import org.jspecify.annotations.Nullable;

/**
 * The choices of one search. Any of them gives the right distances; only the time depends on them.
 *
 * @param guarded whether a {@link WasteGuard} may let Dijkstra take turns
 */
record SearchMode(
    Labelling labelling, boolean guarded, StepController controller, @Nullable CutoffRule cutoff) {
  boolean isLazy() {
    return labelling == Labelling.LAZY;
  }
}
