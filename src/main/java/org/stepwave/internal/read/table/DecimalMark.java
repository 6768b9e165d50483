package org.stepwave.internal.read.table;

import static org.stepwave.internal.advice.Setting.DECIMAL_MARK;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.store.VertexIds;

/**
 * What numbers like 1,234 and 1.234 mean. Any other shows its own mark, as 28,5 and 1,234.5 do, and
 * is read by that.
 */
public enum DecimalMark {
  POINT,
  COMMA,
  /** 1.234 is a decimal until other numbers say otherwise. 1,234 is refused. */
  POINT_PRESUMED,
  /** Both are refused. */
  UNKNOWN;

  /** The mark that the user names, or that all of some cells show, or else another. */
  static DecimalMark of(ReadSettings settings, Stream<String> cells, DecimalMark otherwise) {
    if (settings.has(DECIMAL_MARK)) {
      return settings.is(DECIMAL_MARK, ".") ? POINT : COMMA;
    }
    Set<DecimalMark> shown = new HashSet<>(cells.map(DecimalMark::shownBy).toList());
    shown.remove(UNKNOWN);
    return shown.isEmpty() ? otherwise : shown.size() == 1 ? shown.iterator().next() : UNKNOWN;
  }

  /** The mark that a number shows by itself. */
  static DecimalMark shownBy(String text) {
    if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
      return UNKNOWN;
    }
    boolean point = rewrite(text, Forms.WITH_POINT) != null;
    boolean comma = rewrite(text, Forms.WITH_COMMA) != null;
    return point == comma ? UNKNOWN : point ? POINT : COMMA;
  }

  /** Whether a text is a finite number with either mark, perhaps of money. */
  public static boolean isNumber(String text) {
    return VertexIds.asNumber(text).isPresent()
        || rewrite(text, Forms.WITH_POINT) != null
        || rewrite(text, Forms.WITH_COMMA) != null;
  }

  /** The sign of a currency in a text, or else the empty text. */
  static String currencyOf(String text) {
    if (text.chars().noneMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL)) {
      return "";
    }
    Matcher sign = Forms.CURRENCY.matcher(text);
    return sign.find() ? sign.group() : "";
  }

  /** A number as Java writes it, or null unless the text is one number under this mark. */
  @Nullable String standardize(String text) {
    String withPoint = rewrite(text, Forms.WITH_POINT);
    String withComma = rewrite(text, Forms.WITH_COMMA);
    if (withPoint == null || withComma == null || withPoint.equals(withComma)) {
      return withPoint == null ? withComma : withPoint;
    }
    return switch (this) {
      case POINT -> withPoint;
      case COMMA -> withComma;
      case POINT_PRESUMED -> text.contains(",") ? null : withPoint;
      case UNKNOWN -> null;
    };
  }

  private static @Nullable String rewrite(String text, Pattern form) {
    String currency = currencyOf(text);
    String bare = currency.isEmpty() ? text : Fields.tidy(text.replace(currency, ""));
    Matcher number = form.matcher(bare.replace('\u2212', '-'));
    if (!number.matches()) {
      return null;
    }
    String fraction = number.group("fraction");
    return number.group("sign")
        + Forms.NOT_A_DIGIT.matcher(number.group("whole")).replaceAll("")
        + (fraction == null ? "" : "." + fraction)
        + Objects.toString(number.group("exponent"), "");
  }

  /** Compiled only for numbers that are not plain integers. */
  private static final class Forms {
    static final Pattern WITH_POINT = form('.', ',');
    static final Pattern WITH_COMMA = form(',', '.');
    static final Pattern NOT_A_DIGIT = Pattern.compile("\\D");
    static final Pattern CURRENCY = Pattern.compile("(?<=^-?)[A-Z]{0,2}\\p{Sc}|\\p{Sc}$");

    private static Pattern form(char mark, char grouping) {
      String sign = "(?<sign>[-+]?)(?=[" + mark + "]?\\d)";
      String group = "[" + grouping + " '\u2019\u00a0\u202f]\\d{3}";
      String whole = "(?<whole>[1-9]\\d{0,2}(?:" + group + "){1,6}|\\d*+)";
      String fraction = "(?:[" + mark + "](?<fraction>\\d*+))?";
      return Pattern.compile(sign + whole + fraction + "(?<exponent>[eE][-+]?\\d++)?");
    }
  }
}
