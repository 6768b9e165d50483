/**
 * Searches from many sources: pairs and matrices.
 *
 * <p>A {@code RoutePlan} starts a {@code PairsCall} or a {@code MatrixCall}. {@code Batches} goes
 * through its items, reports progress, and lets the graph be prepared once that pays. Where no
 * hierarchy serves, {@code RowTrees} makes a plain search from each source.
 */
package org.stepwave.internal.many;
