package org.stepwave.lab.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.lab.frame.Names;
import org.stepwave.internal.statistics.Numbers;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.LabelTree;
import org.stepwave.solver.PathTree;

/** A graph as it lies on the page, with any distances as bands of colour, and any routes on top. */
public final class MapFigure extends Figure {
  private static final int TITLE = 30;
  private static final int LEGEND = 170;
  private static final int MARGIN = 16;
  private static final int NAMES = 46;
  private static final int[] ROUTES = {0xD55E00, 0x000000, 0xCC79A7, 0x56B4E9};

  private final Csr graph;
  private final Placement placement;
  private final @Nullable LabelTree tree;
  private final Map<String, int[]> routes = new LinkedHashMap<>();
  private String title = "";
  private IntFunction<String> objections = vertex -> "";

  MapFigure(Csr graph, @Nullable LabelTree tree) {
    this.graph = graph;
    placement = new Placement(graph);
    this.tree = tree;
  }

  /** Places the vertices. Without this, they are laid out by their distances in the graph. */
  public MapFigure at(Coordinates coordinates) {
    placement.set(coordinates);
    return this;
  }

  public MapFigure title(String heading) {
    title = heading;
    return this;
  }

  /** Draws a path, such as {@link PathTree#pathTo} gives. */
  public MapFigure route(String label, int[] path) {
    routes.put(label, Arrays.stream(path).map(graph::checkVertex).toArray());
    return this;
  }

  /**
   * Marks in red the vertices for which there is some text, and in a small graph writes it there.
   */
  public MapFigure flag(IntFunction<String> text) {
    objections = text;
    return this;
  }

  @Override
  int height() {
    return (int) Math.ceil(box(isDiagram()).getMaxY()) + (isDiagram() ? NAMES : MARGIN);
  }

  @Override
  String footnote() {
    if (isDiagram()) {
      return tree == null
          ? ""
          : "The source has a thick ring. Each d is a true distance, and the dark arcs are the shortest paths.";
    }
    int stride = project(false).arcStride();
    return stride > 1 ? "One arc in " + Numbers.format(stride) + " is drawn." : "";
  }

  @Override
  void paint(Graphics2D graphics) {
    Bands bands = new Bands(tree);
    boolean asDiagram = isDiagram();
    Projection page = project(asDiagram);
    if (asDiagram) {
      drawRoutes(graphics, page, 12, 110);
      new Diagram(graph, tree, page, graphics).draw(bands, objections);
      drawLegend(graphics, Map.of());
    } else {
      drawMap(graphics, page, bands);
    }
    graphics.setFont(Style.TITLE);
    graphics.setColor(Style.INK);
    Text.centred(graphics, title, box(asDiagram).getCenterX(), TITLE / 2.0);
  }

  private void drawMap(Graphics2D graphics, Projection page, Bands bands) {
    page.drawArcs(
        graphics,
        tree == null || page.dotSize() > 2 ? vertex -> new Color(0xBBBBBB) : bands::colour);
    for (int v = 0; v < graph.vertexCount(); v++) {
      page.drawDot(graphics, v, page.dotSize(), bands.colour(v));
    }
    Map<String, Color> legend = bands.legend();
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (!objections.apply(v).isEmpty()) {
        page.drawDot(graphics, v, 1.5 * page.dotSize(), Style.WRONG);
        legend.put("wrong", Style.WRONG);
      }
    }
    drawRoutes(graphics, page, 3, 255);
    if (tree != null) {
      tree.sources().forEach(source -> page.drawSource(graphics, source));
    }
    page.drawIds(graphics);
    drawLegend(graphics, legend);
  }

  private void drawRoutes(Graphics2D graphics, Projection page, double width, int opacity) {
    graphics.setStroke(Style.solid(width));
    int index = 0;
    for (int[] route : routes.values()) {
      graphics.setColor(new Color(opacity << 24 | ROUTES[index++ % ROUTES.length], true));
      Path2D line = new Path2D.Double();
      for (int v : route) {
        if (line.getCurrentPoint() == null) {
          line.moveTo(page.x(v), page.y(v));
        }
        line.lineTo(page.x(v), page.y(v));
      }
      graphics.draw(line);
    }
  }

  private void drawLegend(Graphics2D graphics, Map<String, Color> bands) {
    List<Map.Entry<String, Color>> entries = new ArrayList<>(bands.entrySet());
    int index = 0;
    for (Map.Entry<String, int[]> route : routes.entrySet()) {
      String label =
          Names.shortened(route.getKey(), 20) + (route.getValue().length == 0 ? ": none" : "");
      entries.add(Map.entry(label, new Color(ROUTES[index++ % ROUTES.length])));
    }
    graphics.setFont(Style.TEXT);
    double y = (TITLE + height()) / 2.0 - 10 * (entries.size() - 1);
    for (Map.Entry<String, Color> entry : entries) {
      Text.legend(graphics, entry.getValue(), entry.getKey(), Style.WIDTH - LEGEND, y);
      y += 20;
    }
  }

  private boolean isDiagram() {
    return Diagram.suits(graph, () -> project(true));
  }

  private Projection project(boolean asDiagram) {
    return placement.fitInto(box(asDiagram));
  }

  /** Where the vertices go. A diagram needs room for the names around its outermost ones. */
  private Rectangle2D box(boolean asDiagram) {
    int legendLines = routes.size() + (tree == null || asDiagram ? 0 : Style.SHADES.size() + 1);
    int side = asDiagram ? 80 : MARGIN;
    int width = Style.WIDTH - 2 * side - (legendLines > 0 ? LEGEND : 0);
    int most = asDiagram ? Math.min(600, 150 + 35 * graph.vertexCount()) : 600;
    int height = placement.heightAt(width, 20 * Math.max(1, legendLines), most);
    return new Rectangle2D.Double(side, TITLE + (asDiagram ? NAMES : MARGIN), width, height);
  }
}
