/**
 * XChart figures in one style. Each is described by the columns of a frame, draws the median of the
 * rows that share a point, and shows their spread as a whisker.
 */
package org.stepwave.lab.figure;
