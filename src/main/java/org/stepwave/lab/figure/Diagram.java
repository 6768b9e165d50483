package org.stepwave.lab.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.lab.frame.Names;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.tree.LabelTree;

/** Draws a small graph as a textbook would: with arrows, weights and names. */
record Diagram(Csr graph, @Nullable LabelTree tree, Projection page, Graphics2D graphics) {
  private static final double RADIUS = 9;
  private static final int MOST_VERTICES = 60;
  private static final int MOST_LINES = 120;
  private static final int ALWAYS_FEW = 10;
  private static final double SHORTEST_MEAN_ARC = 85;

  /** How far apart the arcs between one pair of vertices bow. */
  private static final double BOW = 44;

  /** Whether a graph is small, and has room for the weights where it lies on the page. */
  static boolean suits(Csr graph, Supplier<Projection> page) {
    return graph.vertexCount() <= MOST_VERTICES
        && graph.arcCount() / (graph.isUndirected() ? 2 : 1) <= MOST_LINES
        && (graph.vertexCount() <= ALWAYS_FEW || page.get().meanArcLength() >= SHORTEST_MEAN_ARC);
  }

  void draw(Bands bands, IntFunction<String> objections) {
    drawArcs();
    for (int v = 0; v < graph.vertexCount(); v++) {
      drawVertex(v, bands.colour(v), objections.apply(v));
    }
  }

  /** Draws every arc, darker if it is in the tree, and then the weights. */
  private void drawArcs() {
    Map<List<Integer>, List<Integer>> byEnds = new LinkedHashMap<>();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int tail = graph.tail(arc);
      int head = graph.head(arc);
      if (!graph.isUndirected() || tail <= head) {
        byEnds
            .computeIfAbsent(
                List.of(Math.min(tail, head), Math.max(tail, head)), ends -> new ArrayList<>())
            .add(arc);
      }
    }
    Map<Integer, Point2D> middles = new LinkedHashMap<>();
    for (List<Integer> arcs : byEnds.values()) {
      for (int i = 0; i < arcs.size(); i++) {
        int arc = arcs.get(i);
        int tail = graph.tail(arc);
        int head = graph.head(arc);
        boolean dark =
            isInTheTree(arc, tail, head) || (graph.isUndirected() && isInTheTree(arc, head, tail));
        graphics.setColor(dark ? Style.INK : new Color(0x999999));
        graphics.setStroke(Style.solid(dark ? 2.2 : 1.1));
        middles.put(
            arc,
            tail == head ? drawLoop(tail, i) : drawArc(arc, BOW * (i - (arcs.size() - 1) / 2.0)));
      }
    }
    graphics.setFont(Style.SMALL);
    graphics.setColor(Style.GREY);
    middles.forEach(
        (arc, at) ->
            Text.centredOnWhite(
                graphics,
                number(graph.weightType(), graph.weightLabel(arc)),
                at.getX(),
                at.getY()));
  }

  /** Of parallel arcs, it is the lightest. */
  private boolean isInTheTree(int arc, int parent, int child) {
    return tree != null
        && tree.parentOf(child) == parent
        && IntStream.range(graph.firstArc(parent), graph.endArc(parent))
            .filter(other -> graph.head(other) == child)
            .noneMatch(other -> graph.weightLabel(other) < graph.weightLabel(arc));
  }

  /** Draws a vertex with its id above it, and below it its distance and any objection to that. */
  private void drawVertex(int vertex, Color fill, String objection) {
    boolean isSource = tree != null && tree.sources().contains(vertex);
    String distance = tree == null ? "" : "d = " + number(tree.distanceType(), tree.label(vertex));
    double x = page.x(vertex);
    double y = page.y(vertex);
    page.drawDot(
        graphics,
        vertex,
        2 * RADIUS + (isSource ? 7 : 2),
        objection.isEmpty() ? Style.INK : Style.WRONG);
    page.drawDot(graphics, vertex, 2 * RADIUS, fill);
    graphics.setFont(Style.TEXT.deriveFont(Font.BOLD));
    graphics.setColor(Style.INK);
    Text.centredOnWhite(graphics, Names.shortened(graph.id(vertex), 18), x, y - RADIUS - 12);
    graphics.setFont(Style.TEXT);
    graphics.setColor(Palette.BLUE);
    Text.centredOnWhite(graphics, distance, x, y + RADIUS + 12);
    graphics.setColor(Style.WRONG);
    Text.centredOnWhite(graphics, objection, x, y + RADIUS + 27);
  }

  /** An integer in full, and a double to six digits. */
  private static String number(WeightType type, long label) {
    if (label == Labels.INFINITE) {
      return "∞";
    }
    String text =
        type == WeightType.INTEGER
            ? type.format(label)
            : type.format(
                type.floor(
                    new BigDecimal(type.toDouble(label)).round(new MathContext(6)).doubleValue()));
    return text.replaceFirst("\\.0$", "");
  }

  /** Returns the place for its weight, which is off the middle, where arcs tend to cross. */
  private Point2D drawArc(int arc, double bow) {
    int tail = graph.tail(arc);
    int head = graph.head(arc);
    double across =
        Math.atan2(page.y(head) - page.y(tail), page.x(head) - page.x(tail))
            + (tail < head ? 1 : -1) * Math.PI / 2;
    double x = (page.x(tail) + page.x(head)) / 2 + bow * Math.cos(across);
    double y = (page.y(tail) + page.y(head)) / 2 + bow * Math.sin(across);
    graphics.draw(
        new QuadCurve2D.Double(page.x(tail), page.y(tail), x, y, page.x(head), page.y(head)));
    if (!graph.isUndirected()) {
      Path2D arrow = new Path2D.Double();
      arrow.moveTo(-RADIUS, 0);
      arrow.lineTo(-RADIUS - 13, 5);
      arrow.lineTo(-RADIUS - 13, -5);
      arrow.transform(AffineTransform.getRotateInstance(page.x(head) - x, page.y(head) - y));
      arrow.transform(AffineTransform.getTranslateInstance(page.x(head), page.y(head)));
      graphics.fill(arrow);
    }
    return new Point2D.Double(
        0.31 * page.x(tail) + 0.49 * x + 0.2 * page.x(head),
        0.31 * page.y(tail) + 0.49 * y + 0.2 * page.y(head));
  }

  private Point2D drawLoop(int vertex, int index) {
    double size = 28 + 16 * index;
    graphics.draw(new Ellipse2D.Double(page.x(vertex), page.y(vertex) - size / 2, size, size));
    return new Point2D.Double(page.x(vertex) + size, page.y(vertex));
  }
}
