package org.stepwave.internal.cli.query;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Map;
import org.stepwave.graph.InputException;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.store.WeightType;
import picocli.CommandLine.Option;

/** The option --max-distance. */
final class BoundOption {
  @Option(
      names = "--max-distance",
      paramLabel = "X",
      description = "Count what is farther than this as unreached.")
  private String maxDistance = "inf";

  /** Takes its options out of those of a line that picocli does not see. */
  void takePlain(Map<String, String> options) {
    maxDistance = requireNonNullElse(options.remove("--max-distance"), maxDistance);
  }

  /** Refuses a bad bound now, rather than after a large graph has loaded. */
  void check() {
    if (!maxDistance.matches("inf|\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
      throw new InputException(
          "--max-distance must be a number that is zero or more, not \"" + maxDistance + "\".");
    }
  }

  Plan limit(Plan query) {
    return isWhole()
        ? query.within(new BigDecimal(maxDistance).longValue())
        : query.within(bound());
  }

  /** The bound for distances of a type. */
  long label(WeightType type) {
    return isWhole() && type == WeightType.INTEGER
        ? new BigDecimal(maxDistance).longValue()
        : type.floor(bound());
  }

  private double bound() {
    return maxDistance.equals("inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(maxDistance);
  }

  private boolean isWhole() {
    return bound() < 0x1p63 && new BigDecimal(maxDistance).stripTrailingZeros().scale() <= 0;
  }
}
