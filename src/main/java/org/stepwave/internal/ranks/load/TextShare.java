package org.stepwave.internal.ranks.load;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.table.Totals;
import org.stepwave.internal.read.text.Body;
import org.stepwave.internal.read.text.BodyParser;
import org.stepwave.internal.read.text.Input;
import org.stepwave.internal.read.text.Lines;
import org.stepwave.internal.store.build.ArcList;

/**
 * One rank's lines of a text: those that start in its share of the bytes after the header.
 *
 * <p>Where the file allows, the rank seeks its share, and counts its lines so that the ranks after
 * it know their own lines' numbers. Otherwise it goes through the text before its share too.
 */
final class TextShare {
  private final Path path;
  private final ReadSettings settings;
  private final Communicator world;
  private final HeaderReader headerReader;
  private final Body body;
  private final boolean seekable;
  private final long bodyStart;
  private final long firstLine;
  private final long from;
  private final long to;

  TextShare(
      Path path, ReadSettings settings, Input input, HeaderReader headerReader, Communicator world)
      throws IOException {
    this.path = path;
    this.settings = settings;
    this.world = world;
    this.headerReader = headerReader;
    Lines lines = new Lines(input);
    body = headerReader.read(lines, input);
    seekable = input.isSeekable() && !lines.allowsQuotedBreaks();
    bodyStart = lines.position();
    firstLine = lines.nextNumber();
    if (!seekable) {
      lines.skipTo(Long.MAX_VALUE, body::isRecord);
    }
    long length = (seekable ? input.storedSize() : lines.position()) - bodyStart;
    from = bodyStart + length * world.rank() / world.size();
    to = bodyStart + length * (world.rank() + 1) / world.size();
  }

  Body body() {
    return body;
  }

  /**
   * The number of lines and of records in this share. Both are 0 if the file is not seekable, since
   * later ranks then count for themselves.
   */
  private long[] count() {
    if (!seekable) {
      return new long[2];
    }
    try {
      return Input.read(
          path,
          settings,
          input -> {
            Lines lines = seek(input, 0, 0);
            lines.skipTo(to, body::isRecord);
            return new long[] {lines.nextNumber(), lines.records()};
          });
    } catch (InputException e) {
      return new long[2]; // Parsing meets the same fault, and by then knows its line.
    }
  }

  /** Collective: adds this share's arcs to a list. */
  Totals parse(ArcList arcs) {
    long[] counts = world.allGather(count());
    long linesBefore = IntStream.range(0, world.rank()).mapToLong(rank -> counts[2 * rank]).sum();
    long recordsBefore =
        IntStream.range(0, world.rank()).mapToLong(rank -> counts[2 * rank + 1]).sum();
    return Input.read(
        path,
        settings,
        input -> {
          Lines lines =
              seekable ? seek(input, firstLine + linesBefore, recordsBefore) : walk(input);
          lines.stopAt(to);
          return BodyParser.parse(lines, body, arcs);
        });
  }

  private Lines seek(Input input, long lineNumber, long records) throws IOException {
    Lines lines = new Lines(input, from == bodyStart ? from : from - 1);
    if (from > bodyStart) {
      lines.advance(); // The rest of the line that the byte before this share belongs to.
    }
    lines.continueFrom(lineNumber, records);
    return lines;
  }

  private Lines walk(Input input) throws IOException {
    Lines lines = new Lines(input);
    headerReader.read(lines, input);
    lines.skipTo(from, body::isRecord);
    return lines;
  }

  interface HeaderReader {
    Body read(Lines lines, Input input) throws IOException;
  }
}
