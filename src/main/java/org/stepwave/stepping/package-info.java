/**
 * The shared-memory parallel algorithms of the papers, written to be read beside them.
 *
 * <p>{@code DeltaStepping} follows Madduri, Bader, Berry and Crobak (2007) count for count.
 *
 * <p>{@code Stepping} is the framework of Dong, Gu, Sun and Zhang (2021). Each step takes the
 * queued vertices up to a threshold and relaxes their arcs in parallel, so an algorithm is only its
 * {@link org.stepwave.stepping.StepRule}: a few lines that look at the {@link
 * org.stepwave.stepping.Frontier} and name that threshold. Any rule gives the right distances; a
 * good one gives few steps and few rescans.
 */
package org.stepwave.stepping;
