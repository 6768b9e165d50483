package org.stepwave.internal.auto.search;

/**
 * What the threads are to do until their next barrier.
 *
 * @param number how many barriers came before
 * @param lowest no entry is pending below this label
 * @param horizon no vertex above this label may be scanned
 * @param cutoff requests above this label need not be made
 */
record Superstep(long number, Step step, long lowest, long horizon, long cutoff) {}
