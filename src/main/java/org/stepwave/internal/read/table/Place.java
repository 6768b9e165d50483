package org.stepwave.internal.read.table;

import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Message;

/** What rows come from, as a message names it. */
public interface Place {
  /** An error at a line or a row, counted from 1, or with 0 at the whole. */
  InputException place(long line, InputException error);

  /** The same for a {@link Message}. */
  default InputException error(long line, String form, Object... parts) {
    return place(line, new InputException(Message.of(form, parts)));
  }

  /** The lines of a file. */
  static Place ofFile(Object name) {
    return (line, error) -> error.inFile(name, line);
  }
}
