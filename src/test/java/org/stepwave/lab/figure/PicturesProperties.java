package org.stepwave.lab.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.LabelTree;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.Functions;
import org.stepwave.testing.Instance;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/** Graphs and searches as pictures. */
class PicturesProperties {
  @Provide
  Arbitrary<Instance> awkward() {
    return Awkward.graphs();
  }

  @Property(tries = 40)
  void anyGraphIsDrawnWithItsSourceInTheFirstBand(@ForAll("awkward") Instance instance) {
    PathTree tree = ShortestPaths.in(instance.graph()).from(instance.sources());
    Coordinates places = Coordinates.layOut(tree.graph());

    assertThat(
            IntStream.range(0, instance.vertexCount()).mapToDouble(v -> places.x(v) + places.y(v)))
        .allMatch(Double::isFinite);
    assertThat(new Bands((LabelTree) tree).colour(instance.sources()[0]))
        .isEqualTo(Style.SHADES.get(0));
    assertThat(Figure.graph(tree).route("route", tree.pathTo(0)).toImage().getHeight())
        .isBetween(150, 1200);
  }

  /** Small enough for stress majorisation, and too large for it. */
  @ParameterizedTest
  @ValueSource(ints = {12, 60})
  void aGridIsLaidOutAsASquare(int side) {
    Coordinates places = Coordinates.layOut(Graphs.generate("square:n=" + side * side));
    ToDoubleBiFunction<Integer, Integer> apart =
        (a, b) -> Math.hypot(places.x(a) - places.x(b), places.y(a) - places.y(b));
    double edge = apart.applyAsDouble(0, side - 1);

    assertThat(apart.applyAsDouble(0, side * (side - 1)) / edge).isBetween(0.8, 1.25);
    assertThat(apart.applyAsDouble(0, side * side - 1) / edge).isBetween(1.2, 1.7);
  }

  @Test
  void coordinatesComeFromAFrameByIdOrAreRefusedByName() {
    Graph graph = Graph.builder().arc(7, 9, 1).build();
    Table rows =
        Table.create(
            "",
            DoubleColumn.create("id", 9, 8, 7),
            IntColumn.create("x", 1, 2, 3),
            IntColumn.create("y", 4, 5, 6));

    assertThat(Coordinates.of(graph, rows, "id", "x", "y").x(0)).isEqualTo(3);
    assertThatThrownBy(() -> Coordinates.of(graph, rows.first(2), "id", "x", "y"))
        .hasMessageContaining("such as \"7\"");
    assertThatThrownBy(() -> Figure.graph(graph).at(Coordinates.of(new double[3], new double[3])))
        .hasMessageContaining("for 3 vertices");
  }

  /** Bellman-Ford reaches c by its direct arc first, and Dijkstra waits for the shorter way. */
  @Test
  void aReplayShowsWhatIsScannedTooSoon() {
    Graph graph =
        Graph.builder()
            .arc("a", "c", 9)
            .arc("a", "b", 1)
            .arc("c", "d", 1)
            .arc("b", "e", 1)
            .arc("e", "c", 1)
            .build();
    Replay hasty = new Replay(Csr.of(graph), 0, Algorithm.named("frontier-bellman-ford"));
    Replay careful = new Replay(Csr.of(graph), 0, Algorithm.dijkstra());

    assertThat(Arrays.toString(hasty.after(3))).isEqualTo("[RIGHT, TOO_SOON, RIGHT, NOW, NOW]");
    assertThat(Arrays.toString(careful.after(3)))
        .isEqualTo("[RIGHT, UNTOUCHED, RIGHT, UNTOUCHED, NOW]");
    assertThat(hasty.after(hasty.trace.steps())).containsOnly(Replay.State.RIGHT);
  }

  @Test
  void everyAlgorithmIsReplayedToItsEndOrRefused() {
    Graph grid = Graphs.generate("square:n=100");
    List<String> refused = new ArrayList<>();
    for (Algorithm algorithm :
        Stream.concat(
                Algorithm.all().stream(),
                Stream.of(Functions.inBuckets(50), Functions.spoiling("silent", d -> d)))
            .toList()) {
      try {
        assertThat(new Replay(Csr.of(grid), 0, algorithm).after(Integer.MAX_VALUE))
            .containsOnly(Replay.State.RIGHT);
      } catch (InputException e) {
        refused.add(algorithm.name());
      }
    }

    assertThat(refused)
        .containsExactly(
            "auto", "bfs", "goldberg-radzik", "semiring-dense", "semiring-sparse", "silent");
  }

  @Test
  void aFilmHasAFrameForEachStepOfAShortSearch() throws IOException {
    byte[] film =
        Figure.steps(Graphs.generate("square:n=16"), 0, Algorithm.dijkstra(), Algorithm.delta())
            .toFilm();
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(film)));

    assertThat(reader.getNumImages(true)).isEqualTo(16);
  }
}
