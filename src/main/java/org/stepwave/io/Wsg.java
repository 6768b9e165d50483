package org.stepwave.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.stepwave.graph.ArcArray;
import org.stepwave.graph.ArcSink;
import org.stepwave.graph.Capacity;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.VertexIds;
import org.stepwave.graph.WeightType;

/**
 * The GAP benchmark suite's binary format, which is a CSR graph as it lies in memory.
 *
 * <p>Little-endian: one byte that is 1 if directed, int64 arcs, int64 vertices, n + 1 int64
 * offsets, and an int32 head and int32 weight for each arc. A directed file repeats both arrays for
 * the reversed graph, which is checked for its length and not kept.
 */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here comes from ByteBuffer.allocate.
final class Wsg {
  private static final int HEADER_BYTES = 1 + 2 * Long.BYTES;

  private final Input input;
  private final ByteBuffer buffer = newBuffer().limit(0);
  private final boolean directed;
  private final long arcCount;
  private final long vertexCount;

  /** Reads the header. */
  private Wsg(Input input) throws IOException {
    this.input = input;
    if (!isStart(input.peek(HEADER_BYTES))) {
      throw input.error(
          "this does not start as a .wsg file does. Choose another format with --format.");
    }
    directed = input.bytes().read() == 1;
    arcCount = readLong();
    vertexCount = readLong();
    if (length() > input.sizeLimit()) {
      throw input.error(
          "it declares "
              + vertexCount
              + " vertices and "
              + arcCount
              + " arcs, which take "
              + length()
              + " bytes, and it is shorter. Was it cut short, or is it an unweighted .sg file?");
    }
  }

  /**
   * Whether a file starts as only a .wsg file would: a flag, and two counts whose upper bytes are
   * zero.
   */
  static boolean isStart(byte[] start) {
    if (start.length < HEADER_BYTES) {
      return false;
    }
    ByteBuffer header = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
    return header.get() >>> 1 == 0 && header.getLong() >>> 40 == 0 && header.getLong() >>> 40 == 0;
  }

  static Graph read(Input input, boolean undirected) throws IOException {
    Graph graph = new Wsg(input).read();
    return undirected ? graph.toUndirected() : graph;
  }

  /**
   * Hands the arcs on without keeping them. Of an undirected file's, which come in pairs, only one
   * of each.
   */
  static Outline scan(Input input, ArcSink arcs) throws IOException {
    return new Wsg(input).scan(arcs);
  }

  /** Writes the vertices as 0 to n − 1, in the graph's order. */
  static void write(Graph graph, OutputStream out) throws IOException {
    if (!graph.isNarrow()) {
      throw new InputException(
          "A .wsg file holds only integer weights of 32 bits, and this graph has "
              + graph.summary().describeWeights()
              + ". Write .gr or .wel.");
    }
    ByteBuffer buffer = newBuffer();
    buffer
        .put((byte) (graph.isUndirected() ? 0 : 1))
        .putLong(graph.arcCount())
        .putLong(graph.vertexCount());
    for (Graph side : graph.isUndirected() ? List.of(graph) : List.of(graph, graph.reversed())) {
      for (int v = 0; v <= side.vertexCount(); v++) {
        writeLong(side.firstArc(v), buffer, out);
      }
      for (int arc = 0; arc < side.arcCount(); arc++) {
        writeLong(side.arcWord(arc), buffer, out);
      }
    }
    out.write(buffer.array(), 0, buffer.position());
  }

  private Graph read() throws IOException {
    Capacity.require(vertexCount, arcCount);
    int[] offsets = readOffsets();
    ArcArray arcs = new ArcArray((int) arcCount, true);
    for (int arc = 0; arc < arcCount; arc++) {
      long word = readArc(arc);
      arcs.set(arc, (int) word, word >> 32);
    }
    readToTheEnd();
    return Graph.adopt(
        VertexIds.range(0, (int) vertexCount), WeightType.INTEGER, !directed, offsets, arcs);
  }

  private Outline scan(ArcSink arcs) throws IOException {
    Capacity.require(vertexCount, 0);
    Capacity.checkedCount(arcCount, "arcs");
    int[] offsets = readOffsets();
    for (int tail = 0; tail < vertexCount; tail++) {
      for (int arc = offsets[tail]; arc < offsets[tail + 1]; arc++) {
        long word = readArc(arc);
        if (directed || tail <= (int) word) {
          arcs.add(tail, (int) word, word >> 32);
        }
      }
    }
    readToTheEnd();
    return Outline.numbered(0, (int) vertexCount, !directed);
  }

  private long length() {
    return HEADER_BYTES + Long.BYTES * (vertexCount + 1 + arcCount) * (directed ? 2 : 1);
  }

  private void readToTheEnd() throws IOException {
    for (long word = 0; directed && word < vertexCount + 1 + arcCount; word++) {
      readLong();
    }
    if (buffer.hasRemaining() || input.bytes().read() >= 0) {
      throw input.error(
          "it goes on after the "
              + length()
              + " bytes that its header accounts for. Are its ids or weights of 64 bits?");
    }
  }

  private int[] readOffsets() throws IOException {
    int[] offsets = new int[(int) vertexCount + 1];
    for (int v = 0; v <= vertexCount; v++) {
      long offset = readLong();
      long least = v == vertexCount ? arcCount : v == 0 ? 0 : offsets[v - 1];
      if (offset < least || offset > (v == 0 ? 0 : arcCount)) {
        throw input.error(
            "the offset " + offset + " of vertex " + v + " is out of order. The file is damaged.");
      }
      offsets[v] = (int) offset;
    }
    return offsets;
  }

  private long readArc(int arc) throws IOException {
    long word = readLong();
    int head = (int) word;
    if (head < 0 || head >= vertexCount) {
      throw input.error(
          "arc "
              + arc
              + " leads to vertex "
              + head
              + ", and there are "
              + vertexCount
              + ". The file is damaged.");
    }
    return word;
  }

  private long readLong() throws IOException {
    if (buffer.remaining() < Long.BYTES) {
      buffer.compact();
      int count = input.bytes().readNBytes(buffer.array(), buffer.position(), buffer.remaining());
      buffer.position(buffer.position() + count).flip();
      if (buffer.remaining() < Long.BYTES) {
        throw new EOFException();
      }
    }
    return buffer.getLong();
  }

  private static void writeLong(long value, ByteBuffer buffer, OutputStream out)
      throws IOException {
    if (buffer.remaining() < Long.BYTES) {
      out.write(buffer.array(), 0, buffer.position());
      buffer.clear();
    }
    buffer.putLong(value);
  }

  private static ByteBuffer newBuffer() {
    return ByteBuffer.allocate(Input.BUFFER_SIZE).order(ByteOrder.LITTLE_ENDIAN);
  }
}
