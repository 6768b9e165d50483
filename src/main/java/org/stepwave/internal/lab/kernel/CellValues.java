package org.stepwave.internal.lab.kernel;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.stepwave.internal.lab.frame.GraphFrames;
import org.stepwave.internal.lab.report.Markdown;
import org.stepwave.internal.lab.report.Png;
import org.stepwave.internal.statistics.Numbers;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.LabelTree;
import org.stepwave.lab.figure.Figure;
import tech.tablesaw.api.Table;

/** How a graph, a tree, a frame or a figure is shown when it is a cell's value. */
public final class CellValues {
  private static final String MARKDOWN = "text/markdown";
  private static final int MOST_ROWS = 10;

  /** A larger graph is drawn only when asked, since that takes seconds and says little. */
  private static final int MOST_TO_DRAW = 20_000;

  private static final AtomicBoolean REGISTERED = new AtomicBoolean();

  private CellValues() {}

  /** Tells the kernel, if there is one. From then on, the reader's warnings go to the cell too. */
  public static void register() {
    if (Kernel.isPresent() && !REGISTERED.getAndSet(true)) {
      CellLog.install();
      Kernel.showAs(Csr.class, MARKDOWN, CellValues::of);
      Kernel.showAs(LabelTree.class, MARKDOWN, CellValues::of);
      Kernel.showAs(
          Table.class, MARKDOWN, frame -> head(frame.first(MOST_ROWS), frame.rowCount(), "rows"));
      Kernel.showAs(
          Figure.class, "image/png", figure -> Base64.getEncoder().encodeToString(png(figure)));
    }
  }

  /** An image as Markdown that holds it. */
  public static String picture(String format, byte[] image) {
    return "![A picture](data:image/"
        + format
        + ";base64,"
        + Base64.getEncoder().encodeToString(image)
        + ")\n";
  }

  static String of(Csr graph) {
    String body =
        isSmall(graph)
            ? picture("png", png(Figure.graph(graph)))
            : head(GraphFrames.arcs(graph, MOST_ROWS), graph.arcCount(), "arcs");
    return "**A graph** of " + Markdown.escape(graph.toString()) + ".\n\n" + body;
  }

  static String of(LabelTree tree) {
    Csr graph = tree.graph();
    String sources =
        tree.sources().intStream().limit(3).mapToObj(graph::id).collect(Collectors.joining(", "));
    String counts =
        tree.counts().totals().isEmpty() ? "" : " The search made " + tree.counts() + ".";
    String summary =
        "from %s%s: %s.%s"
            .formatted(sources, tree.sources().size() > 3 ? " and others" : "", tree, counts);
    return "**Shortest paths** "
        + Markdown.escape(summary)
        + "\n\n"
        + (isSmall(graph) ? picture("png", png(Figure.graph(tree))) + "\n" : "")
        + head(GraphFrames.tree(tree, MOST_ROWS), graph.vertexCount(), "vertices");
  }

  private static boolean isSmall(Csr graph) {
    return graph.vertexCount() > 0 && (long) graph.vertexCount() + graph.arcCount() <= MOST_TO_DRAW;
  }

  /** The first rows of a frame, with their values in full. */
  private static String head(Table first, long total, String unit) {
    if (first.columnCount() == 0) {
      return "An empty frame.\n";
    }
    String table =
        Markdown.table(
            first,
            (column, row) ->
                column.isMissing(row) ? "" : Markdown.escape(GraphFrames.text(column, row)));
    return first.rowCount() < total
        ? table
            + "\nThe first "
            + first.rowCount()
            + " of "
            + Numbers.format((double) total)
            + " "
            + unit
            + ".\n"
        : table;
  }

  private static byte[] png(Figure figure) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Png.write(figure.toImage(), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
