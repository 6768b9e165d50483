/**
 * A rank's arcs and labels as a search uses them: the ways to store {@code Arcs}, and the
 * techniques that spare some of them. Those are the look-up array ({@code OwnLabels}), hub
 * splitting ({@code SharedVertices}) and {@code EdgePruning}.
 */
package org.stepwave.internal.ranks.arcs;
