package org.stepwave.graph;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A file, id, option or graph that cannot be used. The message stands alone: it names the cause
 * and, where there is one, the remedy.
 *
 * <p>Messages are for people, and their wording may change. A program should ask for the {@link
 * #kind} and the other fields.
 */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** What went wrong. Later releases may add kinds. */
  public enum Kind {
    /** An argument or option is wrong, and no other kind says more. */
    ARGUMENT,
    /** A file cannot be read, or is broken or ambiguous. */
    READING,
    /** A file or folder cannot be written. */
    WRITING,
    /** No vertex has an id. */
    UNKNOWN_VERTEX,
    /** The algorithm cannot take the graph's weights or travel times. */
    UNSUPPORTED_WEIGHTS,
    /** A distance does not fit its type. */
    OVERFLOW,
    /** A graph has more vertices or arcs than Stepwave can number. */
    TOO_LARGE,
    /** The heap is too small for the graph. */
    OUT_OF_MEMORY
  }

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** What went wrong. */
  public Kind kind() {
    return Kind.ARGUMENT;
  }

  /** The file at fault, as the message names it. */
  public Optional<String> file() {
    return Optional.empty();
  }

  /** The line at fault, counted from 1. */
  public OptionalLong line() {
    return OptionalLong.empty();
  }

  /**
   * The ids at fault: one that is unknown, a vertex whose distance overflows, or the tail and head
   * of an arc.
   */
  public List<String> vertexIds() {
    return List.of();
  }
}
