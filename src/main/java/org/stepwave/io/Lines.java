package org.stepwave.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;

/**
 * Finds the lines of a text, straight in its bytes. A line ends with LF, CRLF or a bare CR.
 *
 * <p>One of these reads the input, and hands runs of whole lines over to others, which threads can
 * go through at the same time.
 */
final class Lines {
  /** The {@link #initial} of a line that has only blanks. */
  static final int BLANK = -1;

  static final int LONGEST_LINE = 1 << 26;

  private static final int RUN_BYTES = 1 << 20;
  private static final long ONES = 0x0101010101010101L;

  private final String name;
  private final InputStream source;
  private byte[] buffer = new byte[0];
  private ByteBuffer words = ByteBuffer.wrap(buffer);
  private int filled;
  private boolean exhausted;

  /** Where the buffer starts in the text. */
  private long base;

  private long stop = Long.MAX_VALUE;
  private int start;
  private int end;
  private int next;
  private long number;
  private long nextNumber = 1;
  private long records;

  /** What splits the fields, if a line break between quotes does not end the line. */
  private @Nullable Separator quotedBy;

  /** Lines that are yet to be handed over. */
  Lines(String name) {
    this.name = name;
    source = InputStream.nullInputStream();
    exhausted = true;
  }

  Lines(Input input) throws IOException {
    this(input, 0);
    if (input.start().indexOf('\0') >= 0) {
      throw input.error(
          "this is not text: it has zero bytes. If it is a binary graph, give --format wsg.");
    }
    next = input.start().startsWith("\u00ef\u00bb\u00bf") ? 3 : 0;
  }

  /** The lines of an input that nothing has read yet, as if it began at a position. */
  Lines(Input input, long position) throws IOException {
    name = input.name();
    source = input.bytes();
    source.skipNBytes(position);
    base = position;
    int known = input.start().length();
    resize(known < Input.BUFFER_SIZE ? known + 2 : RUN_BYTES);
    refill();
  }

  /** Moves to the next line, if there is one. */
  boolean advance() throws IOException {
    while (!findLine()) {
      if (exhausted || position() >= stop) {
        return false;
      }
      refill();
    }
    return true;
  }

  /** Lets the next {@link #advance} find this line again. */
  void retreat() {
    next = start;
    nextNumber = number;
  }

  /** Gives the next run of lines to another, and counts its records. False at the end. */
  boolean handOver(Lines taker, IntPredicate isRecord) throws IOException {
    if (!advance()) {
      return false;
    }
    taker.continueFrom(number, records);
    int from = start;
    do {
      records += isRecord.test(initial()) ? 1 : 0;
    } while (findLine());
    taker.take(this, from, next);
    return true;
  }

  /** The next megabyte or so of whole lines, which stay to be read. */
  Lines lookAhead() throws IOException {
    if (!exhausted && next > 0) {
      refill();
    }
    Lines ahead = new Lines(name);

    if (handOver(ahead, initial -> false)) {
      next -= ahead.filled;
      nextNumber = ahead.nextNumber;
    }
    return ahead;
  }

  /** Passes the lines that start before a position, and counts their records. */
  void skipTo(long position, IntPredicate isRecord) throws IOException {
    while (position() < position && advance()) {
      records += isRecord.test(initial()) ? 1 : 0;
    }
  }

  /** Ends the text with the last line that starts before a position. */
  void stopAt(long position) {
    stop = position;
  }

  /** Sets the next line's number, and how many records came before it. */
  void continueFrom(long lineNumber, long recordsBefore) {
    nextNumber = lineNumber;
    records = recordsBefore;
  }

  /** From now on, a quoted field may hold line breaks. */
  void allowQuotedBreaks(Separator separator) {
    quotedBy = separator;
  }

  boolean allowsQuotedBreaks() {
    return quotedBy != null;
  }

  /** Where the next line starts in the text. */
  long position() {
    return base + next;
  }

  long number() {
    return number;
  }

  long nextNumber() {
    return nextNumber;
  }

  /** How many records were handed over or skipped, here or before these lines. */
  long records() {
    return records;
  }

  /** The line's first byte that is no blank, or {@link #BLANK}. */
  int initial() {
    for (int at = start; at < end; at++) {
      if (!Separator.isBlank(buffer[at])) {
        return Byte.toUnsignedInt(buffer[at]);
      }
    }
    return BLANK;
  }

  /** The bytes that hold the line, from {@link #start} to {@link #end}. */
  byte[] bytes() {
    return buffer;
  }

  /** Eight of the {@link #bytes}, the lowest first, or 0 too near the array's end. */
  long word(int at) {
    return at + Long.BYTES <= buffer.length ? words.getLong(at) : 0;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** Puts the place before a message. */
  String at(long line, String message) {
    return name + ":" + line + ": " + message;
  }

  InputException error(String message) {
    return new InputException(at(number, message));
  }

  /** Puts the text's name before a message. */
  String inFile(String message) {
    return name + ": " + message;
  }

  /** An error of the text as a whole. */
  InputException fileError(String message) {
    return new InputException(inFile(message));
  }

  /** Moves to the next line, if all of it is in the buffer. */
  private boolean findLine() {
    if (next >= filled || position() >= stop) {
      return false;
    }
    int at =
        quotedBy == null ? findBreak(next) : quotedBy.endOfRow(buffer, next, filled, exhausted);
    if (at - next > LONGEST_LINE) {
      throw new InputException(
          at(
              nextNumber,
              "this line is longer than "
                  + LONGEST_LINE
                  + " bytes. Is this a graph, with an arc on each line?"));
    }
    if (!exhausted && at >= filled - 1) {
      return false; // The line may go on, or an LF may follow its CR.
    }
    start = next;
    end = at;
    next = afterBreak(at);
    number = nextNumber++;
    if (quotedBy != null) {
      for (int inner = findBreak(start); inner < end; inner = findBreak(afterBreak(inner))) {
        nextNumber++;
      }
    }
    return true;
  }

  private int afterBreak(int at) {
    boolean pair = at + 1 < filled && buffer[at] == '\r' && buffer[at + 1] == '\n';
    return Math.min(filled, at + (pair ? 2 : 1));
  }

  /** Looks at eight bytes at a time: subtracting ones borrows first at the lowest zero byte. */
  private int findBreak(int from) {
    int at = from;
    for (; at + Long.BYTES <= filled; at += Long.BYTES) {
      long word = words.getLong(at);
      long feeds = word ^ (ONES * '\n');
      long returns = word ^ (ONES * '\r');
      long found = (((feeds - ONES) & ~feeds) | ((returns - ONES) & ~returns)) & (ONES << 7);
      if (found != 0) {
        return at + (Long.numberOfTrailingZeros(found) >>> 3);
      }
    }
    while (at < filled && buffer[at] != '\n' && buffer[at] != '\r') {
      at++;
    }
    return at;
  }

  private void take(Lines giver, int from, int to) {
    filled = to - from;
    if (buffer.length < filled) {
      resize(giver.buffer.length);
    }
    System.arraycopy(giver.buffer, from, buffer, 0, filled);
    next = 0;
    quotedBy = giver.quotedBy;
  }

  /** Moves the unfinished line to the front, and reads on behind it. */
  private void refill() throws IOException {
    System.arraycopy(buffer, next, buffer, 0, filled - next);
    base += next;
    filled -= next;
    next = 0;
    if (filled == buffer.length) {
      resize(Math.min(2 * filled, LONGEST_LINE + 2));
    }
    filled += source.readNBytes(buffer, filled, buffer.length - filled);
    exhausted = filled < buffer.length;
  }

  private void resize(int size) {
    buffer = Arrays.copyOf(buffer, size);
    words = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
  }
}
