package org.stepwave.internal.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.Graphs;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.text.ReadProgress;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.VertexIds;

/** Reads, generates and writes graphs, and hands their ids to and from Python. */
public final class NamedGraphs {
  /** No UTF-8 text holds this byte. */
  private static final int END_OF_NAME = 0xFF;

  private NamedGraphs() {}

  public static @Nullable Object read(
      String file, ReadSettings options, @Nullable LatestProgress progress) throws Exception {
    ReadProgress reading =
        (bytes, total) -> {
          if (total > 0) {
            LatestProgress.orSilent(progress).report("reading", bytes, total);
          }
        };
    return Calls.run(() -> GraphFile.read(Path.of(file), options, reading));
  }

  public static @Nullable Object generate(String specification) throws Exception {
    return Calls.run(() -> Graphs.generate(specification));
  }

  public static @Nullable Object reverse(Csr graph) throws Exception {
    return Calls.run(graph::reversed);
  }

  /** Writes a graph whose ids are these numbers. */
  public static @Nullable Object write(Csr graph, NumpyArray numbers, String file)
      throws Exception {
    long[] ids = LongStream.range(0, numbers.size()).map(numbers::integer).toArray();
    return write(graph.withIds(VertexIds.integers(ids)), file);
  }

  /** Writes a graph whose ids are these names, which are laid out as {@link #names} gives them. */
  public static @Nullable Object write(Csr graph, byte[] names, String file) throws Exception {
    return write(graph.withIds(VertexIds.texts(split(names))), file);
  }

  static List<String> split(byte[] texts) {
    List<String> all = new ArrayList<>();
    for (int end = 0, start = 0; end < texts.length; end++) {
      if (texts[end] == (byte) END_OF_NAME) {
        all.add(new String(texts, start, end - start, UTF_8));
        start = end + 1;
      }
    }
    return all;
  }

  /** Writes a graph with the ids that it has. */
  public static @Nullable Object write(Csr graph, String file) throws Exception {
    return Calls.perform(() -> Graphs.write(graph, Path.of(file)));
  }

  /** Fills an array with the ids, or returns false if they are text. */
  public static boolean copyNumbers(Csr graph, NumpyArray ids) {
    VertexIds own = graph.ids();
    for (int v = 0; own.areIntegers() && v < own.size(); v++) {
      ids.setInteger(
          v, own instanceof VertexIds.Numeric all ? all.number(v) : Long.parseLong(own.id(v)));
    }
    return own.areIntegers();
  }

  /** The ids in UTF-8, each followed by the byte 0xFF. */
  public static byte[] names(Csr graph) {
    ByteArrayOutputStream names = new ByteArrayOutputStream();
    for (int v = 0; v < graph.vertexCount(); v++) {
      names.writeBytes(graph.id(v).getBytes(UTF_8));
      names.write(END_OF_NAME);
    }
    return names.toByteArray();
  }
}
