package org.stepwave.solver;

import org.jspecify.annotations.Nullable;
import org.stepwave.graph.Internal;

/** Hands what went wrong on one thread to another. */
@Internal
public final class Failures {
  private Failures() {}

  /** Throws an unchecked failure as it is, if there was one. */
  public static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
