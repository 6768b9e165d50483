package org.stepwave.lab.figure;

import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.internal.store.Csr;

/** A figure's coordinates: those that it was given, or else a layout, made when first needed. */
final class Placement {
  private final Csr graph;
  private @Nullable Coordinates places;

  Placement(Csr graph) {
    this.graph = graph;
  }

  void set(Coordinates coordinates) {
    if (coordinates.size() != graph.vertexCount()) {
      throw new InputException(
          "These coordinates are for %s vertices, and the graph has %s."
              .formatted(coordinates.size(), graph.vertexCount()));
    }
    places = coordinates;
  }

  Projection fitInto(Rectangle2D box) {
    return new Projection(graph, places(), box);
  }

  /** The height that the graph needs at a width, within bounds. */
  int heightAt(double width, int least, int most) {
    Rectangle2D extent = places().extent();
    double height = extent.getHeight() > 0 ? width * extent.getHeight() / extent.getWidth() : 0;
    return (int) Math.max(least, Math.min(most, height));
  }

  private Coordinates places() {
    if (places == null) {
      places = Coordinates.layOut(graph);
    }
    return places;
  }
}
