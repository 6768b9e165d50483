/**
 * Pairs and matrices in a graph without negative weights.
 *
 * <ul>
 *   <li>{@code HierarchyBuilder} contracts the graph into a {@code Hierarchy}, with a {@code
 *       TopTable} of the distances among its highest ranks.
 *   <li>A {@code PairSearch} makes a {@code Climb} from each end, and the hierarchy turns the
 *       shortcuts that it used into arcs. Without preparation the same code is bidirectional
 *       Dijkstra.
 *   <li>For a matrix, a {@code Selection} is made of what lies above the targets, and a {@code
 *       RowSweep} goes over it once for each source.
 * </ul>
 *
 * <p>Where a constant was "compared", that was on New York and on the world's highways, by counted
 * work where the times were too noisy.
 *
 * <p>A shortcut adds real weights in another order than a plain search does. Trees promise the same
 * bits, and so have a preparation of their own, in {@code prepare}.
 */
package org.stepwave.internal.auto.route;
