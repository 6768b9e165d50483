package org.stepwave.internal.read.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stepwave.graph.InputException;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.text.ReadProgress;
import org.stepwave.io.ReadOptions;
import org.stepwave.testing.Seed;

/** Any mixture of the tools' titles, with any options, gives a graph or an input error. */
class TitlesFuzzTest {
  private static final int ROUNDS = 2000 * Seed.EFFORT;
  private static final List<String> ENDS =
      List.of("source,target", "u,v", "a_node,b_node", "to,from", ":START_ID,:END_ID", "x,y");
  private static final List<String> TITLES =
      List.of(
          ("id key cost reverse_cost rcost cost_s reverse_cost_s length weight oneway directed"
                  + " is_bidirectional direction type time_ab time_ba departure departure_time highway")
              .split(" ", -1));
  private static final List<String> CONVENTIONS =
      List.of(
          "pgrouting osmnx osm geofabrik gmns gtfs aequilibrae gephi neo4j none".split(" ", -1));
  private static final List<String> CELLS =
      List.of("0", "1", "1", "1", "0", "1", "1", "-1", "", "inf", "B");

  @TempDir Path folder;

  @Test
  void mixedTitlesAndOptions() throws IOException {
    Path file = folder.resolve("g.csv");
    Random random = new Random(Seed.VALUE);
    int graphs = 0;
    for (int round = 0; round < ROUNDS; round++) {
      List<String> all = new ArrayList<>(TITLES);
      Collections.shuffle(all, random);
      List<String> titles = all.subList(0, 1 + random.nextInt(4));
      StringBuilder text = new StringBuilder(any(ENDS, random) + "," + String.join(",", titles));
      for (String ends : List.of("\n1,2,", "\n2,3,")) {
        text.append(
            titles.stream()
                .map(title -> any(CELLS, random))
                .collect(Collectors.joining(",", ends, "")));
      }
      Files.writeString(file, text);
      try {
        GraphFile read =
            GraphFile.read(file, ReadSettings.of(options(titles, random)), ReadProgress.SILENT);
        assertThat(read.reading()).as(Seed.RERUN).startsWith("source is ");
        graphs++;
      } catch (InputException e) {
        assertThat(e).as(Seed.RERUN).hasMessageStartingWith(file.toString());
      } catch (RuntimeException e) {
        throw new AssertionError(Seed.RERUN + " made:\n" + text, e);
      }
    }
    assertThat(graphs).isBetween(ROUNDS / 5, ROUNDS - ROUNDS / 5);
  }

  private static ReadOptions options(List<String> titles, Random random) {
    ReadOptions options = ReadOptions.defaults();
    for (int count = random.nextInt(4); count > 0; count--) {
      String column = random.nextInt(3) == 0 ? "none" : any(titles, random);
      options =
          switch (random.nextInt(7)) {
            case 0 -> options.weightColumn(column);
            case 1 -> options.reverseWeightColumn(column);
            case 2 -> options.directionColumn(column);
            case 3 -> options.departureColumn(column);
            case 4 -> options.convention(any(CONVENTIONS, random));
            case 5 -> options.undirected();
            default -> options.skipMissing();
          };
    }
    return options;
  }

  private static String any(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
