package org.stepwave.internal.read.text;

import org.stepwave.internal.advice.Capacity;

/**
 * A count in a header, which is checked and never trusted.
 *
 * @param lines the text that the header belongs to
 * @param things what is counted, such as "arcs"
 * @param line what a message calls the header's line
 */
public record DeclaredCount(Lines lines, long count, String things, String line) {
  /** Each takes memory, and none of the file's bytes. */
  public static final int MOST_ISOLATED_VERTICES = 1 << 26;

  private static final int MOST_VERTICES_PER_ARC = 64;

  /** Reads a number of vertices. */
  public static int vertices(Row row, int field, String what) {
    return (int) row.integer(field, "number of " + what, 0, Capacity.MAX_COUNT);
  }

  /** Refuses the record that has {@code before} others before it, if it is one too many. */
  public void admit(Row row, long before) {
    if (before >= count) {
      throw row.error(
          "there are more %s than the %s declared. Correct the %s.", things, count, line);
    }
  }

  /** Refuses a text that ended too soon. */
  public void requireAll(long seen) {
    if (seen < count) {
      throw lines.fileError("it declares %s %s but has %s. Was it cut short?", count, things, seen);
    }
  }

  /** Refuses a header by which a few bytes would take gigabytes, where this counts the arcs. */
  public void requireEnoughFor(int vertices) {
    if (vertices > MOST_ISOLATED_VERTICES && vertices / MOST_VERTICES_PER_ARC > count) {
      throw lines.fileError(
          "it declares %s vertices for only %s %s. Correct the %s, or give the arcs as an edge list, which has no isolated vertices.",
          vertices, count, things, line);
    }
  }
}
