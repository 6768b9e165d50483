/**
 * Bellman-Ford as linear algebra, after the paper on Combinatorial BLAS.
 *
 * <p>One iteration is a product of the adjacency matrix with the vector of distances, in which "+"
 * takes the minimum and "·" extends a path by an arc. The paper's Algorithm 2 multiplies by the
 * whole, dense vector; its Algorithm 3 by the sparse vector of what just changed. Static and
 * time-dependent costs differ only in "·", and another {@link org.stepwave.semiring.Semiring}
 * solves another problem with the same two products.
 *
 * <p>An iteration reads only the values from before it, so values and counts are the same for any
 * number of threads.
 */
package org.stepwave.semiring;
