/**
 * Finds a graph of a few vertices on which a contestant is wrong. {@code SmallTests} looks for a
 * failure, and the {@code Shrinker} cuts its graph down, as a {@code Sketch}.
 */
package org.stepwave.internal.measure.shrink;
