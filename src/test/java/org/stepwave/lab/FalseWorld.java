package org.stepwave.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.ToDoubleFunction;
import org.stepwave.internal.measure.Check;
import org.stepwave.internal.measure.Contest;
import org.stepwave.internal.measure.Contestant;
import org.stepwave.internal.measure.Outcome;
import org.stepwave.internal.measure.QueryKind;
import org.stepwave.internal.measure.Trial;

/**
 * Trials in which every time and count is drawn at random, over six powers of ten, and is the same
 * from every source. Each odd world is the one before it upside down, so that whatever is less in
 * one is more in the other. It is public, since notebooks call it.
 */
public record FalseWorld(int number) {
  private static final List<String> COUNTS =
      List.of(
          "insertions",
          "scans",
          "relaxations",
          "phases",
          "buckets",
          "last_bucket",
          "largest_request_set",
          "supersteps",
          "messages",
          "words",
          "critical_relaxations",
          "communication_us",
          "heap_bytes");

  public Lab open(String results, String name, String title) {
    return TestLab.open(name, title, Path.of(results), List.of(), this::make, item -> {});
  }

  public static Optional<OnRanks> parallelBgl() {
    return Optional.of(OnRanks.parallelBgl("never run"));
  }

  private Contest.Result make(Contest.Turn turn) {
    Contestant who = turn.entry().contestant;
    Entrant entrant = new Entrant(who.name(), who.swept(), who.threads(), who.query());
    String graph = turn.entry().testbed.name;
    ToDoubleFunction<String> drawn =
        what -> {
          String key =
              List.of(number / 2, graph, entrant, Math.max(1, who.ranks()), what).toString();
          long seed = UUID.nameUUIDFromBytes(key.getBytes(UTF_8)).getLeastSignificantBits();
          double power = new SplittableRandom(seed).nextDouble(-3, 3);
          return Math.pow(10, 5 + (number % 2 == 0 ? power : -power));
        };
    Map<String, Long> counts = new LinkedHashMap<>();
    COUNTS.forEach(count -> counts.put(count, (long) drawn.applyAsDouble(count)));
    Outcome outcome =
        new Outcome(
            (int) drawn.applyAsDouble("vertices"),
            (long) drawn.applyAsDouble("arcs"),
            1,
            (long) drawn.applyAsDouble("reached"),
            0,
            0,
            drawn.applyAsDouble("mean"),
            0,
            counts,
            Map.of("requests", new int[] {1}));
    Trial trial = new Trial(drawn.applyAsDouble("ms"), 1, Check.CERTIFIED, "", outcome);
    return new Contest.Result(Integer.toString(turn.source().ordinal()), List.of(trial));
  }

  /** Its text seeds the draws. With other seeds, a rare failure may take many more worlds. */
  private record Entrant(String name, double swept, int threads, QueryKind query) {}
}
