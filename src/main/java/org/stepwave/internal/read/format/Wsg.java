package org.stepwave.internal.read.format;

import static org.stepwave.internal.advice.Setting.FORMAT;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.UnaryOperator;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.read.text.Input;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.ArcIds;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Direction;
import org.stepwave.internal.store.Imbalance;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.store.build.ArcBatch;
import org.stepwave.internal.store.build.ArcList;
import org.stepwave.internal.store.build.Numbering;

/**
 * The GAP benchmark suite's binary format, which is a CSR graph as it lies in memory.
 *
 * <p>Little-endian: one byte that is 1 if directed, int64 arcs, int64 vertices, n + 1 int64
 * offsets, and an int32 head and int32 weight for each arc. A directed file repeats both arrays for
 * the reversed graph, which is checked for its length and not kept.
 */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here comes from ByteBuffer.allocate.
public final class Wsg {
  private static final int HEADER_BYTES = 1 + 2 * Long.BYTES;

  private final Input input;
  private final ByteBuffer buffer = newBuffer().limit(0);
  private final boolean directed;
  private final long arcCount;
  private final int vertexCount;

  /** A search relies on an undirected graph's arcs being paired, so the header is not trusted. */
  private long imbalance;

  /** Reads the header. */
  public Wsg(Input input) throws IOException {
    this.input = input;
    if (!input.startsAsWsg()) {
      throw input.error("this does not start as a .wsg file does. Name another with %s.", FORMAT);
    }
    directed = input.bytes().read() == 1;
    arcCount = readLong();
    vertexCount = Capacity.checkedCount(readLong(), "vertices");
    if (input.isSeekable() && length() > input.storedSize()) {
      String hint = "Was it cut short, or is it an unweighted .sg file?";
      throw input.error(
          "it declares %s vertices and %s arcs, which take %s bytes, and it is shorter. %s",
          vertexCount, arcCount, length(), hint);
    }
  }

  /** Writes the vertices as 0 to n − 1, in the graph's order. */
  public static void write(Csr graph, OutputStream out) throws IOException {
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
    for (Csr side :
        graph.isUndirected()
            ? List.of(graph)
            : List.of(graph, graph.withArcIds(ArcIds.DECLINED).reversed())) {
      for (int v = 0; v <= side.vertexCount(); v++) {
        writeLong(side.firstArc(v), buffer, out);
      }
      for (int arc = 0; arc < side.arcCount(); arc++) {
        writeLong(side.arcWord(arc), buffer, out);
      }
    }
    out.write(buffer.array(), 0, buffer.position());
  }

  public VertexIds vertices() {
    return VertexIds.range(0, vertexCount);
  }

  /** Completes what {@link #direction} knows, where other shares were read elsewhere. */
  public void combine(UnaryOperator<long[]> sum) {
    imbalance = sum.apply(new long[] {imbalance})[0];
  }

  /** What the arcs show. If they are not paired, each is taken as it stands, as GAP takes it. */
  public Direction direction() {
    return directed || imbalance != 0 ? Direction.DIRECTED : Direction.PAIRED;
  }

  public Csr read() throws IOException {
    Capacity.require(vertexCount, arcCount);
    if (!input.isSeekable()) {
      // Nothing vouches for the header's counts, so memory is taken only as the bytes come.
      ArcList arcs = new ArcList();
      readShare(0, 1, arcs);
      return arcs.toGraph(Numbering.dense(vertices()), direction(), false)
          .withArcIds(ArcIds.inOrder((int) arcCount));
    }
    int[] offsets = new int[vertexCount + 1];
    for (int v = 0; v <= vertexCount; v++) {
      offsets[v] = (int) readOffset(v, v == 0 ? 0 : offsets[v - 1]);
    }
    ArcArray arcs = new ArcArray((int) arcCount, true);
    for (int v = 0; v < vertexCount; v++) {
      for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        long word = readArc(v, arc);
        arcs.set(arc, (int) word, word >> 32);
      }
    }
    requireTheEnd();
    return Csr.adopt(
        vertices(), WeightType.INTEGER, direction() == Direction.PAIRED, offsets, arcs);
  }

  /** Adds the arcs that leave one of several equal ranges of vertices, and skips all else. */
  public void readShare(int share, int shares, ArcList arcs) throws IOException {
    int from = (int) ((long) vertexCount * share / shares);
    int to = (int) ((long) vertexCount * (share + 1) / shares);
    skipLongs(from);
    LongArrayList offsets = new LongArrayList();
    for (int v = from; v <= to; v++) {
      offsets.add(readOffset(v, v == from ? 0 : offsets.getLong(v - from - 1)));
    }
    skipLongs(vertexCount - to + offsets.getLong(0));
    ArcBatch batch = new ArcBatch();
    for (int v = from; v < to; v++) {
      for (long arc = offsets.getLong(v - from); arc < offsets.getLong(v - from + 1); arc++) {
        long word = readArc(v, arc);
        int head = (int) word;
        batch.spillingInto(arcs).between(v, head).weigh(word >> 32);
      }
    }
    arcs.add(batch.drain());
    if (share == shares - 1) {
      requireTheEnd();
    }
  }

  private long length() {
    return HEADER_BYTES + Long.BYTES * (vertexCount + 1L + arcCount) * (directed ? 2 : 1);
  }

  private void requireTheEnd() throws IOException {
    skipLongs(directed ? vertexCount + 1L + arcCount : 0);
    if (buffer.hasRemaining() || input.bytes().read() >= 0) {
      throw input.error(
          "it goes on after the %s bytes that its header accounts for. Are its ids or weights of 64 bits?",
          length());
    }
  }

  private long readOffset(int vertex, long previous) throws IOException {
    long offset = readLong();
    if (offset < (vertex == vertexCount ? arcCount : previous)
        || offset > (vertex == 0 ? 0 : arcCount)) {
      throw input.error(
          "the offset %s of vertex %s is out of order. The file is damaged.", offset, vertex);
    }
    return offset;
  }

  private long readArc(int tail, long arc) throws IOException {
    long word = readLong();
    int head = (int) word;
    if (head < 0 || head >= vertexCount) {
      throw input.error(
          "arc %s leads to vertex %s, and there are %s. The file is damaged.",
          arc, head, vertexCount);
    }
    imbalance += directed ? 0 : Imbalance.of(tail, head, word >> 32);
    return word;
  }

  private void skipLongs(long count) throws IOException {
    if (!input.isSeekable()) {
      for (long i = 0; i < count; i++) {
        readLong();
      }
      return;
    }
    int buffered = (int) Math.min(buffer.remaining(), count * Long.BYTES);
    buffer.position(buffer.position() + buffered);
    input.bytes().skipNBytes(count * Long.BYTES - buffered);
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
    return ByteBuffer.allocate(WholeFile.BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  }
}
