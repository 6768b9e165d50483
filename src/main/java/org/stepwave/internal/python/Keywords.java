package org.stepwave.internal.python;

import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Advice;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.advice.Refusal;

/** Puts advice into Python's words. */
public final class Keywords {
  private Keywords() {}

  /** An error's message, with a keyword for each piece of advice in it. */
  public static String messageOf(Throwable error) {
    if (error instanceof OutOfMemoryError) {
      return Capacity.outOfMemory();
    }
    return error instanceof InputException bad
        ? Refusal.of(bad).messageIn(Keywords::of)
        : String.valueOf(error.getMessage());
  }

  private static String of(Advice advice) {
    Object value = advice.value();
    return switch (advice.setting()) {
      case SOURCE_COLUMN -> "columns=(source, target, weight)";
      case UNDIRECTED -> "directed=False";
      default ->
          advice.setting().words("_")
              + "="
              + (value instanceof Boolean on
                  ? (on ? "True" : "False")
                  : value == null ? "…" : "\"" + value + "\"");
    };
  }
}
