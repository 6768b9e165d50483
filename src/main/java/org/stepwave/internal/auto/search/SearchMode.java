package org.stepwave.internal.auto.search;

import org.jspecify.annotations.Nullable;

/**
 * The choices of one search. Any of them gives the right distances; only the time depends on them.
 *
 * @param lazy whether {@link LazyThread}s do the work
 * @param guarded whether a {@link WasteGuard} may let Dijkstra take turns
 */
record SearchMode(
    boolean lazy, boolean guarded, StepController controller, @Nullable CutoffRule cutoff) {}
