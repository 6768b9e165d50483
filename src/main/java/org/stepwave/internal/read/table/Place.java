package org.stepwave.internal.read.table;

import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.advice.Refusal;

/** What rows come from, as a message names it. */
public interface Place {
  /** An error at a line or a row, counted from 1, or with 0 at the whole. */
  InputException place(long line, InputException error);

  /** An error at the whole, with a {@link Message}. */
  default InputException error(String form, Object... parts) {
    return place(0, new Refusal(Message.of(form, parts)));
  }

  /** One line or row of it. */
  default Place at(long line) {
    return (unused, error) -> place(line, error);
  }

  /** The lines of a file. */
  static Place ofFile(Object name) {
    return (line, error) -> Refusal.of(error).inFile(name, line);
  }
}
