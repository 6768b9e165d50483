/**
 * What is derived from a solver's labels, in the same way for all solvers. A {@code LabelTree} cuts
 * them at the target or bound, and gives the paths. {@code TightTree} finds the parents, sped up by
 * {@code TightArcs}, and {@code Certificate} proves the labels right.
 */
package org.stepwave.internal.tree;
