/**
 * Jobs on ranks as contestants. A {@code RankRunner} runs Stepwave's as threads or on a {@code
 * Cluster}, and {@code ParallelBgl} runs the user's build of that library.
 */
package org.stepwave.internal.measure.ranks;
