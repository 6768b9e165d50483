package org.stepwave.internal.measure;

import java.util.List;
import java.util.Optional;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Refusal;

/** How one kind of contestant is made to search: in this process, as a program, or on ranks. */
public interface Runner {
  /** Gets an entry ready for its turns. It may search from the first source, to tune itself. */
  Session start(Entry entry, String firstSource);

  /** All that decides its trials, if it is Stepwave's own code. Other code can change unseen. */
  Optional<String> key();

  /** Whether it is a user's function or a program, which prepares nothing and is not trusted. */
  boolean isFromOutside();

  /** Throws if a contestant cannot take a graph's costs. */
  default void checkCosts(Contestant contestant, Testbed testbed) {
    if (testbed.isTimeDependent()) {
      throw new Refusal(
          InputException.Kind.UNSUPPORTED_WEIGHTS,
          contestant + " cannot be given time-dependent costs, since no file holds them.");
    }
  }

  /** A contestant that is ready to search one graph. */
  interface Session {
    /**
     * Times and checks some searches in a row from the vertex of an id.
     *
     * @throws ContestantFault if one goes wrong
     */
    List<Trial> turn(String source, int searches);

    /** What tuning chose, in a few words, or nothing. */
    default String setting() {
      return "";
    }
  }
}
