/**
 * Sums up measurements, so that the benchmarks, the figures and the claims agree on what a median
 * is and how it is printed.
 */
package org.stepwave.internal.statistics;
