package org.stepwave.internal.generate;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.stepwave.graph.InputException;

/**
 * The {@code key=value} pairs of a specification. It notes which were asked for, to refuse the
 * rest.
 */
final class Settings {
  private final Map<String, String> values = new LinkedHashMap<>();
  private final Set<String> asked = new LinkedHashSet<>();

  Settings(String text) {
    for (String pair : text.isBlank() ? new String[0] : text.split(",", -1)) {
      String[] parts = pair.split("=", 2);
      if (parts.length < 2) {
        throw new InputException("\"" + pair + "\" is not of the form key=value.");
      }
      if (values.put(parts[0].strip(), parts[1].strip()) != null) {
        throw new InputException(parts[0].strip() + " is given twice.");
      }
    }
  }

  boolean has(String key) {
    asked.add(key);
    return values.containsKey(key);
  }

  String choice(String key, String fallback, List<String> choices) {
    String value = has(key) ? requireNonNull(values.get(key)) : fallback;
    if (!choices.contains(value)) {
      throw refuse(key, "one of " + String.join(", ", choices));
    }
    return value;
  }

  long seed() {
    return integer("seed", 1, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  boolean flag(String key, boolean fallback) {
    return choice(key, Boolean.toString(fallback), List.of("true", "false")).equals("true");
  }

  long integer(String key, long fallback, long min, long max) {
    return number(key, "a whole number", Long::valueOf, fallback, min, max);
  }

  double real(String key, double fallback, double min, double max) {
    return number(key, "a number", text -> new BigDecimal(text).doubleValue(), fallback, min, max);
  }

  void refuseTheUnasked() {
    for (String key : values.keySet()) {
      if (!asked.contains(key)) {
        throw new InputException(
            "\"" + key + "\" is not a setting here. These are: " + String.join(", ", asked) + ".");
      }
    }
  }

  private <T extends Comparable<T>> T number(
      String key, String kind, Function<String, T> parser, T fallback, T min, T max) {
    String wanted = kind + " from " + min + " to " + max;
    try {
      T value = has(key) ? parser.apply(values.get(key)) : fallback;
      if (value.compareTo(min) < 0 || value.compareTo(max) > 0) {
        throw refuse(key, wanted);
      }
      return value;
    } catch (NumberFormatException e) {
      throw refuse(key, wanted);
    }
  }

  private InputException refuse(String key, String wanted) {
    String given = values.containsKey(key) ? ", not \"" + values.get(key) + "\"." : ": set it.";
    return new InputException(key + " must be " + wanted + given);
  }
}
