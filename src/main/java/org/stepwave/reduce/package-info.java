/**
 * Preparation that knows no source: ways to make a graph smaller or quicker to search, with every
 * distance unchanged.
 *
 * <ul>
 *   <li>{@code Detours} drops arcs that lose to a way round through a hub.
 *   <li>{@code Contraction} removes vertices of low degree. A round makes a {@code Selection},
 *       writes {@code Shortcuts} past it, and drops those that lose in {@code Triangles}. The
 *       removed vertices' arcs are kept as an {@code Ascent} and a {@code Descent}.
 *   <li>{@code SortedArcs} lets a search stop at a vertex's first arc that is too heavy.
 * </ul>
 *
 * <p>Each decides from a sample or from its own progress whether it gains.
 */
package org.stepwave.reduce;
