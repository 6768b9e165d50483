package org.stepwave.engine;

import org.jspecify.annotations.Nullable;

/**
 * The choices of one search. Any of them gives the right distances; only the time depends on them.
 *
 * @param lazy whether {@link LazyLane}s do the work
 */
record Tactics(boolean lazy, Pacer pacer, @Nullable Horizon horizon) {}
