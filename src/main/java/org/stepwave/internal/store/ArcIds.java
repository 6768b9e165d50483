package org.stepwave.internal.store;

import org.stepwave.graph.InputException;
import org.stepwave.internal.file.ArrayQueue;

/**
 * For each of a graph's arcs, the <em>row</em> of the user's input that it came from. The row's
 * place, counted from 0, is the arc's id.
 *
 * <p>An arc has one int, its <em>code</em>. That is its id or, if the arc is its row's way back,
 * the complement of that.
 */
public final class ArcIds {
  /** For a graph that was loaded without them. */
  public static final ArcIds DECLINED = new ArcIds(-1, new int[0]);

  private final int rowCount;

  /** Empty if each arc's id is its number. */
  private final int[] codes;

  /** The caller must not touch the array again. */
  public ArcIds(int rowCount, int[] codes) {
    this.rowCount = rowCount;
    this.codes = codes;
  }

  /** For arcs that were given in the order in which the graph has them. They take no memory. */
  public static ArcIds inOrder(int arcCount) {
    return new ArcIds(arcCount, new int[0]);
  }

  static ArcIds load(ArrayQueue saved) {
    int rowCount = saved.takeCount();
    int[] codes = saved.takeInts();
    return rowCount < 0 ? DECLINED : new ArcIds(rowCount, codes);
  }

  void saveTo(ArrayQueue out) {
    out.putNumber(rowCount).putInts(codes);
  }

  public boolean areKept() {
    return rowCount >= 0;
  }

  /** Returns these, unless they were declined. */
  public ArcIds require() {
    if (!areKept()) {
      throw new InputException(
          "This graph was loaded without arc ids. Load it again, and do not decline them.");
    }
    return this;
  }

  /**
   * The number of rows, of which some may have made no arc. It is negative if they were declined.
   */
  public int rowCount() {
    return rowCount;
  }

  public int id(int arc) {
    int code = code(arc);
    return code < 0 ? ~code : code;
  }

  public boolean isWayBack(int arc) {
    return code(arc) < 0;
  }

  public int code(int arc) {
    return codes.length == 0 ? arc : codes[arc];
  }

  /** Refuses an array that should have a value for each row. */
  public void checkLength(int length, String what) {
    if (length != require().rowCount) {
      throw new InputException(
          "%s must have a number for each of the %s arc ids, and not %s numbers. An arc's id is its place in the input, and both directions of a two-way row have the same."
              .formatted(what, rowCount, length));
    }
  }
}
