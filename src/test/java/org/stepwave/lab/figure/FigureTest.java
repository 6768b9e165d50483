package org.stepwave.lab.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stepwave.lab.Frames;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class FigureTest {
  /** Has a zero, an infinity and a gap, none of which a logarithmic axis can show. */
  private final Table rows =
      Table.create(
          "rows",
          StringColumn.create("graph", "a", "a", "a", "b", "b", "b"),
          DoubleColumn.create("x", 1, 2, 3, 1, 2, 3),
          DoubleColumn.create("y", 0, 5, 50, Double.NaN, 7, 900),
          DoubleColumn.create("z", 1, 2, Double.POSITIVE_INFINITY, 3, 4, 5));

  @Test
  void theTicksUnderACurveDoNotDependOnItsSamples() {
    assertThat(ticksUnderACurveOf(50)).isEqualTo(ticksUnderACurveOf(31));
  }

  private static int[] ticksUnderACurveOf(int points) {
    BufferedImage image =
        Figure.lines(Frames.curve("line", "x", "y", 24, 100, points, x -> x))
            .x("x", "x")
            .y("y", "y")
            .by("curve")
            .toImage();
    int strip = 90;
    return image.getRGB(
        0, image.getHeight() - strip, image.getWidth(), strip, null, 0, image.getWidth());
  }

  @Test
  void everyKindDrawsItsSeriesInTheirColours() {
    for (String column : List.of("y", "z")) {
      for (Figure figure :
          List.of(
              Figure.lines(rows).x("x", "X").y(column, "Y").logLog().mark("paper", 10),
              Figure.spikes(rows).x("x", "X").y(column, "Y"),
              Figure.bars(rows).value(column, "Y").categories("x").by("graph").log())) {
        assertThat(colours(figure)).contains(Palette.BLUE.getRGB(), Palette.ORANGE.getRGB());
      }
    }
  }

  @Test
  void anAlgorithmOrAGraphKeepsItsColourAmongAnyOthers() {
    Palette one = new Palette(List.of("never seen", "delta", "delta-star", "Random4", "auto"));
    Palette other =
        new Palette(List.of("Random4 2^20", "also new", "delta, pruning", "never seen"));
    assertThat(Stream.of("delta", "Random4", "never seen").map(one::colour))
        .doesNotHaveDuplicates()
        .doesNotContain(one.colour("delta-star"))
        .containsExactlyElementsOf(
            Stream.of("delta, pruning", "Random4 2^20", "never seen").map(other::colour).toList());
    assertThat(one.stroke("auto")).isNotEqualTo(one.stroke("Random4"));
  }

  @Test
  void aPapersValueIsDrawnEvenFarFromTheMeasurements() {
    assertThat(colours(Figure.lines(rows).x("x", "X").y("z", "Z").logLog()))
        .doesNotContain(Color.BLACK.getRGB());
    assertThat(
            colours(
                Figure.lines(rows).x("x", "X").y("z", "Z").doublingX().logY().paper("", 4000, 1e7)))
        .contains(Color.BLACK.getRGB());
  }

  @Test
  void logarithmicTicksAreRoundAndJustCoverTheData() {
    assertThat(ticks(3, 40, false)).containsExactly(2.0, 5.0, 10.0, 20.0, 50.0);
    assertThat(ticks(3, 4000, false)).containsExactly(1.0, 10.0, 100.0, 1000.0, 10_000.0);
    assertThat(ticks(1, 5, true)).containsExactly(1.0, 2.0, 4.0, 8.0);
    assertThat(ticks(2, 2, true)).containsExactly(2.0, 4.0);
  }

  private static List<Double> ticks(double least, double greatest, boolean doubling) {
    Axis axis = new Axis();
    axis.logarithmic = true;
    axis.doubling = doubling;
    axis.cover(least, greatest);
    return axis.labelledTicks();
  }

  private static Set<Integer> colours(Figure figure) {
    BufferedImage image = figure.toImage();
    return Arrays.stream(
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .boxed()
        .collect(Collectors.toSet());
  }
}
