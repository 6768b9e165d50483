/**
 * What is derived from a solver's labels, in the same way for all solvers: the parents ({@code
 * TightTree}, sped up by {@code TightArcs}) and the proof that the labels are right ({@code
 * Certificate}).
 */
package org.stepwave.internal.tree;
