package org.stepwave.internal.read.text;

import java.util.regex.Pattern;
import org.stepwave.internal.read.table.DecimalMark;

/** What stands between the fields of a row, and how quotes hide it. */
public enum Separator {
  /** One tab, so that a name may have spaces. */
  TAB('\t', "tabs"),
  SEMICOLON(';', "semicolons"),
  COMMA(',', "commas"),
  BAR('|', "bars"),
  /** Any run of spaces and tabs. */
  BLANKS(' ', "blanks");

  public final String title;
  private final byte character;

  Separator(char character, String title) {
    this.character = (byte) character;
    this.title = title;
  }

  /** The separator that one row suggests. */
  public static Separator of(String line) {
    String row = line.indexOf('"') < 0 ? line : Shapes.QUOTED.matcher(line).replaceAll("q");
    if (Shapes.OPENS_WITH_TWO_NUMBERS.matcher(row).matches()
        && (!row.contains("\t") || Shapes.NUMBERS_AND_BLANKS.matcher(row).matches())) {
      return BLANKS;
    }
    if (row.contains("\t")) {
      return TAB;
    }
    if (row.contains(";")) {
      return SEMICOLON;
    }
    if (Shapes.BARS.matcher(row).matches()) {
      return BAR;
    }
    return row.contains(",") && !Shapes.DECIMAL_COMMA.matcher(row).matches() ? COMMA : BLANKS;
  }

  /** Semicolons hint at decimal commas, but prove nothing. */
  DecimalMark mark() {
    return this == SEMICOLON ? DecimalMark.UNKNOWN : DecimalMark.POINT_PRESUMED;
  }

  static boolean isBlank(byte character) {
    return character == ' ' || character == '\t';
  }

  boolean matches(byte other) {
    return other == character || (this == BLANKS && other == '\t');
  }

  /** Whether a byte may stand around a field without being part of it. */
  boolean isPadding(byte other) {
    return other == ' ' || (other == '\t' && this != TAB);
  }

  /**
   * The quote that closes the one at {@code open}: the limit if there is none before it, or -1 if
   * the field goes on after it.
   */
  int closingQuote(byte[] bytes, int open, int limit) {
    int at = open + 1;
    while (at < limit && (bytes[at] != '"' || (at + 1 < limit && bytes[at + 1] == '"'))) {
      at += bytes[at] == '"' ? 2 : 1;
    }
    int after = at + 1;
    while (after < limit && !matches(bytes[after]) && isPadding(bytes[after])) {
      after++;
    }
    return after >= limit || matches(bytes[after]) || LineBreaks.isBreak(bytes[after]) ? at : -1;
  }

  /**
   * The first line break that is not in a quoted field, or the limit.
   *
   * @param last whether the text ends at the limit, so that a quote that is open there stays open
   */
  int endOfRow(byte[] bytes, int from, int limit, boolean last) {
    boolean fieldStarts = true;
    int at = from;
    for (; at < limit && !LineBreaks.isBreak(bytes[at]); at++) {
      int close = fieldStarts && bytes[at] == '"' ? closingQuote(bytes, at, limit) : -1;
      if (close == limit && !last) {
        return limit;
      }
      at = close >= 0 && close < limit ? close : at;
      fieldStarts = matches(bytes[at]) || (fieldStarts && isPadding(bytes[at]));
    }
    return at;
  }

  /** Compiled only for the formats whose separator must be found out. */
  private static final class Shapes {
    static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    static final Pattern NUMBERS_AND_BLANKS = Pattern.compile("\\S++\\s++[-+\\d.,eE\\s]++");
    static final Pattern OPENS_WITH_TWO_NUMBERS = Pattern.compile("-?\\d++\\s++-?\\d++(\\s.*)?");
    static final Pattern BARS =
        Pattern.compile("[^|,]++\\|[^|,]++\\|[-+\\d.,eE ]++(\\|.*)?|[^|,\\s]++\\|[^,\\s]++");
    static final Pattern DECIMAL_COMMA =
        Pattern.compile("[^\\s,]++ ++[^\\s,]++ ++-?[\\d.]++,\\d++([eE][-+]?\\d++)?( .*)?");
  }
}
