package org.stepwave.graph;

/**
 * A file, id, option or graph that cannot be used. The message stands alone: it names the cause
 * and, where there is one, the remedy.
 */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
