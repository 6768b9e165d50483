package org.stepwave.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.regex.Pattern;
import org.stepwave.graph.ArcSink;
import org.stepwave.graph.InputException;

/**
 * The fields of a text's current line, parsed without making strings where they are plain integers.
 */
final class Row {
  /** What {@link #plainInteger} returns for any other field. */
  static final long NOT_PLAIN = Long.MIN_VALUE;

  /** Later fields are counted, and cannot be read. */
  static final int FIELDS_KEPT = 8;

  private static final int DIGITS_THAT_ALWAYS_FIT = 18;
  private static final int LONGEST_QUOTATION = 60;
  private static final Pattern INTEGER = Pattern.compile("[-+]?\\d+");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern INFINITY = Pattern.compile("(?i)\\+?inf(inity)?");

  private final Lines lines;
  private final int[] starts = new int[FIELDS_KEPT];
  private final int[] ends = new int[FIELDS_KEPT];
  private Separator separator = Separator.BLANKS;
  private int size;

  Row(Input input) throws IOException {
    lines = new Lines(input);
  }

  /** Moves to the next line that is not blank, if there is one. */
  boolean advance() throws IOException {
    while (lines.advance()) {
      split();
      if (size > 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Moves to the next line that is neither blank nor starts with a comment's mark, in either case.
   */
  boolean advancePast(char comment) throws IOException {
    while (advance()) {
      if (Character.toLowerCase(initial(0)) != comment) {
        return true;
      }
    }
    return false;
  }

  /** Splits this row and all later ones at another separator. */
  void useSeparator(Separator chosen) {
    separator = chosen;
    split();
  }

  /** The number of fields, not counting empty ones at the end. */
  int size() {
    return size;
  }

  /** A field's first byte, or a space if it is empty. */
  char initial(int field) {
    return starts[field] < ends[field] ? (char) lines.bytes()[starts[field]] : ' ';
  }

  /** Whether a field is this one character. */
  boolean is(int field, char character) {
    return ends[field] - starts[field] == 1 && initial(field) == character;
  }

  String line() {
    return new String(lines.bytes(), lines.start(), lines.end() - lines.start(), UTF_8).strip();
  }

  String text(int field) {
    String text = new String(lines.bytes(), starts[field], ends[field] - starts[field], UTF_8);
    if (text.indexOf('\uFFFD') >= 0) {
      throw error(quote(text) + " is not UTF-8. Save the file as UTF-8.");
    }
    return text;
  }

  /** A field that names a vertex. */
  String id(int field) {
    String name = text(field);
    if (name.isEmpty()) {
      throw error("field " + (field + 1) + " is empty, where a vertex's id should be.");
    }
    if (name.startsWith("\"")) {
      throw error(
          "quoted fields are not understood. Save the file with tabs between the fields, and no quotes.");
    }
    return name;
  }

  /** A field that is an integer as a program prints it, with no plus sign or leading zero. */
  long plainInteger(int field) {
    byte[] bytes = lines.bytes();
    boolean negative = initial(field) == '-';
    int from = starts[field] + (negative ? 1 : 0);
    int digits = ends[field] - from;
    if (digits < 1
        || digits > DIGITS_THAT_ALWAYS_FIT
        || (bytes[from] == '0' && (digits > 1 || negative))) {
      return NOT_PLAIN;
    }
    long value = 0;
    for (int i = from; i < ends[field]; i++) {
      int digit = bytes[i] - '0';
      if (digit < 0 || digit > 9) {
        return NOT_PLAIN;
      }
      value = 10 * value + digit;
    }
    return negative ? -value : value;
  }

  /**
   * A field that must be an integer from {@code min} to {@code max}, and is called {@code what}.
   */
  long integer(int field, String what, long min, long max) {
    long value = plainInteger(field);
    if (value == NOT_PLAIN) {
      value = anyInteger(text(field), what);
    }
    if (value < min || value > max) {
      throw error("the " + what + " " + value + " is not between " + min + " and " + max + ".");
    }
    return value;
  }

  /** A field that must be a finite number, and is called {@code what}. */
  double real(int field, String what) {
    String text = text(field);
    if (!DECIMAL.matcher(text).matches()) {
      String hint =
          DECIMAL.matcher(text.replace(',', '.')).matches()
              ? " Write it with a decimal point and no comma."
              : "";
      throw error("the " + what + " " + quote(text) + " is not a number." + hint);
    }
    double value = Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw error("the " + what + " " + quote(text) + " does not fit in a double. Scale it down.");
    }
    return value;
  }

  /** Adds an arc whose weight is in a field: an integer, a decimal, or "inf" for no arc. */
  void addArc(ArcSink arcs, int tail, int head, int field) {
    long plain = plainInteger(field);
    if (plain != NOT_PLAIN) {
      arcs.add(tail, head, plain);
      return;
    }
    String text = text(field);
    if (INTEGER.matcher(text).matches()) {
      arcs.add(tail, head, anyInteger(text, "weight"));
    } else if (!INFINITY.matcher(text).matches()) {
      arcs.add(tail, head, real(field, "weight"));
    }
  }

  /**
   * Refuses this row unless it has as many fields as its {@code form}, such as "a TAIL HEAD
   * WEIGHT".
   */
  void require(int fields, String form) {
    if (size != fields) {
      throw unexpected(form);
    }
  }

  InputException unexpected(String form) {
    return error("expected \"" + form + "\", but the line is " + quote(line()) + ".");
  }

  InputException error(String message) {
    return lines.error(message);
  }

  static String quote(String text) {
    String shown =
        text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "…" : text;
    return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
  }

  private long anyInteger(String text, String what) {
    if (!INTEGER.matcher(text).matches()) {
      throw error("the " + what + " " + quote(text) + " is not a whole number.");
    }
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw error("the " + what + " " + quote(text) + " does not fit in 64 bits.");
    }
  }

  private void split() {
    byte[] bytes = lines.bytes();
    int end = lines.end();
    size = 0;
    for (int at = lines.start(), field = 0; at < end; at++, field++) {
      while (at < end
          && Separator.isBlank(bytes[at])
          && (separator != Separator.TAB || bytes[at] == ' ')) {
        at++;
      }
      int from = at;
      while (at < end && !separator.matches(bytes[at])) {
        at++;
      }
      int to = at;
      while (to > from && Separator.isBlank(bytes[to - 1])) {
        to--;
      }
      if (field < FIELDS_KEPT) {
        starts[field] = from;
        ends[field] = to;
      }
      size = to > from ? field + 1 : size;
    }
  }
}
