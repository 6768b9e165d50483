package org.stepwave.internal.spi;

/**
 * The highest label among several targets, which a search may ask for at every step. Labels only
 * fall, so the answer holds until that of the farthest target changes. Threads may share it.
 */
final class FarthestTarget {
  final int[] targets;
  private volatile Known known = new Known(0, Labels.INFINITE);

  /** There must be at least one. */
  FarthestTarget(int[] targets) {
    this.targets = targets;
  }

  long label(Labels labels) {
    Known last = known;
    if (labels.get(targets[last.index]) == last.label) {
      return last.label;
    }
    int farthest = last.index;
    long highest = Long.MIN_VALUE;
    // It goes on from where it was, so all targets are passed only once while some are unreached.
    for (int i = 0; i < targets.length && highest != Labels.INFINITE; i++) {
      int index = (int) (((long) last.index + i) % targets.length);
      long label = labels.get(targets[index]);
      if (label > highest) {
        highest = label;
        farthest = index;
      }
    }
    known = new Known(farthest, highest);
    return highest;
  }

  private record Known(int index, long label) {}
}
