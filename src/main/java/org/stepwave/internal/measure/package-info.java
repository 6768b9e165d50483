/**
 * The one way in which searches are timed, for the lab and for the command line.
 *
 * <ol>
 *   <li>A {@code Contest} gives each {@code Entry}, which is a {@code Contestant} on a {@code
 *       Testbed}, a turn from each {@code Source}.
 *   <li>The contestant's {@code Runner} makes the turn's searches: {@code SolverRunner} in this
 *       process, and those of {@code program} and {@code ranks} elsewhere.
 *   <li>{@code TimedSearch} warms up and times Stepwave's own code and users' functions. {@code
 *       stepwave bench}, whose one contestant takes no turns, starts here.
 *   <li>Stepwave's trees are proved by the {@code Certifier}. Other people's distances are compared
 *       with a {@code Reference}.
 *   <li>Each search becomes a {@code Trial}, and a row of the {@code TrialFrame}.
 * </ol>
 */
package org.stepwave.internal.measure;
