package org.stepwave.internal.lab.measure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that takes turns with a trial. Times from different runs cannot be compared, since a
 * machine's pace drifts, so a stored trial is used only among the rivals that it was measured with.
 *
 * @param key empty if one of them is never stored. None of them is then
 */
public record Rivals(Optional<String> key) {
  /** Each is known by its key, if it has one. Their order does not matter. */
  public static Rivals of(Stream<Optional<String>> keys) {
    List<Optional<String>> all = keys.toList();
    return new Rivals(
        all.contains(Optional.<String>empty())
            ? Optional.empty()
            : Optional.of(
                all.stream().flatMap(Optional::stream).sorted().collect(Collectors.joining("; "))));
  }
}
