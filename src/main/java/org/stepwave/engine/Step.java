package org.stepwave.engine;

/**
 * What one round is to do.
 *
 * @param threshold the waiting vertices up to this label are due
 * @param horizon requests above this label need not be made
 * @param shift steps are now about 2^shift long
 */
record Step(long threshold, long horizon, int shift) {}
