package org.stepwave.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Graphs;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.io.ReadOptions;

/** A command spares the files that it reads, and what it writes is what its name says. */
class OutputFilesTest {
  private static final String DISTANCES = "vertex,distance,parent\n1,0,\n2,7,1\n";

  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    Files.writeString(folder.resolve("g.csv"), "from,to,length\n1,2,7\n");
    Files.writeString(folder.resolve("pairs.csv"), "source,target\n1,2\n");
    Files.writeString(folder.resolve("ids.txt"), "1\n2\n");
    Files.writeString(folder.resolve("parts.txt"), "0\n1\n");
    Files.writeString(folder.resolve("l.e"), "1 2 7\n");
    Files.writeString(folder.resolve("l.v"), "1\n2\n");
    Files.writeString(folder.resolve("l.properties"), "graph.l.directed = true\n");
    Files.writeString(folder.resolve("mine.py"), "print('ms 1')\n");
    assertThat(run("convert ~g.csv ~g.stepwave").exit()).isZero();
  }

  /** OUT stands for a symbolic link, and then a hard link, to the input. */
  @ParameterizedTest
  @CsvSource({
    "g.csv, csv, solve ~g.csv --source 1 --output OUT",
    "g.csv, csv, solve ~g.csv --source 1 --verify --output OUT",
    "g.csv, csv, solve ~g.csv --source 1 --ranks 2 --output OUT",
    "parts.txt, csv, solve ~g.csv --source 1 --ranks 2 --partition ~parts.txt --output OUT",
    "l.v, csv, solve ~l.e --source 1 --output OUT",
    "l.properties, csv, solve ~l.e --source 1 --output OUT",
    "l.e, csv, solve ~l.properties --source 1 --output OUT",
    "g.csv, csv, route ~g.csv --pairs ~pairs.csv --output OUT",
    "pairs.csv, csv, route ~g.csv --pairs ~pairs.csv --output OUT",
    "ids.txt, csv, matrix ~g.csv --sources @~ids.txt --output OUT",
    "ids.txt, csv, matrix ~g.csv --sources 1 --targets @~ids.txt --output OUT",
    "g.csv, gr, convert ~g.csv OUT",
    "g.stepwave, stepwave, prepare ~g.stepwave --output OUT",
    "g.csv, png, race ~g.csv --figure OUT",
    "mine.py, png, race ~g.csv --python mine=~mine.py --figure OUT",
    "mine.py, png, race ~g.csv --gap ~mine.py --figure OUT",
    "mine.py, png, race ~g.csv --program mine=python3\t\"~mine.py\"\t{graph}\t{source} --figure OUT",
  })
  void noInputIsReplacedThroughALink(String name, String extension, String line)
      throws IOException {
    Path input = folder.resolve(name);
    byte[] before = Files.readAllBytes(input);
    for (Path link :
        new Path[] {
          Files.createSymbolicLink(folder.resolve("soft." + extension), input),
          Files.createLink(folder.resolve("hard." + extension), input)
        }) {
      Run run = run(line.replace("OUT", link.toString()));
      assertThat(run.err()).contains(link + ": this is the same file as " + input);
      assertThat(run.exit()).isEqualTo(2);
      assertThat(link).hasBinaryContent(before);
    }
  }

  @Test
  void noInputIsReplacedByAnotherPath() {
    assertThat(run("solve ~g.csv --source 1 --output ~./g.csv").exit()).isEqualTo(2);
    assertThat(folder.resolve("g.csv")).hasContent("from,to,length\n1,2,7\n");
  }

  @Test
  void aCopyOfTheInputAndAnEarlierCommandsInputMayBeReplaced() throws IOException {
    Path copy = Files.copy(folder.resolve("g.csv"), folder.resolve("copy.csv"));
    assertThat(run("info ~copy.csv").exit()).isZero();
    assertThat(run("solve ~g.csv --source 1 --output ~copy.csv").exit()).isZero();
    assertThat(copy).hasContent(DISTANCES);
  }

  @Test
  void aProgramMaySaveAGraphWhereItLoadedIt() {
    Path file = folder.resolve("g.stepwave");
    Graphs.write(
        GraphFile.read(file, ReadSettings.of(ReadOptions.defaults())).graph().reversed(), file);
    assertThat(run("solve ~g.stepwave --source 2").out()).contains("1,7,2");
  }

  @ParameterizedTest
  @CsvSource({"o.csv.gz, gz", "O.CSV.GZ, gz", "o.gz, gz", "o.csv.bz2, bzip2", "o.txt.xz, xz"})
  void aResultIsCompressedAsItsNameSays(String name, String compression) throws Exception {
    assertThat(run("solve ~g.csv --source 1 --output ~" + name).exit()).isZero();
    try (InputStream file = Files.newInputStream(folder.resolve(name))) {
      assertThat(new CompressorStreamFactory().createCompressorInputStream(compression, file))
          .hasBinaryContent(DISTANCES.getBytes(UTF_8));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve ~g.csv --source 1 --ranks 2",
        "route ~g.csv --pairs ~pairs.csv",
        "matrix ~g.csv --sources 1"
      })
  void everyResultCanBeCompressed(String line) throws IOException {
    assertThat(run(line + " --output ~o.csv.gz").exit()).isZero();
    try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("o.csv.gz")))) {
      assertThat(in).hasContent(run(line).out());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "o.tsv",
        "o.XLSX",
        "o.json",
        "o.json.gz",
        "o.parquet",
        "o.csv.zip",
        "o.csv.zst",
        "o.tar.gz",
        "o.gr",
        "o.stepwave"
      })
  void theNameOfAnotherFormatIsRefused(String name) {
    Run run = run("solve ~g.csv --source 1 --output ~" + name);
    assertThat(run.err()).contains("the result is CSV");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(folder.resolve(name)).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"o", "json", "o.txt", "o.out", "run.1", "tmp.Xq3Zk9", "o.gr.csv"})
  void aNameThatPromisesNothingElseGetsCsv(String name) {
    assertThat(run("solve ~g.csv --source 1 --output ~" + name).exit()).isZero();
    assertThat(folder.resolve(name)).hasContent(DISTANCES);
  }

  /** A ~ stands for the folder. */
  private Run run(String line) {
    String[] words = line.replace("~", folder + "/").split(" ", 3);
    return Run.of(words[0], Path.of(words[1]), words.length > 2 ? words[2] : "");
  }
}
