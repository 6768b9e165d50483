package org.stepwave.internal.auto.search;

import org.stepwave.internal.spi.OperationCounts;

/** The work of one thread in one superstep, or of a whole search so far. */
final class WorkCounters {
  long supersteps;

  /** Of a whole search: those of the thread that made most in each superstep. */
  long rounds;

  /** The rounds whose threshold was higher than any before. */
  long steps;

  long insertions;
  long scans;
  long relaxations;

  /** The relaxations that read no label, since the arc was too heavy or its head known as final. */
  long skipped;

  /** Those of them that were not even looked at, since they follow a heavy arc in a sorted row. */
  long unseen;

  /**
   * The relaxations of each superstep's busiest thread: what the search would take on enough cores.
   */
  long busiest;

  /** An estimate of the improvements to vertices that were due already, most of them rescanned. */
  long rescans;

  /** The entries that waited through a round, once for each round. */
  long waits;

  /** The cost of rounds and of moving entries about, as {@link WorkCosts} has it. */
  long overhead;

  /** The relaxations that a search reports. */
  long arcsLookedAt() {
    return relaxations - unseen;
  }

  long cost() {
    return WorkCosts.ARC * (relaxations - skipped)
        + WorkCosts.SKIPPED * (skipped - unseen)
        + WorkCosts.SCAN * scans
        + WorkCosts.STALE * Math.max(0, insertions - scans)
        + overhead;
  }

  /** Adds a thread's work to this, but for its rounds and steps, and resets its counters. */
  void absorb(WorkCounters thread) {
    insertions += thread.insertions;
    scans += thread.scans;
    relaxations += thread.relaxations;
    skipped += thread.skipped;
    unseen += thread.unseen;
    rescans += thread.rescans;
    waits += thread.waits;
    overhead += thread.overhead;
    thread.overhead = thread.skipped = thread.unseen = thread.rounds = thread.steps = 0;
    thread.insertions = thread.scans = thread.relaxations = thread.rescans = thread.waits = 0;
  }

  /** Adds the work of Dijkstra, to whom every scan is a round. */
  void addOneByOne(OperationCounts counts) {
    insertions += counts.get("insertions");
    scans += counts.get("scans");
    rounds += counts.get("scans");
    relaxations += counts.get("relaxations");
    busiest += counts.get("relaxations");
  }

  WorkCounters copy() {
    WorkCounters copy = new WorkCounters();
    copy.rounds = rounds;
    copy.steps = steps;
    copy.scans = scans;
    copy.relaxations = relaxations;
    copy.rescans = rescans;
    copy.waits = waits;
    return copy;
  }

  OperationCounts toCounts() {
    return OperationCounts.of(insertions, scans, arcsLookedAt(), rounds, busiest);
  }
}
