package org.stepwave.internal.advice;

import static org.stepwave.graph.InputException.Kind.OUT_OF_MEMORY;
import static org.stepwave.graph.InputException.Kind.TOO_LARGE;

import java.util.Locale;
import org.stepwave.graph.InputException;

/** Refuses a graph that cannot fit before any time is spent on it. */
public final class Capacity {
  /** The most vertices, and the most arcs: a little under the longest array a JVM allocates. */
  public static final int MAX_COUNT = Integer.MAX_VALUE - 32;

  private static final long MEGABYTE = 1 << 20;

  /**
   * The heap that reading an arc takes: in the graph, in the list that it waits in, and as slack
   * for the garbage collector.
   */
  private static final long BYTES_TO_READ_AN_ARC = 32;

  private Capacity() {}

  /** Returns {@code count}, if a graph can have that many of {@code what}. */
  public static int checkedCount(long count, String what) {
    if (count > MAX_COUNT) {
      throw error(
          TOO_LARGE, "%,d %s are too many: a graph holds at most %,d.", count, what, MAX_COUNT);
    }
    return (int) count;
  }

  /** Throws unless the heap can hold a graph of this size, and one distance for each vertex. */
  public static void require(long vertices, long arcs) {
    checkedCount(vertices, "vertices");
    checkedCount(arcs, "arcs");
    long bytes = (Integer.BYTES + Long.BYTES) * vertices + Long.BYTES * arcs;
    if (bytes > Runtime.getRuntime().maxMemory()) {
      String form = "%,d vertices and %,d arcs need at least %,d MB. %s";
      throw error(OUT_OF_MEMORY, form, vertices, arcs, bytes / MEGABYTE, advice(2 * bytes));
    }
  }

  /** The error for a heap that ran out while about this many arcs, or an unknown 0, were read. */
  public static InputException exhausted(long arcs) {
    long bytes = Math.max(BYTES_TO_READ_AN_ARC * arcs, 2 * Runtime.getRuntime().maxMemory());
    String form = "the heap is too small to read this graph: allow about %,d MB. %s";
    return error(OUT_OF_MEMORY, form, bytes / MEGABYTE, advice(bytes));
  }

  /** What to tell a user when the heap has run out. */
  public static String outOfMemory() {
    return "There is not enough memory for this graph. "
        + advice(2 * Runtime.getRuntime().maxMemory());
  }

  /** Says how large the heap is, and how to raise it to {@code bytes}. */
  private static String advice(long bytes) {
    return String.format(
        Locale.ROOT,
        "The heap is limited to %,d MB: raise it with Java's -Xmx, as in STEPWAVE_JAVA_OPTS=-Xmx%dg.",
        Runtime.getRuntime().maxMemory() / MEGABYTE,
        (bytes >> 30) + 1);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not worth a dependency.
  private static InputException error(InputException.Kind kind, String form, Object... values) {
    return new Refusal(kind, String.format(Locale.ROOT, form, values));
  }
}
