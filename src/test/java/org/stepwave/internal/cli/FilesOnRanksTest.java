package org.stepwave.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.internal.cli.terminal.Terminal;

/** What needs an id that another rank holds. */
class FilesOnRanksTest {
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    write("gaps.wel", "90 -5 1/-5 700 2/700 12 3/12 90 4");
    write("names.wel", "d c 1/c b 2/b a 3/a d 4/x y 1");
    write("cycle.wel", "start in 1/in out 2/out in -3");
    write("cycle.csv", "source,target,departure,weight/start,in,0,1/in,out,0,2/out,in,0,-3");
    write("huge.wel", "a b 9223372036854775000/b far 9223372036854775000");
    write("late.wel", "1 2 3/".repeat(200) + "2 3 x/" + "1 2 3/".repeat(200) + "2 3 y");
    write("listed.e", "b a/a c/c b");
    write("listed.v", "z/a/y/b/c/x");
    write("gaps.ss", "p aux sp ss 2/s 700/s 13");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve ~gaps.wel --source 90,12 | 0 | 700,3,-5",
        "solve ~names.wel --source d --target a | 0 | a,6,b",
        "solve ~listed.e --source a | 0 | z,inf,",
        "solve ~gaps.wel --source 13 | 2 | The ids are -5 to 700, with gaps.",
        "solve ~names.wel --source d --target e | 2 | such as \"d\", \"c\", \"b\"",
        "solve ~huge.wel --source a | 2 | vertex far does not fit",
        "solve ~late.wel --source 1 | 2 | late.wel:201: ",
        "bench ~gaps.wel --sources ~gaps.ss | 2 | gaps.ss:3: No vertex"
      })
  void ranksSayWhatOneProcessSays(String command, int exit, String expected) {
    String alone = run(command, exit);
    assertThat(alone).containsOnlyOnce(expected);
    assertThat(run(command + " --ranks 3", exit)).isEqualTo(alone);
  }

  /** More than one wave of names and of arcs on each rank, and more than one piece of output. */
  @ParameterizedTest
  @ValueSource(strings = {"v", "9"})
  void aLongFileKeepsItsOrder(String prefix) throws IOException {
    Random random = new Random(1);
    String arcs =
        IntStream.range(0, 140_000)
            .mapToObj(
                arc ->
                    prefix
                        + random.nextInt(80_000)
                        + " "
                        + prefix
                        + random.nextInt(80_000)
                        + " "
                        + random.nextDouble())
            .collect(Collectors.joining("/"));
    write("long.wel", arcs);
    String solve = "solve ~long.wel --undirected --source " + arcs.substring(0, arcs.indexOf(' '));
    assertThat(run(solve + " --ranks 2", 0)).isEqualTo(run(solve, 0));
  }

  @Test
  void aNegativeCycleIsSpeltOutInNames() {
    assertThat(run("solve ~cycle.wel --source start --ranks 3", 3))
        .containsAnyOf("-1: in -> out -> in", "-1: out -> in -> out");
  }

  @Test
  void soIsOneOfTravelTimes() {
    assertThat(run("solve ~cycle.csv --source start --ranks 3", 3))
        .containsAnyOf("-1.0: in -> out -> in", "-1.0: out -> in -> out");
  }

  private void write(String name, String lines) throws IOException {
    Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
  }

  /** Returns the output, or the error if there is one. */
  private String run(String command, int exit) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    String[] arguments =
        Arrays.stream(command.split(" ", -1))
            .map(word -> word.replace("~", folder + File.separator))
            .toArray(String[]::new);
    int code = Main.run(new Terminal(out, new PrintWriter(err), false), arguments);
    assertThat(code).as(err.toString()).isEqualTo(exit);
    return exit == 0 ? out.toString(UTF_8) : err.toString();
  }
}
