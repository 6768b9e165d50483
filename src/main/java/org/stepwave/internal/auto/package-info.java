/**
 * The default algorithm, {@code auto}. This package only chooses: {@code Auto} by the kind of
 * costs, and {@code Engine} between breadth-first search, the graph as it is, and its prepared
 * form. {@code Preparation} says when that is built, and for how long it stays.
 *
 * <p>One search is in {@code search}, and its inner loops in {@code kernel}. One with negative
 * costs is in {@code signed}. What is built once for many searches is in {@code prepare}. Pairs and
 * matrices go by the {@code Router} to {@code route}.
 *
 * <p>The tuning constants of these packages change the time, and never a distance, but for the last
 * bits of a sum over shortcuts. One whose comment gives no source for its value was chosen by
 * judgement. "Swept" means that halving or doubling it moved the mean time on six benchmark graphs
 * by no more than noise.
 *
 * <p>The constants here change the time, and never a distance. Each says how it was chosen. "Swept"
 * means that halving or doubling it moved the mean time on the benchmark graphs by no more than
 * noise. "Compared" means on New York and the world's highways, by counted work where the times
 * were too noisy. "By judgement" means that no benchmark has compared other values.
 */
package org.stepwave.internal.auto;
