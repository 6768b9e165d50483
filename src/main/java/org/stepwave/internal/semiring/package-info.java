/**
 * The two products of the paper on Combinatorial BLAS: {@code DenseProduct} is its Algorithm 2, and
 * {@code SparseProduct} its Algorithm 3. {@code SemiringBellmanFord} repeats either under min-plus
 * to find shortest paths.
 */
package org.stepwave.internal.semiring;
