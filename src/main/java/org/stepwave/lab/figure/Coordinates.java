package org.stepwave.lab.figure;

import java.awt.geom.Rectangle2D;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.lab.frame.GraphFrames;
import org.stepwave.internal.lab.frame.Groups;
import org.stepwave.internal.lab.layout.GraphLayout;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.VertexIds;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Where a graph's vertices lie on the page. Units are equal in both directions, and y points up.
 */
public final class Coordinates {
  private final double[] x;
  private final double[] y;

  private Coordinates(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  /** From arrays by vertex. */
  public static Coordinates of(double[] x, double[] y) {
    if (x.length != y.length
        || !DoubleStream.concat(Arrays.stream(x), Arrays.stream(y)).allMatch(Double::isFinite)) {
      throw new InputException("Coordinates must be a finite x and y for each vertex.");
    }
    return new Coordinates(x.clone(), y.clone());
  }

  /**
   * From a frame with a row for each vertex. Rows of other ids are skipped.
   *
   * @throws InputException if a vertex has no row, or two that differ
   */
  public static Coordinates of(
      Graph graph, Table vertices, String idColumn, String xColumn, String yColumn) {
    Column<?> ids = Groups.column(vertices, idColumn);
    double[] xs = Groups.numbers(vertices, xColumn);
    double[] ys = Groups.numbers(vertices, yColumn);
    Coordinates found =
        new Coordinates(new double[graph.vertexCount()], new double[graph.vertexCount()]);
    VertexIds known = Csr.of(graph).ids();
    BitSet placed = new BitSet();
    for (int row = 0; row < xs.length; row++) {
      int v = ids.isMissing(row) ? VertexIds.NONE : known.find(id(ids, row));
      if (v != VertexIds.NONE && Double.isFinite(xs[row]) && Double.isFinite(ys[row])) {
        if (placed.get(v) && (found.x[v] != xs[row] || found.y[v] != ys[row])) {
          throw new InputException(
              "The frame has two places for the vertex \"" + graph.id(v) + "\". Drop one.");
        }
        placed.set(v);
        found.x[v] = xs[row];
        found.y[v] = ys[row];
      }
    }
    if (placed.cardinality() < graph.vertexCount()) {
      throw new InputException(
          "The frame has no coordinates for %s of the %s vertices, such as \"%s\". Does \"%s\" hold their ids?"
              .formatted(
                  graph.vertexCount() - placed.cardinality(),
                  graph.vertexCount(),
                  graph.id(placed.nextClearBit(0)),
                  idColumn));
    }
    return found;
  }

  /** Places that follow the distances in the graph, counted in arcs. It takes linear time. */
  static Coordinates layOut(Graph graph) {
    double[][] places = GraphLayout.of(Csr.of(graph));
    return new Coordinates(places[0], places[1]);
  }

  /** Takes x and y for degrees of longitude and latitude, and keeps the shapes at their middle. */
  public Coordinates inDegrees() {
    DoubleSummaryStatistics latitudes = Arrays.stream(y).summaryStatistics();
    if (latitudes.getMin() < -90 || latitudes.getMax() > 90) {
      throw new InputException(
          "A latitude is from -90 to 90 degrees, and y is not. Is it the longitude?");
    }
    double shrink = Math.cos(Math.toRadians((latitudes.getMin() + latitudes.getMax()) / 2));
    return new Coordinates(Arrays.stream(x).map(longitude -> longitude * shrink).toArray(), y);
  }

  public double x(int vertex) {
    return x[vertex];
  }

  public double y(int vertex) {
    return y[vertex];
  }

  int size() {
    return x.length;
  }

  /** The least rectangle that holds them all. */
  Rectangle2D extent() {
    Rectangle2D extent =
        size() == 0 ? new Rectangle2D.Double() : new Rectangle2D.Double(x[0], y[0], 0, 0);
    IntStream.range(0, size()).forEach(v -> extent.add(x[v], y[v]));
    return extent;
  }

  /** As a graph has the id that it read from such a cell. */
  private static String id(Column<?> ids, int row) {
    String text = Normalizer.normalize(GraphFrames.text(ids, row).strip(), Normalizer.Form.NFC);
    return ids instanceof NumericColumn<?> ? text.replaceFirst("\\.0$", "") : text;
  }
}
