package org.stepwave.internal.ranks.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.graph.InputException;
import org.stepwave.internal.ranks.comm.ThreadRanks;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.io.ReadOptions;

/** Two folders stand for two hosts' disks. Ranks 0 and 1 see the first, and 2 and 3 the second. */
class SameFileTest {
  private static final String ARCS = "1 2 3\n".repeat(400_000);

  @TempDir Path first;
  @TempDir Path second;

  @Test
  void equalCopiesPass() throws IOException {
    Files.writeString(first.resolve("g.wel"), ARCS);
    Files.writeString(second.resolve("g.wel"), ARCS);
    assertThat(check("g.wel")).isEqualTo(first.resolve("g.wel"));
  }

  @Test
  void oneOtherDigitAtTheEndOfAFileWithTheSameSizeAndDateIsFound() throws IOException {
    Path original = Files.writeString(first.resolve("g.wel"), ARCS + "2 3 4\n");
    Path copy = Files.writeString(second.resolve("g.wel"), ARCS + "2 3 5\n");
    Files.setLastModifiedTime(copy, Files.getLastModifiedTime(original));
    assertRefused("g.wel", "has another version of this file");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFileThatOneHostLacksIsRefused(boolean onTheFirst) throws IOException {
    Files.writeString((onTheFirst ? first : second).resolve("g.wel"), ARCS);
    assertRefused("g.wel", "cannot read this file, and");
  }

  @Test
  void soIsTheListOfVerticesBesideIt() throws IOException {
    Files.writeString(first.resolve("g.e"), "1 2\n");
    Files.writeString(second.resolve("g.e"), "1 2\n");
    Files.writeString(first.resolve("g.v"), "1\n2\n3\n");
    assertRefused("g.e", "The .v file of");
  }

  private void assertRefused(String name, String reason) {
    assertThatThrownBy(() -> check(name))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  private Path check(String name) {
    return ThreadRanks.run(
        4,
        world ->
            SameFile.checkedGraph(
                world,
                (world.rank() < 2 ? first : second).resolve(name),
                ReadSettings.of(ReadOptions.defaults())));
  }
}
