/**
 * Stepping algorithms of your own, in the framework of Dong, Gu, Sun and Zhang (2021).
 *
 * <p>Each step takes the queued vertices up to a threshold and relaxes their arcs in parallel, so
 * an algorithm is only its {@link org.stepwave.stepping.StepRule}: a few lines that look at the
 * {@link org.stepwave.stepping.Frontier} and name that threshold. Any rule gives the right
 * distances; a good one gives few steps and few rescans.
 */
package org.stepwave.stepping;
