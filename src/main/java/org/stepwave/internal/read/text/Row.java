package org.stepwave.internal.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.stepwave.internal.advice.Setting.ENCODING;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.read.table.Fields;
import org.stepwave.internal.read.table.MissingValues;
import org.stepwave.internal.read.table.Place;
import org.stepwave.internal.read.table.PlainNumbers;

/** The fields of a text's current line. No strings are made of those that are plain integers. */
public final class Row implements Fields {
  private final Lines lines;
  private int[] starts = new int[8];
  private int[] ends = new int[8];
  private long[] integers = new long[8];
  private @Nullable String[] texts = new String[8];
  private Separator separator;
  private int size;

  /** The fields that were found, the empty ones at the end too. */
  private int found;

  private boolean sawOpenQuote;

  public Row(Lines lines) {
    this(lines, Separator.BLANKS);
  }

  public Row(Lines lines, Separator separator) {
    this.lines = lines;
    this.separator = separator;
  }

  public Lines lines() {
    return lines;
  }

  /** Moves to the next line that is not blank, if there is one. */
  public boolean advance() throws IOException {
    return advancePast("");
  }

  /** Moves to the next line that is not blank, and starts with none of these comment marks. */
  public boolean advancePast(String marks) throws IOException {
    while (lines.advance()) {
      if (marks.indexOf(lines.initial()) < 0 && split() > 0) {
        return true;
      }
    }
    return false;
  }

  /** Sets what later rows are split at. */
  public void useSeparator(Separator chosen) {
    separator = chosen;
  }

  /** Finds the fields of the current line, and returns their {@link #size}. */
  public int split() {
    int end = lines.end();
    size = 0;
    int field = 0;
    boolean hasText = false;
    for (int at = lines.start(); at < end; at++, field++) {
      if (field == starts.length) {
        starts = Arrays.copyOf(starts, 2 * field);
        ends = Arrays.copyOf(ends, 2 * field);
        integers = Arrays.copyOf(integers, 2 * field);
        texts = Arrays.copyOf(texts, 2 * field);
      }
      int afterDigits = takeDigits(field, at, end);
      hasText |= afterDigits == at;
      at = afterDigits > at ? afterDigits : takeAnything(field, at, end);
    }
    if (hasText && !ByteWords.isAscii(lines.bytes(), lines.start(), end)) {
      requireText();
    }
    found = field;
    return size;
  }

  /** The number of fields, not counting empty ones at the end. */
  public int size() {
    return size;
  }

  /** The number of fields with the empty ones at the end, which blanks cannot set off. */
  public int fullSize() {
    if (separator == Separator.BLANKS || found == 0) {
      return size;
    }
    return separator.matches(lines.bytes()[lines.end() - 1]) ? found + 1 : found;
  }

  /** Takes a character off the end of the row, where it may touch the last field or stand alone. */
  public void dropTerminator(char terminator) {
    int last = size - 1;
    if (last >= 0 && lines.bytes()[ends[last] - 1] == terminator) {
      size = last;
      keep(last, starts[last], ends[last] - 1);
    }
  }

  /** Whether a field is this one letter, in either case. */
  public boolean is(int field, char letter) {
    return ends[field] - starts[field] == 1 && (lines.bytes()[starts[field]] | ' ') == letter;
  }

  /** Whether the line starts with # or %, and not with a spreadsheet's error such as #REF!. */
  public boolean startsAsComment() {
    return RowSample.COMMENTS.indexOf(lines.initial()) >= 0 && !MissingValues.isMark(text(0));
  }

  @Override
  public long plainInteger(int field) {
    return field < size ? integers[field] : NOT_PLAIN;
  }

  @Override
  public double plainReal(int field) {
    return field < size
        ? PlainNumbers.plainReal(lines.bytes(), starts[field], ends[field])
        : Double.NaN;
  }

  @Override
  public boolean startsWithDigit(int field) {
    return field < size
        && starts[field] < ends[field]
        && PlainNumbers.isDigit(lines.bytes()[starts[field]]);
  }

  @Override
  public boolean mayGroupThousands(int field) {
    return field < size
        && PlainNumbers.mayGroupThousands(lines.bytes(), starts[field], ends[field]);
  }

  @Override
  public Place place() {
    return lines.place();
  }

  @Override
  public long lineNumber() {
    return lines.number();
  }

  public String line() {
    return Fields.tidy(decode(lines.start(), lines.end()));
  }

  @Override
  public String text(int field) {
    if (field >= size) {
      return "";
    }
    String text = integers[field] == NOT_PLAIN ? texts[field] : null;
    if (text == null) {
      text = decode(starts[field], ends[field]);
      text = Fields.tidy(isQuoted(field) ? text.replace("\"\"", "\"") : text);
      texts[field] = text;
    }
    return text;
  }

  public List<String> texts() {
    return IntStream.range(0, size).mapToObj(this::text).toList();
  }

  @Override
  public String id(int field) {
    String name = text(field);
    if (name.isEmpty()) {
      throw error("field " + (field + 1) + " is empty, where a vertex's id should be.");
    }
    if (name.startsWith("\"") && !isQuoted(field)) {
      throw error("the quote that opens %s is not closed at the field's end.", Message.quote(name));
    }
    if (name.indexOf('\uFFFD') >= 0) {
      throw error(
          "%s has lost a letter to a wrong encoding. Export it again, as UTF-8.",
          Message.quote(name));
    }
    return name;
  }

  /** A field, called {@code what}, that must be an integer in a range. */
  public long integer(int field, String what, long min, long max) {
    long value = plainInteger(field);
    if (value == NOT_PLAIN) {
      value = parseInteger(text(field), what);
    }
    if (value < min || value > max) {
      throw error("the " + what + " " + value + " is not between " + min + " and " + max + ".");
    }
    return value;
  }

  /** Translates an id of this row's, and puts the line before any error in that. */
  public int vertex(String id, ToIntFunction<String> vertexOf) {
    try {
      return vertexOf.applyAsInt(id);
    } catch (InputException e) {
      throw place().place(lineNumber(), e);
    }
  }

  /** Refuses this row unless it has as many fields as its form, such as "a TAIL HEAD WEIGHT". */
  public void require(int fields, String form) {
    if (size != fields) {
      throw unexpected(form);
    }
  }

  /** Whether some line so far ended inside a quoted field. */
  public boolean sawOpenQuote() {
    return sawOpenQuote;
  }

  public InputException unexpected(String form) {
    return error("expected \"" + form + "\", but the line is " + Message.quote(line()) + ".");
  }

  /**
   * Takes the commonest field, a plain integer of up to eight digits, with no branch for each
   * digit. Returns where it ends, or {@code from} if the field is of another kind.
   */
  private int takeDigits(int field, int from, int end) {
    long word = lines.word(from);
    int digits = Math.min(ByteWords.leadingDigits(word), end - from);
    int to = from + digits;
    if (digits == 0
        || (digits > 1 && (byte) word == '0')
        || (to < end && !separator.matches(lines.bytes()[to]))) {
      return from;
    }
    starts[field] = from;
    ends[field] = to;
    integers[field] = ByteWords.valueOfDigits(word, digits);
    size = field + 1;
    return to;
  }

  /** Takes a field, and returns where it ends. */
  private int takeAnything(int field, int start, int end) {
    byte[] bytes = lines.bytes();
    int from = start;
    while (from < end && separator.isPadding(bytes[from])) {
      from++;
    }
    int at = from < end && bytes[from] == '"' ? skipQuoted(from) : from;
    while (at < end && !separator.matches(bytes[at])) {
      at++;
    }
    keep(field, from, at);
    return at;
  }

  private int skipQuoted(int open) {
    int close = separator.closingQuote(lines.bytes(), open, lines.end());
    sawOpenQuote |= close == lines.end();
    return close < 0 || close == lines.end() ? open : close;
  }

  private void keep(int field, int from, int end) {
    byte[] bytes = lines.bytes();
    int to = end;
    while (to > from && Separator.isBlank(bytes[to - 1])) {
      to--;
    }
    int quotes =
        to - from > 1 && bytes[from] == '"' && separator.closingQuote(bytes, from, to) == to - 1
            ? 1
            : 0;
    texts[field] = null;
    starts[field] = from + quotes;
    ends[field] = to - quotes;
    integers[field] = PlainNumbers.plainInteger(bytes, from + quotes, to - quotes);
    size = to - from > 2 * quotes ? field + 1 : size;
  }

  @Override
  public boolean isQuoted(int field) {
    return field < size && starts[field] > lines.start() && lines.bytes()[starts[field] - 1] == '"';
  }

  private String decode(int from, int to) {
    return new String(lines.bytes(), from, to - from, UTF_8);
  }

  /** Refuses a line with invalid bytes, unless it is a comment, which nothing is taken from. */
  private void requireText() {
    String text = decode(lines.start(), lines.end());
    boolean isValid =
        text.indexOf('\0') < 0
            && (text.indexOf('\uFFFD') < 0
                || Arrays.equals(
                    text.getBytes(UTF_8),
                    Arrays.copyOfRange(lines.bytes(), lines.start(), lines.end())));
    if (!isValid && "#%~".indexOf(lines.initial()) < 0) {
      throw error(
          "%s has bytes that are no text in UTF-8, or in the encoding that is named. Name the right one, as in %s or %s.",
          Message.quote(text.replace("\0", "")),
          ENCODING.to("windows-1252"),
          ENCODING.to("UTF-16LE"));
    }
  }
}
