/**
 * The arrays behind a {@code Graph}.
 *
 * <p>A {@code Csr} has its heads and weights in an {@code ArcArray}, and the users' ids in {@code
 * VertexIds}. The {@code Assembler} makes one by sorting arcs by tail, an {@code ArcBlock} at a
 * time. {@code ArcIds} remembers each arc's place in the input, and {@code ArcColumns} and {@code
 * NewWeights} go by those ids.
 *
 * <p>Weights and distances travel as <em>labels</em>: one {@code long} that holds an integer or a
 * double and compares like the number it holds. That is why each algorithm is written only once.
 * See {@code WeightType}.
 */
package org.stepwave.internal.store;
