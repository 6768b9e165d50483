/**
 * What the notebooks are written with, so that a cell holds an experiment's design and nothing
 * else.
 *
 * <p>A {@link org.stepwave.lab.Lab} runs an {@link org.stepwave.lab.Experiment} on some {@link
 * org.stepwave.lab.Workload}s, and gives its certified trials as a Tablesaw frame. A figure draws
 * the frame, a {@link org.stepwave.lab.Sample} takes numbers from it, and a {@link
 * org.stepwave.lab.Claim} turns those into a verdict. All of it is shown in the notebook and filed
 * for the report.
 */
package org.stepwave.lab;
