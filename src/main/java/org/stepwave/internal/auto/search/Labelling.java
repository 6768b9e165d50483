package org.stepwave.internal.auto.search;

import org.stepwave.internal.spi.ArcSample;

/** Which thread of a search stores a vertex's label, and when. */
enum Labelling {
  /** Its owner, as soon as it is requested. */
  EAGER,

  /** Its owner, when the vertex is scanned. */
  LAZY,

  /** Whichever thread requests it, at once. The threads work in {@link Territories}. */
  SHARED;

  static Labelling suiting(ArcSample sample) {
    if (sample.isLocal()) {
      return SHARED;
    }
    // Too many of a dense graph's requests would stay pending in a lazy search.
    return sample.isScattered() && !sample.isDense() ? LAZY : EAGER;
  }
}
