package org.stepwave.lab;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stepwave.internal.read.format.DimacsLists;
import org.stepwave.internal.store.Csr;
import org.stepwave.lab.figure.Coordinates;
import org.stepwave.lab.figure.Figure;
import org.stepwave.lab.figure.MapFigure;
import org.stepwave.solver.PathTree;

/** A road graph, and where its vertices lie, in units that are equal in both directions. */
public final class RoadMap {
  private final Workload roads;
  private final Coordinates places;

  private RoadMap(Workload roads, Coordinates places) {
    this.roads = roads;
    this.places = places;
  }

  /** From a DIMACS .co file, which has millionths of a degree. */
  static RoadMap surveyed(Workload roads, Path coordinates) {
    double[][] degrees =
        Arrays.stream(DimacsLists.coordinates(coordinates, Csr.of(roads.graph())))
            .map(axis -> Arrays.stream(axis).map(millionths -> millionths / 1e6).toArray())
            .toArray(double[][]::new);
    return new RoadMap(roads, Coordinates.of(degrees[0], degrees[1]).inDegrees());
  }

  /** For generated roads, which lie on a square mesh. */
  static RoadMap meshed(Workload roads) {
    int count = roads.graph().vertexCount();
    int side = (int) Math.ceil(Math.sqrt(count));
    double[] east = IntStream.range(0, count).mapToDouble(v -> v % side).toArray();
    double[] north = IntStream.range(0, count).mapToDouble(v -> -Math.floorDiv(v, side)).toArray();
    return new RoadMap(roads, Coordinates.of(east, north));
  }

  public Coordinates coordinates() {
    return places;
  }

  public Workload roads() {
    return roads;
  }

  /**
   * The vertex nearest to a point, given as fractions of the way from west to east and south to
   * north.
   */
  public int vertexNear(double eastward, double northward) {
    double x = interpolate(places::x, eastward);
    double y = interpolate(places::y, northward);
    return vertices()
        .boxed()
        .min(Comparator.comparingDouble(v -> Math.hypot(places.x(v) - x, places.y(v) - y)))
        .orElseThrow();
  }

  /** Draws the reached vertices, coloured by their distance. */
  public MapFigure wavefront(PathTree tree) {
    return Figure.graph(tree).at(places).title(roads.name());
  }

  private double interpolate(IntToDoubleFunction coordinate, double fraction) {
    DoubleSummaryStatistics range = vertices().mapToDouble(coordinate).summaryStatistics();
    return range.getMin() + fraction * (range.getMax() - range.getMin());
  }

  private IntStream vertices() {
    return IntStream.range(0, roads.graph().vertexCount());
  }
}
