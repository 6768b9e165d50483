package org.stepwave.internal.advice;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The setting that would settle a doubt.
 *
 * @param value a text or a boolean, or null if the user must choose it
 */
public record Advice(Setting setting, @Nullable Object value) {
  /** As a call in Java, such as {@code ReadOptions.weightColumn("none")}. */
  public String inJava() {
    String method =
        Pattern.compile("_(.)")
            .matcher(setting.words("_"))
            .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    String argument =
        switch (setting) {
          case SKIP_MISSING, KEEP_ZEROS, THROUGH_ZONES, UNDIRECTED -> "";
          case SOURCE_COLUMN -> "…).targetColumn(…";
          default ->
              value == null
                  ? "…"
                  : value instanceof String ? "\"" + value + "\"" : value.toString();
        };
    return "ReadOptions." + method + "(" + argument + ")";
  }
}
