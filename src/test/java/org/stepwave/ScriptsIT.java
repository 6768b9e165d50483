package org.stepwave;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.testing.Shell;

/** Runs the scripts as a user would: the launcher, and a notebook on the real kernel. */
class ScriptsIT {

  @TempDir Path folder;

  @Test
  void theLauncherRunsThroughALinkFromAnyFolderAndLocale() throws Exception {
    Files.createSymbolicLink(folder.resolve("link"), Shell.ROOT.resolve("bin/stepwave"));
    Files.writeString(
        folder.resolve("run.sh"),
        "echo 'Köln Bonn 3' | gzip | LC_ALL=C ./link solve - --source Köln 2>/dev/null");
    assertThat(shell("bash run.sh", 0)).isEqualTo("vertex,distance,parent\nKöln,0,\nBonn,3,Köln\n");
  }

  @Test
  void aClosedPipeEndsQuietly() throws Exception {
    assertThat(
            shell(
                "set -o pipefail; \"$ROOT/bin/stepwave\" solve random4:scale=16 --source 0 | head -n 1",
                0))
        .endsWith("vertex,distance,parent\n");
  }

  @Test
  void theLauncherStartsFromItsArchiveOfClasses() throws Exception {
    shell("STEPWAVE_JAVA_OPTS=-Xlog:class+load:file=loaded \"$ROOT/bin/stepwave\" --version", 0);
    // JDK 17 archives only its own classes if the jar's path has a space or the like in it.
    boolean isPlain = Shell.ROOT.toString().matches("[\\w/.-]+");
    assertThat(folder.resolve("loaded"))
        .content(UTF_8)
        .contains((isPlain ? "cli.Main" : "SignatureParser") + " source: shared objects file");
  }

  @ParameterizedTest
  @CsvSource({"'', here", "-Djava.io.tmpdir=there, there"})
  void aRaceKeepsItsFilesWhereTheUserSays(String options, String place) throws Exception {
    shell(
        """
        mkdir here there
        TMPDIR=here STEPWAVE_JAVA_OPTS=%s "$ROOT/bin/stepwave" race random4:n=9 --algorithms none \\
          --program 'mine=echo {graph} {source} >given; echo ms 1; echo Verification: PASS'
        """
            .formatted(options),
        0);
    assertThat(folder.resolve("given")).content(UTF_8).contains("/" + place + "/stepwave-");
    assertThat(folder.resolve(place)).isEmptyDirectory();
  }

  @Test
  void tooSmallAHeapIsExplained() throws Exception {
    assertThat(
            shell(
                "STEPWAVE_JAVA_OPTS=-Xmx50m \"$ROOT/bin/stepwave\" solve random4:scale=20 --source 0 --algorithm delta",
                2))
        .contains("STEPWAVE_JAVA_OPTS=-Xmx")
        .doesNotContain("\tat ");
  }

  @ParameterizedTest
  @CsvSource({"'', Python is missing", "python3, A JDK is missing"})
  void aMissingToolIsExplainedInALine(String present, String message) throws Exception {
    Files.createDirectory(folder.resolve("tools"));
    shell("for tool in bash dirname grep; do ln -s \"$(command -v $tool)\" tools; done", 0);
    if (!present.isEmpty()) {
      shell("ln -s \"$(python3 -c 'import sys; print(sys.executable)')\" tools/python3", 0);
    }
    assertThat(shell("JAVA_HOME= PATH=$PWD/tools \"$ROOT/reproduce.sh\"", 2))
        .startsWith(message)
        .hasLineCount(1);
  }

  @Test
  void theTourRunsOnTheRealKernelAndEndsInAReport() throws Exception {
    shell("\"$ROOT/reproduce.sh\" --only tour --out 'my results'", 0);
    Path results = folder.resolve("my results");
    assertThat(results.resolve("index.html"))
        .content(UTF_8)
        .contains("trials are certified", "tour/index.html", "times as long as auto");
    assertThat(results.resolve("tour/index.html")).content(UTF_8).contains("figure-wavefront.png");
    assertThat(results.resolve("tour/tour.html"))
        .content(UTF_8)
        .contains("../style.css", "src=\"figure-wavefront.png\"");
    assertThat(results.resolve("tour/tour.ipynb"))
        .content(UTF_8)
        .contains(
            "[Bonn, Koblenz, Mainz]: 153.0",
            "image/png",
            "(figure-wavefront.png)",
            "**A graph** of 15 vertices",
            "links.csv: source is",
            "hasty fails.",
            "data:image/gif");
    assertThat(results.resolve("tour/programs.csv")).content(UTF_8).contains("SciPy");
    assertThat(results.resolve("tour/algorithms.csv")).content(UTF_8).contains("dijkstra");
    assertThat(ImageIO.read(results.resolve("tour/figure-wavefront.png").toFile()).getWidth())
        .isGreaterThan(800);
  }

  @Test
  void aNotebookAnywhereLoadsTheLabWithOneLine() throws Exception {
    String line = shell("\"$ROOT/bin/lab\" --loader 2>/dev/null", 0);
    Files.writeString(
        folder.resolve("run.py"),
        """
        import sys, nbclient, nbformat
        cells = [sys.argv[1], 'lab.experiment("x").graphs(lab.dataset("wiki-Vote")).algorithms(Algorithm.auto()).run()',
                 'lab.shell("stepwave --version | tr -d 0-9.", Map.of()).columnNames()']
        book = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, cells)))
        nbclient.NotebookClient(book, kernel_name="java").execute()
        print([output.get("data") for cell in book.cells for output in cell.outputs])
        """);
    Files.writeString(folder.resolve("line"), line);

    assertThat(
            shell(
                "env -u STEPWAVE_HOME JPY_SESSION_NAME='a/My notes.ipynb' \"$ROOT/.venv/bin/python\" run.py \"$(cat line)\"",
                0))
        .contains("1 trials, all certified.", "| graph |", "[stepwave]");
    assertThat(line).startsWith("%load ").hasLineCount(1);
    assertThat(folder.resolve("papers-results/quick/My-notes/x.csv")).exists();
  }

  private String shell(String command, int exit) throws IOException, InterruptedException {
    return Shell.run(folder, command, exit);
  }
}
