package org.stepwave.io;

import java.util.regex.Pattern;

/** What stands between the fields of a row. */
enum Separator {
  /** Any run of spaces and tabs. */
  BLANKS,
  /** One tab, so that a name may have spaces. */
  TAB,
  /** One comma. */
  COMMA;

  private static final Pattern NUMBERS_AND_BLANKS = Pattern.compile("\\S+\\s+[-+\\d.,eE\\s]+");
  private static final Pattern OPENS_WITH_TWO_NUMBERS = Pattern.compile("-?\\d+\\s+-?\\d+(\\s.*)?");

  /** The separator of a file, judged by its first row. */
  static Separator of(String row) {
    if (OPENS_WITH_TWO_NUMBERS.matcher(row).matches()
        && (!row.contains("\t") || NUMBERS_AND_BLANKS.matcher(row).matches())) {
      return BLANKS;
    }
    return row.contains("\t") ? TAB : row.contains(",") ? COMMA : BLANKS;
  }

  static boolean isBlank(byte character) {
    return character == ' ' || character == '\t';
  }

  boolean matches(byte character) {
    return this == BLANKS ? isBlank(character) : character == (this == TAB ? '\t' : ',');
  }
}
