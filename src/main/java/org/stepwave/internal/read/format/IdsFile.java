package org.stepwave.internal.read.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.zip.CRC32C;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.read.text.DeclaredCount;
import org.stepwave.internal.read.text.Input;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.build.Numbering;

/**
 * The ids that a format cannot hold, in a text beside its file: roads.gr.ids for roads.gr.
 *
 * <pre>
 * # Stepwave's ids, version 1: text
 * # checksum 1c291ca3
 * Aachen
 * Bonn
 * </pre>
 *
 * <p>There is a line for each vertex in order, with Java's escapes for a backslash and a line
 * break. Ids that are "integers" may have a line such as 1..500 for a run. The checksum is the
 * graph file's CRC-32C, so that no other graph of that name gets these ids.
 */
public final class IdsFile {
  private static final String OPENING = "# Stepwave's ids, version 1: ";
  private static final String CHECKSUM = "# checksum ";

  private IdsFile() {}

  /** Where a graph file has its ids, or would have them. */
  public static Path of(Path graph) {
    try {
      return Path.of((Files.isSymbolicLink(graph) ? graph.toRealPath() : graph) + ".ids");
    } catch (IOException danglingLink) {
      return Path.of(graph + ".ids");
    }
  }

  /** The file of ids that Stepwave has written beside a graph's, if it has. */
  public static Optional<Path> beside(Path graph) {
    return Optional.of(of(graph))
        .filter(file -> Files.isRegularFile(graph) && Files.isRegularFile(file))
        .filter(IdsFile::isOurs);
  }

  public static boolean isOurs(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(OPENING.length()), UTF_8).equals(OPENING);
    } catch (IOException e) {
      throw FileErrors.reading(file, FileErrors.describe(e) + ".");
    }
  }

  public static void write(VertexIds ids, long checksum, Writer out) throws IOException {
    out.write(OPENING + (ids.areIntegers() ? "integers\n" : "text\n"));
    out.write(CHECKSUM + Long.toHexString(checksum) + "\n");
    for (int v = 0; v < ids.size(); v++) {
      int first = v;
      while (ids instanceof VertexIds.Numeric all
          && v + 1 < ids.size()
          && all.number(v + 1) == all.number(v) + 1) {
        v++;
      }
      String id = ids.id(first).replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
      out.write(id + (v > first ? ".." + ids.id(v) : "") + "\n");
    }
  }

  /**
   * The numbering with the ids beside a graph's file, in place of the numbers that stand for them.
   *
   * @param isDeclared whether the file declares its vertices. If not, it numbers them from 0
   */
  public static Numbering apply(Path file, Path graph, Numbering numbered, boolean isDeclared) {
    VertexIds own = numbered.ids();
    int count = own.size();
    return Input.read(
        file,
        input -> {
          VertexIds ids =
              read(new BufferedReader(new InputStreamReader(input.bytes(), UTF_8)), graph, count);
          if (ids != null && isDeclared && ids.size() == count) {
            return new Numbering(ids, numbered.vertices());
          }
          if (ids != null
              && !isDeclared
              && own instanceof VertexIds.Numeric numbers
              && (count == 0
                  || (numbers.number(0) >= 0 && numbers.number(count - 1) < ids.size()))) {
            return new Numbering(
                ids, end -> (int) numbers.number(numbered.vertices().applyAsInt(end)));
          }
          throw input.error(
              "these are not the ids of %s as it is now. If only its weights have changed, take out the line with the checksum; if it is another graph, remove this file.",
              graph);
        });
  }

  /** Null if they are broken, or are another file's. */
  private static @Nullable VertexIds read(BufferedReader lines, Path graph, int count)
      throws IOException {
    boolean areText = !lines.readLine().endsWith("integers");
    String line = lines.readLine();
    if (line != null && line.startsWith(CHECKSUM)) {
      long checksum = FileUtils.checksum(graph.toFile(), new CRC32C()).getValue();
      if (!line.equals(CHECKSUM + Long.toHexString(checksum))) {
        return null;
      }
      line = lines.readLine();
    }
    Set<String> names = new LinkedHashSet<>();
    LongArrayList numbers = new LongArrayList();
    try {
      for (; line != null; line = lines.readLine()) {
        if (!areText) {
          String[] run = line.split("\\.\\.", 2);
          LongStream.rangeClosed(Long.parseLong(run[0]), Long.parseLong(run[run.length - 1]))
              .limit((long) count + DeclaredCount.MOST_ISOLATED_VERTICES - numbers.size())
              .forEach(numbers::add);
        } else if (!names.add(line.translateEscapes())) {
          return null;
        }
      }
      return areText
          ? VertexIds.texts(List.copyOf(names))
          : VertexIds.integers(numbers.toLongArray());
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}
