/**
 * The immutable graph, and the ways to put one together.
 *
 * <p>A {@link org.stepwave.graph.Graph} is in compressed sparse row (CSR) form. Its vertices are
 * the numbers 0 to n − 1, its arcs the numbers 0 to m − 1, and the arcs that leave one vertex are
 * consecutive. The ids that users know their vertices by are kept to one side, so no solver sees
 * them.
 *
 * <p>Weights and distances travel as <em>labels</em>: one {@code long} that holds an integer or a
 * double and compares like the number it holds. That is why each algorithm is written only once.
 * See {@link org.stepwave.graph.WeightType}.
 */
package org.stepwave.graph;
