package org.stepwave.internal.measure;

import java.util.Optional;
import org.stepwave.internal.store.Csr;

/** A search in which a contestant went wrong. */
public record Failure(Contestant contestant, Csr graph, int source, ContestantFault fault) {
  /** Runs a contestant once, untimed, and returns its failure. Weights that it refuses are none. */
  public static Optional<Failure> of(Contestant contestant, Csr graph, int source, double seconds) {
    try (Testbed testbed = Testbed.of(graph)) {
      Entry entry =
          new Entry(contestant, testbed, new Rules(Rules.Purpose.COUNTING, seconds, 1, 1));
      if (contestant.takes(testbed)) {
        entry.measure(graph.id(source));
      }
      return entry.failure();
    }
  }
}
