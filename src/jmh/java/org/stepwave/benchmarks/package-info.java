/**
 * JMH benchmarks of the solvers, and of JGraphT's on the same graphs. Run them with {@code
 * bin/jmh}.
 */
package org.stepwave.benchmarks;
