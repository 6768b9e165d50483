package org.stepwave.engine;

import org.stepwave.solver.Counts;

/** The work of a search so far. */
final class Tally {
  long rounds;
  long buckets;
  long insertions;
  long scans;
  long relaxations;

  /**
   * Improvements to vertices that were already in the current bucket, most of which mean a rescan.
   */
  long rescans;

  /** The entries now queued, stale ones included. */
  long queued;

  Tally copy() {
    Tally copy = new Tally();
    copy.rounds = rounds;
    copy.buckets = buckets;
    copy.insertions = insertions;
    copy.scans = scans;
    copy.relaxations = relaxations;
    copy.rescans = rescans;
    copy.queued = queued;
    return copy;
  }

  Counts toCounts() {
    return Counts.of(insertions, scans, relaxations).with("phases", rounds);
  }
}
