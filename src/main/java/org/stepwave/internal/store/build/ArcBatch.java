package org.stepwave.internal.store.build;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.store.ArcBlock;
import org.stepwave.internal.store.WeightType;

/**
 * A few thousand arcs between users' ids, as one thread collects them: first an arc's ends, and
 * then its weight. One real weight makes all of them real. An arc belongs to the last row of the
 * input that was {@linkplain #nextRow started}, which gives it its id.
 */
public final class ArcBatch {
  private long[] tails;
  private long[] heads;
  private long[] weights;

  /** See {@link PackedRows}. */
  private long[] places;

  private int rowCount;
  private DoubleArrayList cells = new DoubleArrayList();
  private int size;
  private WeightType type = WeightType.INTEGER;
  private BitSet absent = new BitSet();
  private BitSet closed = new BitSet();

  /** Until an id is a name, this is null and the ends are the ids themselves. */
  private @Nullable IdIndex index;

  public ArcBatch() {
    this(new long[16], new long[16], new long[16], new long[16]);
  }

  private ArcBatch(long[] tails, long[] heads, long[] weights, long[] places) {
    this.places = places;
    this.tails = tails;
    this.heads = heads;
    this.weights = weights;
  }

  /**
   * An empty batch that reuses this one's arrays. Each thread makes its own, so that no two threads
   * write fields in one cache line.
   */
  public ArcBatch successor() {
    return new ArcBatch(tails, heads, weights, places);
  }

  /** Starts a row of the input, which may come to have no arc, one or two. */
  public ArcBatch nextRow() {
    rowCount++;
    return this;
  }

  /** Adds the row's number in the next of the columns that are kept. */
  public void addCell(double value) {
    cells.add(value);
  }

  /** Says that the arc that was just started is its row's way back. */
  public ArcBatch asWayBack() {
    return inRow(rowCount - 1, true);
  }

  ArcBatch inRow(int row, boolean isWayBack) {
    places[size] = 2L * (row - size) + (isWayBack ? 1 : 0);
    return this;
  }

  /** Starts an arc. */
  public ArcBatch between(long tail, long head) {
    return index == null ? start(tail, head) : start(index.vertex(tail), index.vertex(head));
  }

  /** Starts an arc. */
  public ArcBatch between(String tail, String head) {
    IdIndex ids = index == null ? startIndex() : index;
    return start(ids.vertex(tail), ids.vertex(head));
  }

  /** Finishes an arc. */
  public void weigh(long weight) {
    weights[size++] = type.labelOf(weight);
  }

  /** Finishes an arc. A graph's weights must be finite. */
  public void weigh(double weight) {
    if (type == WeightType.INTEGER) {
      type = WeightType.REAL;
      for (int i = 0; i < size; i++) {
        weights[i] = type.floor((double) weights[i]);
      }
    }
    weights[size++] = type.floor(weight);
  }

  /** Finishes an arc with a label of some type. */
  public void weigh(WeightType of, long label) {
    if (of == WeightType.REAL) {
      weigh(of.toDouble(label));
    } else {
      weigh(label);
    }
  }

  /** Finishes an arc as no arc. Its ends are vertices all the same. */
  public void omit() {
    absent.set(size);
    weigh(0);
  }

  /** Finishes an arc as a closed road: no arc now, but one that new weights can open. */
  public void close() {
    closed.set(size);
    omit();
  }

  /** Starts an arc with the same ends as the last. */
  public ArcBatch again() {
    return start(tails[size - 1], heads[size - 1]);
  }

  /** Adds the reverse of the last arc, with the same weight or with the opposite one. */
  public void addReverse(boolean opposite) {
    int last = size - 1;
    start(heads[last], tails[last]).asWayBack();
    if (closed.get(last)) {
      close();
    } else if (absent.get(last)) {
      omit();
    } else if (type == WeightType.REAL) {
      weigh(type.toDouble(weights[last]) * (opposite ? -1 : 1));
    } else {
      weigh(opposite ? Math.negateExact(weights[last]) : weights[last]);
    }
  }

  /** Drains this batch into a list if it has grown large, and returns it for the next arc. */
  public ArcBatch spillingInto(ArcList list) {
    if (size >= ArcBlock.ARCS_IN_A_BLOCK) {
      list.add(drain());
    }
    return this;
  }

  /** Takes the arcs out, which leaves this batch empty. */
  public PackedArcs drain() {
    cells.trim();
    return drain(rowCount, cells);
  }

  PackedArcs drain(int count, DoubleList rowCells) {
    PackedRows rows = new PackedRows(count, pack(places), rowCells);
    PackedArcs packed =
        new PackedArcs(
            size, pack(tails), pack(heads), pack(weights), type, absent, closed, rows, index);
    size = 0;
    rowCount = 0;
    cells = new DoubleArrayList();
    type = WeightType.INTEGER;
    absent = new BitSet();
    closed = new BitSet();
    index = null;
    return packed;
  }

  private ArcBatch start(long tail, long head) {
    if (size == tails.length) {
      tails = Arrays.copyOf(tails, 2 * size);
      heads = Arrays.copyOf(heads, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
      places = Arrays.copyOf(places, 2 * size);
    }
    tails[size] = tail;
    heads[size] = head;
    return inRow(rowCount - 1, false);
  }

  private IdIndex startIndex() {
    IdIndex ids = new IdIndex();
    for (int i = 0; i < size; i++) {
      tails[i] = ids.vertex(tails[i]);
      heads[i] = ids.vertex(heads[i]);
    }
    index = ids;
    return ids;
  }

  private PackedLongs pack(long[] column) {
    return new PackedLongs(column, size);
  }
}
