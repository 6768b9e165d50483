package org.stepwave.internal.read.table;

/** In which directions a row may be used. Forward is from its source to its target. */
enum Way {
  NEITHER,
  FORWARD,
  BACKWARD,
  BOTH;

  static Way of(boolean forward, boolean backward) {
    return forward ? (backward ? BOTH : FORWARD) : backward ? BACKWARD : NEITHER;
  }

  boolean goesForward() {
    return this == FORWARD || this == BOTH;
  }

  boolean goesBack() {
    return this == BACKWARD || this == BOTH;
  }
}
