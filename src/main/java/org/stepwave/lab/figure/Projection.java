package org.stepwave.lab.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stepwave.internal.lab.frame.Names;
import org.stepwave.internal.store.Csr;

/** A graph's vertices, fitted into a box on the page. It draws those of a graph that has many. */
final class Projection {
  /**
   * Arcs are left out beyond so many units of line for each unit of area, where all would be ink.
   */
  private static final double MOST_INK = 3;

  /** With less area than this for each vertex, no ids are written. */
  private static final double AREA_FOR_AN_ID = 2000;

  private final Csr graph;
  private final Coordinates places;
  private final double scale;
  private final double left;
  private final double bottom;
  private final double area;

  Projection(Csr graph, Coordinates places, Rectangle2D box) {
    this.graph = graph;
    this.places = places;
    Rectangle2D extent = places.extent();
    double fit = Math.min(box.getWidth() / extent.getWidth(), box.getHeight() / extent.getHeight());
    scale = Double.isFinite(fit) ? fit : 1;
    left = box.getCenterX() - scale * extent.getCenterX();
    bottom = box.getCenterY() + scale * extent.getCenterY();
    area = box.getWidth() * box.getHeight();
  }

  double x(int vertex) {
    return left + scale * places.x(vertex);
  }

  double y(int vertex) {
    return bottom - scale * places.y(vertex);
  }

  /** The size of a dot, at which the vertices about fill the box. */
  double dotSize() {
    return Math.max(1, Math.min(8, 0.55 * Math.sqrt(area / graph.vertexCount())));
  }

  /** The mean length on the page of a sample of the arcs. */
  double meanArcLength() {
    int step = Math.max(1, graph.arcCount() / 1000);
    return IntStream.range(0, graph.arcCount() / step)
        .map(i -> i * step)
        .filter(arc -> graph.tail(arc) != graph.head(arc))
        .mapToDouble(
            arc ->
                Math.hypot(
                    x(graph.tail(arc)) - x(graph.head(arc)),
                    y(graph.tail(arc)) - y(graph.head(arc))))
        .average()
        .orElse(Math.sqrt(area / Math.max(1, graph.vertexCount())));
  }

  /** One arc in so many is drawn. */
  int arcStride() {
    return (int)
        Math.max(
            1,
            Math.ceil(
                (meanArcLength() + 0.2)
                    * graph.arcCount()
                    / (graph.isUndirected() ? 2 : 1)
                    / (MOST_INK * area)));
  }

  /** Draws the arcs as lines, each in its tail's colour. */
  void drawArcs(Graphics2D graphics, IntFunction<Color> colour) {
    graphics.setStroke(Style.solid(0.6));
    int stride = arcStride();
    Line2D line = new Line2D.Double();
    for (int tail = 0; tail < graph.vertexCount(); tail++) {
      graphics.setColor(colour.apply(tail));
      for (int arc = graph.firstArc(tail); arc < graph.endArc(tail); arc++) {
        if (arc % stride == 0 && (!graph.isUndirected() || tail < graph.head(arc))) {
          line.setLine(x(tail), y(tail), x(graph.head(arc)), y(graph.head(arc)));
          graphics.draw(line);
        }
      }
    }
  }

  void drawDot(Graphics2D graphics, int vertex, double size, Color colour) {
    graphics.setColor(colour);
    double x = x(vertex) - size / 2;
    double y = y(vertex) - size / 2;
    // A square is drawn many times as fast, and looks the same if it is small.
    graphics.fill(
        size < 3
            ? new Rectangle2D.Double(x, y, size, size)
            : new Ellipse2D.Double(x, y, size, size));
  }

  /**
   * Writes the ids of a graph that has few vertices, each if it has room, those of the most arcs
   * first.
   */
  void drawIds(Graphics2D graphics) {
    if (graph.vertexCount() > area / AREA_FOR_AN_ID) {
      return;
    }
    graphics.setFont(Style.TEXT.deriveFont(11f));
    graphics.setColor(Style.INK);
    List<Rectangle2D> taken = new ArrayList<>();
    for (int v :
        IntStream.range(0, graph.vertexCount())
            .boxed()
            .sorted(Comparator.comparing(graph::outDegree).reversed())
            .toList()) {
      String id = Names.shortened(graph.id(v), 14);
      double width = Text.width(graphics, id) + 4;
      Rectangle2D room =
          new Rectangle2D.Double(
              Math.max(0, Math.min(Style.WIDTH - width, x(v) - width / 2)), y(v) - 18, width, 12);
      if (taken.stream().noneMatch(room::intersects)) {
        taken.add(room);
        Text.centred(graphics, id, room.getCenterX(), room.getCenterY());
      }
    }
  }

  void drawSource(Graphics2D graphics, int vertex) {
    drawDot(graphics, vertex, 11, Style.INK);
    drawDot(graphics, vertex, 6, Color.WHITE);
  }
}
