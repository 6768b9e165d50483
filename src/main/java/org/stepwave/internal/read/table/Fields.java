package org.stepwave.internal.read.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.text.Normalizer;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.store.VertexIds;

/** The fields of one row, wherever it comes from. Any beyond the last is empty. */
public interface Fields {
  /** What {@link #plainInteger} returns for any other field. */
  long NOT_PLAIN = Long.MIN_VALUE;

  /** A field without its quotes, and {@linkplain #tidy tidied}. */
  String text(int field);

  /** A field that names a vertex. */
  default String id(int field) {
    return text(field);
  }

  /** A field that is an integer as a program prints it, or else {@link #NOT_PLAIN}. */
  default long plainInteger(int field) {
    return VertexIds.asNumber(text(field)).orElse(NOT_PLAIN);
  }

  /** A field that is a real number as a program prints it, or else NaN. */
  default double plainReal(int field) {
    byte[] bytes = text(field).getBytes(ISO_8859_1);
    return PlainNumbers.plainReal(bytes, 0, bytes.length);
  }

  /** Whether a plain real is like 1.200, which is 1200 where a comma sets off the decimals. */
  default boolean mayGroupThousands(int field) {
    byte[] bytes = text(field).getBytes(ISO_8859_1);
    return PlainNumbers.mayGroupThousands(bytes, 0, bytes.length);
  }

  /** A quick test that only a number passes, or a text that starts as one. */
  default boolean startsWithDigit(int field) {
    String text = text(field);
    return !text.isEmpty() && Character.isDigit(text.charAt(0));
  }

  default boolean isQuoted(int field) {
    return false;
  }

  /** The number of its line or row, from 1. */
  long lineNumber();

  Place place();

  /** An error at this row. */
  default InputException error(String form, Object... parts) {
    return place().at(lineNumber()).error(form, parts);
  }

  /** Parses a text of this row that must be an integer, and is called {@code what}. */
  default long parseInteger(String text, String what) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      String fault =
          text.matches("[-+]?\\d++") ? "does not fit in 64 bits" : "is not a whole number";
      throw error("the %s %s %s.", what, Message.quote(text), fault);
    }
  }

  /** Composes a text's accents, and takes off spaces and stray byte-order marks. */
  static String tidy(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (to > from && isSpace(text.charAt(to - 1))) {
      to--;
    }
    String inner = text.substring(from, to);
    for (int i = 0; i < inner.length(); i++) {
      if (inner.charAt(i) >= 0x300) { // Below the combining accents, all is composed.
        return Normalizer.normalize(inner, Normalizer.Form.NFC);
      }
    }
    return inner;
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }
}
