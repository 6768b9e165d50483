package org.stepwave.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.internal.cli.terminal.BarTest;
import org.stepwave.testing.Books;

/** The runnable jar has what it needs of its libraries, and little else. */
class CliJarIT {
  @TempDir Path folder;

  @Test
  void itHasTheLicencesAndNoneOfTheLabsLibraries() throws Exception {
    try (ZipFile jar = new ZipFile(CliJar.PATH.toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("META-INF/LICENSE.txt", "META-INF/NOTICE.txt", "META-INF/THIRD-PARTY.txt")
          .noneMatch(name -> name.matches("(tech|org/knowm|org/commonmark|org/jgrapht)/.*"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "bz2", "lzma"})
  void itUnpacks(String module) throws Exception {
    String pack =
        "python3 -c 'import sys, %s as m; sys.stdout.buffer.write(m.compress(b\"a b 3\"))'";
    assertThat(CliJar.run(folder, pack.formatted(module) + " | stepwave solve - --source a", 0))
        .contains("b,3,a");
  }

  @Test
  void itReadsAWorkbookAndAZipFromAPipeAndLeavesNoFile() throws Exception {
    Books.of(Books.rows("a b 3")).write(folder);
    Books.zip(folder.resolve("g.zip"), Map.of("g.csv", "a,b,4"));
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    String line = "export TMPDIR=%s; cat %s | stepwave solve - --source a";
    assertThat(CliJar.run(folder, line.formatted("temporary", "g.xlsx"), 0)).contains("b,3,a");
    assertThat(CliJar.run(folder, line.formatted("temporary", "g.zip"), 0)).contains("b,4,a");
    assertThat(temporary).isEmptyDirectory();
    assertThat(CliJar.run(folder, line.formatted("absent", "g.zip"), 2)).contains("TMPDIR");
  }

  @Test
  void aWorkbookThatFillsASmallHeapIsRefusedByName() throws Exception {
    String strings = ("<si><t>" + "a".repeat(1000) + "</t></si>").repeat(30_000);
    Books.of("<row><c t='s'><v>29999</v></c></row>").withStrings(strings).write(folder);
    assertThat(CliJar.run(folder, "\"$JAVA\" -Xmx24m -jar \"$JAR\" info g.xlsx", 2))
        .startsWith("g.xlsx: There is not enough memory")
        .hasLineCount(1);
  }

  @Test
  void itPacks() throws Exception {
    String line =
        "echo a b 3 | stepwave convert - g.csv.bz2 && stepwave convert g.csv.bz2 g.wel.xz && stepwave solve g.wel.xz --source a";
    assertThat(CliJar.run(folder, line, 0)).contains("b,3,a");
  }

  @Test
  void itDrawsAProgressBar() throws Exception {
    String draw =
        "\"$JAVA\" -cp \"$JAR:$ROOT/target/test-classes\" '" + BarTest.class.getName() + "'";
    assertThat(CliJar.run(folder, draw, 0)).contains("roads 100%");
  }
}
