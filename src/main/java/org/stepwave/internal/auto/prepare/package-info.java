/**
 * What {@code auto} builds once for a graph that is searched many times. It knows no source, and
 * changes no distance. {@code PreparedGraph} takes three steps, and each decides from a sample or
 * from its own progress whether it gains.
 *
 * <ol>
 *   <li>{@code Thinning} drops the arcs that are longer than a path through a hub.
 *   <li>{@code Contraction} removes vertices of low degree. A round removes an {@code
 *       IndependentSet}, adds {@code Shortcuts} past it, and drops the useless ones in a {@code
 *       TriangleFilter}. The removed vertices' arcs are kept as {@code UpwardArcs} and {@code
 *       DownwardArcs}.
 *   <li>{@code SortedArcs} lets a search of a dense graph stop at a vertex's first arc that is too
 *       heavy.
 * </ol>
 *
 * <p>A graph with negative weights is first {@code Reweighted} into one without. All of it keeps
 * within a {@code MemoryBudget}.
 */
package org.stepwave.internal.auto.prepare;
