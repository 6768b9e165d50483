package org.stepwave.internal.read.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.read.table.Place;

/**
 * Finds the lines of a text, straight in its bytes. A line ends with LF, CRLF or a bare CR.
 *
 * <p>One of these reads the input, and gives out runs of whole lines, which threads can go through
 * at the same time.
 */
public final class Lines {
  /**
   * The text that a thread parses at a time, and from which a table's layout is told. More means
   * fewer hand-overs, and more memory for each thread.
   */
  private static final int RUN_BYTES = 1 << 20;

  /** The {@link #initial} of a line that has only blanks. */
  public static final int BLANK = -1;

  public static final int LONGEST_LINE = 1 << 26;

  private final String name;
  private final InputStream source;
  private byte[] buffer = new byte[0];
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

  private Lines(String name) {
    this.name = name;
    source = InputStream.nullInputStream();
    exhausted = true;
  }

  public Lines(Input input) throws IOException {
    this(input, 0);
    next = input.start().startsWith("\u00ef\u00bb\u00bf") ? 3 : 0;
  }

  /** The lines of an input that nothing has read yet, as if it began at a position. */
  public Lines(Input input, long position) throws IOException {
    name = input.name();
    source = input.bytes();
    source.skipNBytes(position);
    base = position;
    int known = input.start().length();
    buffer = new byte[known < WholeFile.BUFFER_BYTES ? known + 2 : RUN_BYTES];
    refill();
  }

  /** Moves to the next line, if there is one. */
  public boolean advance() throws IOException {
    while (!findLine()) {
      if (exhausted || position() >= stop) {
        return false;
      }
      refill();
    }
    return true;
  }

  /** Lets the next {@link #advance} find this line again. */
  public void retreat() {
    next = start;
    nextNumber = number;
  }

  /**
   * Takes the next run of lines out, or returns null at the end.
   *
   * @param spare a run that has been parsed, whose buffer is reused
   * @param isRecord tells which lines to count as {@link #records}, if any are to be counted
   */
  @Nullable Lines takeRun(@Nullable Lines spare, @Nullable IntPredicate isRecord)
      throws IOException {
    if (!advance()) {
      return null;
    }
    Lines run = new Lines(name);
    run.continueFrom(number, records);
    int from = start;
    if (isRecord == null && quotedBy == null && base + filled <= stop) {
      passWholeLines();
    }
    do {
      records += isRecord != null && isRecord.test(initial()) ? 1 : 0;
    } while (findLine());
    run.filled = next - from;
    run.buffer =
        spare != null && spare.buffer.length >= run.filled ? spare.buffer : new byte[buffer.length];
    System.arraycopy(buffer, from, run.buffer, 0, run.filled);
    run.quotedBy = quotedBy;
    return run;
  }

  /**
   * Copies a run before it is parsed. The position changes with every line, so the parsing thread
   * makes its own copy, away from the cache lines that other threads use.
   */
  Lines copy() {
    Lines copy = new Lines(name);
    copy.buffer = buffer;
    copy.filled = filled;
    copy.quotedBy = quotedBy;
    copy.continueFrom(nextNumber, records);
    return copy;
  }

  /** The next megabyte or so of whole lines, which stay to be read. */
  public Lines lookAhead() throws IOException {
    if (!exhausted && next > 0) {
      refill();
    }
    Lines ahead = takeRun(null, null);
    if (ahead == null) {
      return new Lines(name);
    }
    next -= ahead.filled;
    nextNumber = ahead.nextNumber;
    return ahead;
  }

  /** Whether {@link #lookAhead} reaches the end of the text. */
  public boolean isEndInSight() {
    return exhausted;
  }

  /** Passes the lines that start before a position, and counts their records. */
  public void skipTo(long position, IntPredicate isRecord) throws IOException {
    while (position() < position && advance()) {
      records += isRecord.test(initial()) ? 1 : 0;
    }
  }

  /** Passes the lines up to and including the one with a number. */
  public void skipThrough(long lineNumber) throws IOException {
    boolean more = true;
    while (more && nextNumber <= lineNumber) {
      more = advance();
    }
  }

  /** Ends the text with the last line that starts before a position. */
  public void stopAt(long position) {
    stop = position;
  }

  /** Sets the next line's number, and how many records came before it. */
  public void continueFrom(long lineNumber, long recordsBefore) {
    nextNumber = lineNumber;
    records = recordsBefore;
  }

  /** From now on, a quoted field may hold line breaks. */
  public void allowQuotedBreaks(Separator separator) {
    quotedBy = separator;
  }

  public boolean allowsQuotedBreaks() {
    return quotedBy != null;
  }

  /** Where the next line starts in the text. */
  public long position() {
    return base + next;
  }

  public long number() {
    return number;
  }

  public long nextNumber() {
    return nextNumber;
  }

  /** How many records were taken out or skipped, here or before these lines. */
  public long records() {
    return records;
  }

  /** The line's first byte that is no blank, or {@link #BLANK}. */
  public int initial() {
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
    return at + Long.BYTES <= buffer.length ? ByteWords.at(buffer, at) : 0;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  public Place place() {
    return Place.ofFile(name);
  }

  /** An error of the text as a whole. */
  public InputException fileError(String form, Object... parts) {
    return place().error(form, parts);
  }

  /** Moves to the next line, if all of it is in the buffer. */
  private boolean findLine() {
    if (next >= filled || position() >= stop) {
      return false;
    }
    int at =
        quotedBy == null
            ? LineBreaks.find(buffer, next, filled)
            : quotedBy.endOfRow(buffer, next, filled, exhausted);
    if (at - next > LONGEST_LINE) {
      String form = "this line is longer than %s bytes. Is this a graph, with an arc on each line?";
      throw place().at(nextNumber).error(form, LONGEST_LINE);
    }
    if (!exhausted && at >= filled - 1) {
      return false; // The line may go on, or an LF may follow its CR.
    }
    start = next;
    end = at;
    next = afterBreak(at);
    number = nextNumber++;
    if (quotedBy != null) {
      for (int inner = LineBreaks.find(buffer, start, end);
          inner < end;
          inner = LineBreaks.find(buffer, afterBreak(inner), end)) {
        nextNumber++;
      }
    }
    return true;
  }

  private int afterBreak(int at) {
    boolean pair = at + 1 < filled && buffer[at] == '\r' && buffer[at + 1] == '\n';
    return Math.min(filled, at + (pair ? 2 : 1));
  }

  /** Passes the lines that end before the buffer's last byte, and only counts them. */
  private void passWholeLines() {
    int last = filled - 2; // A CR in the last byte might have an LF to come.
    while (last >= next && !LineBreaks.isBreak(buffer[last])) {
      last--;
    }
    if (last >= next) {
      nextNumber += LineBreaks.count(buffer, next, afterBreak(last));
      next = afterBreak(last);
    }
  }

  /** Moves the unfinished line to the front, and reads on behind it. */
  private void refill() throws IOException {
    System.arraycopy(buffer, next, buffer, 0, filled - next);
    base += next;
    filled -= next;
    next = 0;
    if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.min(2 * filled, LONGEST_LINE + 2));
    }
    filled += source.readNBytes(buffer, filled, buffer.length - filled);
    exhausted = filled < buffer.length;
  }
}
