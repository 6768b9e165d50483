/**
 * The immutable graph, and the ways to put one together.
 *
 * <p>A {@link org.stepwave.graph.Graph} is in compressed sparse row (CSR) form. Its vertices are
 * the numbers 0 to n − 1, its arcs the numbers 0 to m − 1, and the arcs that leave one vertex are
 * consecutive. The ids that users know their vertices by are kept to one side.
 *
 * <p>{@link org.stepwave.graph.TravelTimes} is for you to implement. Of the other interfaces but
 * {@link org.stepwave.graph.Progress}, Stepwave takes only its own objects.
 */
package org.stepwave.graph;
