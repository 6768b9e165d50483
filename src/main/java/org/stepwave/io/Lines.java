package org.stepwave.io;

import java.io.IOException;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.stepwave.graph.InputException;

/** Finds the lines of a text, straight in its bytes. A line ends with LF, CRLF or a bare CR. */
final class Lines {
  private static final int LONGEST_LINE = 1 << 20;

  private final Input input;
  private final byte[] buffer = new byte[LONGEST_LINE + 1];
  private int filled;
  private int start;
  private int end;
  private int next;
  private long number;
  private boolean afterReturn;

  Lines(Input input) throws IOException {
    this.input = input;
    byte[] opening = input.peek(Input.BUFFER_SIZE);
    String mark = HexFormat.of().formatHex(opening, 0, Math.min(3, opening.length));
    if (mark.startsWith("fffe") || mark.startsWith("feff")) {
      throw input.error("this text is UTF-16. Save it as UTF-8.");
    }
    if (IntStream.range(0, opening.length).anyMatch(i -> opening[i] == 0)) {
      throw input.error(
          "this is not UTF-8 text: it has zero bytes. If it is a binary graph, give --format wsg.");
    }
    input.bytes().skipNBytes(mark.equals("efbbbf") ? 3 : 0);
  }

  /** Moves to the next line, if there is one. */
  boolean advance() throws IOException {
    start = next;
    if (afterReturn && (start < filled || refill()) && buffer[start] == '\n') {
      start++;
    }
    number++;
    for (int length = 0; start + length < filled || refill(); length++) {
      byte last = buffer[start + length];
      if (last == '\n' || last == '\r') {
        afterReturn = last == '\r';
        end = start + length;
        next = end + 1;
        return true;
      }
    }
    end = filled;
    next = filled;
    return start < end;
  }

  /** The bytes that hold the line, from {@link #start} to {@link #end}. */
  byte[] bytes() {
    return buffer;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  InputException error(String message) {
    return new InputException(input.name() + ":" + number + ": " + message);
  }

  /** Moves the unfinished line to the front, and reads on behind it. */
  private boolean refill() throws IOException {
    System.arraycopy(buffer, start, buffer, 0, filled - start);
    filled -= start;
    start = 0;
    if (filled == buffer.length) {
      throw error(
          "this line is longer than "
              + LONGEST_LINE
              + " bytes. Is this a graph, with an arc on each line?");
    }
    int count = input.bytes().read(buffer, filled, buffer.length - filled);
    filled += Math.max(0, count);
    return count > 0;
  }
}
