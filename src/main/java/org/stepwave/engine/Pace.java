package org.stepwave.engine;

/**
 * How a search proceeds for the time being.
 *
 * @param shift a step is 2^shift long; negative only for real weights
 * @param lanes how many threads work
 */
record Pace(int shift, int lanes) {}
