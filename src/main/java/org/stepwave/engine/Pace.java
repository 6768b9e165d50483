package org.stepwave.engine;

/**
 * How a search proceeds for the time being.
 *
 * @param shift buckets are 2^shift wide; negative only for real weights
 * @param lanes how many threads work
 */
record Pace(int shift, int lanes) {
  /** Not {@code equals}, whose first call on a record takes longer than a small search. */
  boolean differsFrom(Pace other) {
    return shift != other.shift || lanes != other.lanes;
  }
}
