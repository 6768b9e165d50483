/**
 * The shared-memory parallel algorithms of the papers, written to be read beside them.
 *
 * <ul>
 *   <li>{@code DeltaStepping} follows Madduri, Bader, Berry and Crobak (2007) count for count.
 *       {@code DeltaSearch} is their Algorithm 1.
 *   <li>{@code Stepping} is the framework of Dong, Gu, Sun and Zhang (2021). Its rules are {@code
 *       RhoRule}, {@code DeltaStarRule} and {@code RadiusRule}.
 *   <li>{@code BucketFusion} is the Δ-stepping of Zhang et al. (2020), which the GAP suite runs
 *       too.
 *   <li>{@code LevelSynchronousSearch} is the parallel breadth-first search that they are measured
 *       against.
 * </ul>
 *
 * <p>Constants that the papers leave open were chosen by judgement.
 */
package org.stepwave.internal.stepping;
