package org.stepwave.internal.store.build;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.store.ArcBlock;
import org.stepwave.internal.store.ArcIds;
import org.stepwave.internal.store.ArcSink;
import org.stepwave.internal.store.Assembler;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Direction;
import org.stepwave.internal.store.WeightType;

/**
 * The arcs of a graph whose vertices are not yet numbered, batch by batch.
 *
 * <p>If all ids are numbers, the vertices will be in ascending order of id. Otherwise they will be
 * in order of first appearance, a tail before its head.
 */
public final class ArcList {
  /**
   * Integer ids are numbered with a bitmap if that takes at most so many bits for each arc. It is
   * faster than a hash table, and grows with the largest id.
   */
  private static final int ID_BITS_PER_ARC = 8;

  /** The bits that it may take beyond that, so that small graphs have it too. */
  private static final int ID_BITS_ALWAYS_AFFORDED = 1 << 16;

  private final List<PackedArcs> blocks = new ArrayList<>();
  private WeightType type = WeightType.INTEGER;
  private long size;
  private long maxEnd;

  /** While the ids are small numbers, this is null and the ends are the ids themselves. */
  private @Nullable IdIndex index;

  public void add(PackedArcs arcs) {
    blocks.add(index == null && arcs.hasSmallIds() ? arcs : arcs.indexedBy(index()));
    size += arcs.arcCount();
    maxEnd = Math.max(maxEnd, arcs.maxEnd());
    type = arcs.type() == WeightType.REAL ? WeightType.REAL : type;
  }

  /** The number of arcs. */
  public long size() {
    return size;
  }

  public WeightType weightType() {
    return type;
  }

  public boolean hasNames() {
    return index != null && index.hasNames();
  }

  /** The ids so far that are not numbers, each once. */
  public Stream<String> names() {
    return index == null ? Stream.empty() : index.names();
  }

  /**
   * Changes each id to what a function gives. The arcs at an id that it gives null for are dropped.
   */
  public void changeIds(Function<String, @Nullable String> change) {
    @Nullable String[] ids = Arrays.stream(index().inOrder()).map(change).toArray(String[]::new);
    Deque<PackedArcs> waiting = new ArrayDeque<>(blocks);
    blocks.clear();
    index = null;
    size = 0;
    maxEnd = 0;
    type = WeightType.INTEGER;
    while (!waiting.isEmpty()) {
      add(waiting.remove().between(ids));
    }
  }

  /** Numbers the ids that have appeared so far. */
  public Numbering number() {
    if (index == null && maxEnd < ID_BITS_PER_ARC * size + ID_BITS_ALWAYS_AFFORDED) {
      return IdBitmap.number(blocks, (int) maxEnd);
    }
    return hasNames() ? numberAsNames() : index().asNumbers();
  }

  /** Numbers the ids in order of first appearance, even if all of them are numbers. */
  public Numbering numberAsNames() {
    return index().asNames();
  }

  /** Goes through the arcs in order, with labels of a type that is real if this list's is. */
  public void forEach(Numbering numbering, WeightType wanted, ArcSink sink) {
    forEachWithId(numbering, wanted, (tail, head, weight, id) -> sink.arc(tail, head, weight));
  }

  /** The same, with each arc's id among the rows of this list. */
  public void forEachWithId(Numbering numbering, WeightType wanted, IdSink sink) {
    ArcBlock block = new ArcBlock();
    int rowsBefore = 0;
    for (PackedArcs packed : blocks) {
      packed.unpack(numbering.vertices(), wanted, rowsBefore, block);
      rowsBefore += packed.rows().count();
      for (int i = 0; i < block.size; i++) {
        int code = block.codes[i];
        sink.arc(block.tails[i], block.heads[i], block.weights[i], Math.max(code, ~code));
      }
    }
  }

  /** The number of rows, whether or not they made arcs. */
  public int rowCount() {
    return Capacity.checkedCount(
        blocks.stream().mapToLong(block -> block.rows().count()).sum(), "rows");
  }

  /** Each row's number in one of so many columns that are kept. */
  public double[] column(int index, int width) {
    double[] values = new double[rowCount()];
    int row = 0;
    for (PackedArcs block : blocks) {
      for (int i = 0; i < block.rows().count(); i++) {
        values[row++] = block.rows().cells().getDouble(i * width + index);
      }
    }
    return values;
  }

  /** Builds the graph. The list stays usable. */
  public Csr toGraph(Numbering numbering, Direction direction, boolean keepsArcIds) {
    Capacity.require(numbering.ids().size(), size);
    Csr graph = assemble(blocks, numbering, direction, keepsArcIds);
    if (!keepsArcIds || blocks.stream().allMatch(block -> block.closed().isEmpty())) {
      return graph;
    }
    List<PackedArcs> opened = blocks.stream().map(PackedArcs::opened).toList();
    return graph.asOpenPartOf(assemble(opened, numbering, direction, true));
  }

  private Csr assemble(
      List<PackedArcs> blocks, Numbering numbering, Direction direction, boolean keepsArcIds) {
    int rowCount = keepsArcIds ? rowCount() : ArcIds.DECLINED.rowCount();
    int[] rowsBefore = new int[blocks.size()];
    for (int i = 1; keepsArcIds && i < rowsBefore.length; i++) {
      rowsBefore[i] = rowsBefore[i - 1] + blocks.get(i - 1).rows().count();
    }
    Assembler.Blocks unpacked =
        (number, spare, tailsOnly) ->
            tailsOnly
                ? blocks.get(number).unpackTails(numbering.vertices(), spare)
                : blocks
                    .get(number)
                    .unpack(
                        numbering.vertices(), type, keepsArcIds ? rowsBefore[number] : -1, spare);
    return Assembler.assemble(numbering.ids(), type, direction, rowCount, blocks.size(), unpacked);
  }

  private IdIndex index() {
    if (index == null) {
      IdIndex ids = new IdIndex();
      blocks.replaceAll(block -> block.indexedBy(ids));
      index = ids;
    }
    return index;
  }

  /** Takes arcs as an {@link ArcSink} does, with their ids. */
  public interface IdSink {
    void arc(int tail, int head, long weight, int id);
  }
}
