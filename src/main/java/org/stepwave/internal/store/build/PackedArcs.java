package org.stepwave.internal.store.build;

import java.util.BitSet;
import java.util.OptionalLong;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.store.ArcBlock;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.WeightType;

/**
 * A batch of arcs that waits for the rest of its graph. Its columns are bit-packed, so it takes
 * about as much memory as it will in the graph, though it holds the tails too.
 *
 * @param absent the entries that are no arcs, though their ends are vertices
 * @param closed those of the absent entries that new weights can open
 * @param index what the ends stand for, or null if they are the ids themselves
 */
public record PackedArcs(
    int size,
    PackedLongs tails,
    PackedLongs heads,
    PackedLongs weights,
    WeightType type,
    BitSet absent,
    BitSet closed,
    PackedRows rows,
    @Nullable IdIndex index) {

  int arcCount() {
    return size - absent.cardinality();
  }

  /** These arcs and the closed ones, which weigh nothing. */
  PackedArcs opened() {
    BitSet omitted = (BitSet) absent.clone();
    omitted.andNot(closed);
    return new PackedArcs(size, tails, heads, weights, type, omitted, new BitSet(), rows, index);
  }

  /** Whether the ends are the ids themselves, and could be indexes of an array. */
  boolean hasSmallIds() {
    return index == null && Math.min(tails.min, heads.min) >= 0 && maxEnd() < Capacity.MAX_COUNT;
  }

  long maxEnd() {
    return Math.max(tails.max, heads.max);
  }

  /** These arcs between the provisional vertices that {@code ids} gives their ends. */
  PackedArcs indexedBy(IdIndex ids) {
    int[] known = index == null ? null : index.addTo(ids);
    long[] from = new long[size];
    long[] to = new long[size];
    for (int i = 0; i < size; i++) {
      from[i] = known == null ? ids.vertex(tails.get(i)) : known[(int) tails.get(i)];
      to[i] = known == null ? ids.vertex(heads.get(i)) : known[(int) heads.get(i)];
    }
    return new PackedArcs(
        size,
        new PackedLongs(from, size),
        new PackedLongs(to, size),
        weights,
        type,
        absent,
        closed,
        rows,
        null);
  }

  /**
   * These arcs between other ids.
   *
   * @param ids the new id for each end, or null to leave out the entries with that end
   */
  PackedArcs between(@Nullable String[] ids) {
    ArcBatch batch = new ArcBatch();
    for (int i = 0; i < size; i++) {
      String tail = ids[(int) tails.get(i)];
      String head = ids[(int) heads.get(i)];
      if (tail == null || head == null) {
        continue;
      }
      OptionalLong from = VertexIds.asNumber(tail);
      OptionalLong to = VertexIds.asNumber(head);
      if (from.isPresent() && to.isPresent()) {
        batch.between(from.getAsLong(), to.getAsLong());
      } else {
        batch.between(tail, head);
      }
      batch.inRow(rows.rowOf(i), rows.isWayBack(i));
      if (closed.get(i)) {
        batch.close();
      } else if (absent.get(i)) {
        batch.omit();
      } else {
        batch.weigh(type, weights.get(i));
      }
    }
    return batch.drain(rows.count(), rows.cells());
  }

  /**
   * Fills a block with the arcs' final vertices, and with labels of the whole graph's type.
   *
   * @param rowsBefore the rows in earlier batches, or a negative number if no codes are wanted
   */
  ArcBlock unpack(IntUnaryOperator vertices, WeightType wanted, int rowsBefore, ArcBlock block) {
    unpackEnds(tails, vertices, block.resize(size).tails);
    unpackEnds(heads, vertices, block.heads);
    weights.unpack(block.weights, size);
    for (int i = 0; type != wanted && i < size; i++) {
      block.weights[i] = wanted.floor((double) block.weights[i]);
    }
    for (int i = 0; rowsBefore >= 0 && i < size; i++) {
      block.codes[i] = rows.codeOf(i, rowsBefore);
    }
    block.narrow = isNarrow();
    if (!absent.isEmpty()) {
      dropAbsent(block);
    }
    return block;
  }

  /** As {@link #unpack}, for a caller that will look at neither the heads nor the weights. */
  ArcBlock unpackTails(IntUnaryOperator vertices, ArcBlock block) {
    unpackEnds(tails, vertices, block.resize(size).tails);
    if (!absent.isEmpty()) {
      dropAbsent(block);
    }
    block.narrow = isNarrow();
    return block;
  }

  private boolean isNarrow() {
    return weights.min == (int) weights.min && weights.max == (int) weights.max;
  }

  private void unpackEnds(PackedLongs ends, IntUnaryOperator vertices, int[] into) {
    for (int i = 0; i < size; i++) {
      into[i] = vertices.applyAsInt((int) ends.get(i));
    }
  }

  private void dropAbsent(ArcBlock block) {
    block.size = 0;
    for (int i = absent.nextClearBit(0); i < size; i = absent.nextClearBit(i + 1)) {
      block.add(block.tails[i], block.heads[i], block.weights[i], block.codes[i]);
    }
  }
}
