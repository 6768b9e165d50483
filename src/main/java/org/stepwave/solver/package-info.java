/**
 * What all solvers share.
 *
 * <p>A {@link org.stepwave.solver.Solver} turns a {@link org.stepwave.solver.Query} into distance
 * labels and {@link org.stepwave.solver.Counts}, and nothing more. Everything else that a user sees
 * is derived from those labels, once for all solvers, by {@link org.stepwave.solver.PathTree}: the
 * parents, the paths, the cut at a target or bound, the check for overflow, and the certificate.
 *
 * <p>Parallel solvers are written as sequential control with parallel loops, which {@link
 * org.stepwave.solver.Workers} runs.
 */
package org.stepwave.solver;
