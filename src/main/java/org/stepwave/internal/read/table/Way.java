package org.stepwave.internal.read.table;

import java.util.Locale;

/** In which directions a row may be used. Forward is from its source to its target. */
enum Way {
  NEITHER,
  FORWARD,
  BACKWARD,
  BOTH;

  static Way of(boolean forward, boolean backward) {
    return forward ? (backward ? BOTH : FORWARD) : backward ? BACKWARD : NEITHER;
  }

  static Way named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  boolean goesForward() {
    return this == FORWARD || this == BOTH;
  }

  boolean goesBack() {
    return this == BACKWARD || this == BOTH;
  }
}
