package org.stepwave.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.assertj.core.data.Offset;
import org.stepwave.internal.cli.terminal.Terminal;
import org.stepwave.testing.Arc;
import org.stepwave.testing.Awkward;
import org.stepwave.testing.Instance;

/** Files of which each rank reads a piece, against the same files in one process. */
class FilesOnRanksProperties {
  private static final List<IntFunction<String>> IDS =
      List.of(
          v -> "" + (v - 7),
          v -> "" + v * 0x9E3779B97F4A7C15L,
          v -> v % 3 == 0 ? "" + v : "Köln".repeat(v % 4) + "🚀" + v);

  @Provide
  Arbitrary<Instance> graphs() {
    return Awkward.graphs().filter(instance -> !instance.arcs().isEmpty());
  }

  @Property(tries = 150)
  void anEdgeListHasTheSameRowsInTheSameOrder(
      @ForAll("graphs") Instance instance, @ForAll long seed) throws IOException {
    Random random = new Random(seed);
    IntFunction<String> id = IDS.get(random.nextInt(IDS.size()));
    StringBuilder text = new StringBuilder("source,target,weight\n");
    for (Arc arc : instance.arcs()) {
      text.append(id.apply(arc.tail()) + "," + id.apply(arc.head()) + "," + arc.weight() + "\n");
    }
    compare(instance, text, "--source=" + id.apply(instance.arcs().get(0).tail()), "", 0, random);
  }

  /** Both directions of a pair may have profiles, which stay apart when the file is undirected. */
  @Property(tries = 150)
  void timeDependentCostsGiveTheSameArrivals(@ForAll("graphs") Instance instance, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    // A time zone for each vertex makes durations negative, and no cycle.
    int[] zones =
        random
            .ints(instance.vertexCount(), 0, instance.undirected() ? 1 : 1 + 30 * random.nextInt(2))
            .toArray();
    List<String> rows = new ArrayList<>();
    for (Arc arc : instance.arcs()) {
      for (int points = 1 + random.nextInt(3); points > 0; points--) {
        double departure = random.nextInt(60) + rows.size() / 1024.0;
        int duration = 1 + random.nextInt(30) + zones[arc.head()] - zones[arc.tail()];
        rows.add("v" + arc.tail() + ",v" + arc.head() + "," + departure + "," + duration);
      }
    }
    Collections.shuffle(rows, random);
    String text = "source,target,departure,weight\n" + String.join("\n", rows);
    String question =
        "--source=v" + instance.arcs().get(0).tail() + " --depart=" + random.nextInt(40);
    List<String> ways = List.of("auto", "bellman-ford", "semiring-dense", "semiring-sparse");
    compare(instance, text, question, ways.get(random.nextInt(ways.size())), 1e-9, random);
  }

  private static void compare(
      Instance instance,
      CharSequence text,
      String question,
      String algorithm,
      double tolerance,
      Random random)
      throws IOException {
    Path file = Files.writeString(Files.createTempFile("stepwave", ".csv"), text);
    Path table = Files.createTempFile("stepwave", ".part");
    try {
      String options = question + (instance.undirected() ? " --undirected" : "");
      List<String[]> alone = solve(file, options);
      int columns = algorithm.startsWith("semiring") ? 1 + random.nextInt(3) : 1;
      int rows = 1 + random.nextInt(4);
      Files.write(
          table, random.ints(alone.size(), 0, rows * columns).mapToObj(Integer::toString).toList());
      List<String[]> spread =
          solve(
              file,
              options
                  + " --ranks="
                  + rows * columns
                  + " --grid="
                  + rows
                  + "x"
                  + columns
                  + (algorithm.isEmpty() ? "" : " --algorithm=" + algorithm),
              "--partition=" + List.of("block", "hashed", table.toString()).get(random.nextInt(3)));
      assertThat(column(spread, 0)).isEqualTo(column(alone, 0));
      assertThat(distances(spread)).containsExactly(distances(alone), Offset.offset(tolerance));
    } finally {
      Files.delete(file);
      Files.delete(table);
    }
  }

  private static List<String[]> solve(Path file, String options, String... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    String[] arguments =
        Stream.of(new String[] {"solve", file.toString()}, options.split(" ", -1), more)
            .flatMap(Arrays::stream)
            .toArray(String[]::new);
    int exit = Main.run(new Terminal(out, new PrintWriter(err), false), arguments);
    assertThat(exit).as("%s: %s", options, err).isZero();
    return out.toString(UTF_8).lines().skip(1).map(row -> row.split(",", -1)).toList();
  }

  private static List<String> column(List<String[]> rows, int column) {
    return rows.stream().map(row -> row[column]).toList();
  }

  private static double[] distances(List<String[]> rows) {
    return column(rows, 1).stream()
        .mapToDouble(distance -> Double.parseDouble(distance.replace("inf", "Infinity")))
        .toArray();
  }
}
