package org.stepwave.internal.lab.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stepwave.internal.lab.claim.Fit;
import org.stepwave.internal.lab.claim.JudgedClaim;
import org.stepwave.internal.lab.claim.Verdict;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class ReportTest {
  @TempDir Path results;
  private SectionFolder section;

  @BeforeEach
  void fileASection() {
    section = new SectionFolder(results, "paper", "A paper", null);
    section.addFigure("3a", "A caption.", new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB));
    section.addVerdict(
        new JudgedClaim(
            "p-01",
            "=1+1 <script> | *x*",
            "84",
            "108",
            Verdict.REPRODUCED,
            "",
            "3a",
            List.of(),
            "",
            List.of("trials")));
  }

  @Test
  void claimsLinkToTheirFiguresAndStayText() throws IOException {
    assertThat(write().isSound()).isTrue();
    assertThat(results.resolve("claims.csv"))
        .hasContent(
            "id,paper,claim,paper_value,measured,verdict,note\np-01,paper,'=1+1 <script> | *x*,84,108,reproduced,\n");
    assertThat(results.resolve("paper/index.html"))
        .content(UTF_8)
        .contains("href=\"../style.css\"", "href=\"#p-01\"")
        .containsSubsequence(
            "class=\"card reproduced\"",
            "id=\"p-01\"",
            "=1+1 &lt;script&gt; | *x*",
            ">reproduced<",
            "src=\"figure-3a.png\"");
  }

  @Test
  void theFirstPageOpensWithWhatWasFoundAndEveryLinkLeadsToAFile() throws IOException {
    section.addTrials(Table.create("trials", BooleanColumn.create("certified", true)));
    JudgedClaim.Comparison miss = new JudgedClaim.Comparison("Phases", "84", "500", Fit.OUTSIDE);
    section.addVerdict(
        new JudgedClaim(
            "p-02",
            "It is 84",
            "",
            "",
            Verdict.DIFFERS,
            "",
            "3a",
            List.of(miss),
            "Phases: 500. The cause is not known.",
            List.of("trials")));
    Files.writeString(results.resolve("paper/paper.ipynb"), "");
    Files.writeString(results.resolve("paper/paper.html"), "");
    write();
    assertThat(results.resolve("README.md"))
        .content(UTF_8)
        .containsSubsequence(
            "1 is reproduced and 1 differs",
            "verdicts.svg",
            "paper/README.md#p-02",
            "Phases: 500",
            "not known");
    assertThat(results.resolve("paper/README.md"))
        .content(UTF_8)
        .contains("Its trials: [trials.csv]")
        .doesNotContain("<section");
    for (String page : List.of("README.md", "index.html", "paper/README.md", "paper/index.html")) {
      Pattern.compile("(?:\\]\\(|(?:href|src)=\")([^#)\"]+)")
          .matcher(Files.readString(results.resolve(page)))
          .results()
          .forEach(
              link -> assertThat(results.resolve(page).resolveSibling(link.group(1))).exists());
    }
  }

  @Test
  void aTitleAndTheNotebooksProseStayTextInEveryPage() throws IOException {
    section = new SectionFolder(results, "paper", "<i>&", null);
    section.describe("<i>");
    section.leaveOut("<i>", "<i>");
    section.addVerdict(
        new JudgedClaim(
            "<i>\"", "<i>", "", "", Verdict.DIFFERS, "<i>", "", List.of(), "<i>", List.of()));
    section.conclude(List.of("<i>"));
    write();
    for (String page : List.of("index.html", "paper/index.html", "verdicts.svg")) {
      assertThat(results.resolve(page)).content(UTF_8).contains("&lt;i").doesNotContain("<i>");
    }
  }

  @Test
  void aSectionThatTheFirstReleaseFiledGetsItsPage() throws IOException {
    Files.createDirectory(results.resolve("sample"));
    Files.copy(
        Path.of("src/test/released/143c6f3/results/sample/section.json"),
        results.resolve("sample/section.json"));
    new Report(results, List.of("sample")).write();
    assertThat(results.resolve("sample/README.md"))
        .content(UTF_8)
        .contains("- The paper: ", "- Measured: ");
  }

  @Test
  void neitherATitleNorACellBehindBlanksRunsAsAFormula() {
    section.addTrials(
        Table.create(
            "trials",
            BooleanColumn.create("certified", true, true, true),
            StringColumn.create("=1+1", " =2+2", "\t@x", "-3")));
    assertThat(results.resolve("paper/trials.csv"))
        .hasContent("certified,'=1+1\ntrue,'=2+2\ntrue,'@x\ntrue,-3\n");
  }

  @Test
  void runsThatDifferNameTheirNotebooks() throws IOException {
    new SectionFolder(results, "other", "Another paper", 7200.0);
    new Report(results, List.of("paper", "other")).write();
    assertThat(results.resolve("README.md"))
        .content(UTF_8)
        .containsSubsequence(
            "quick scale", "Notebooks: paper.", "paper scale", "120 minutes", "Notebooks: other.");
  }

  @Test
  void aFailedTrialMakesTheReportUnsound() throws IOException {
    section.addTrials(Table.create("trials", BooleanColumn.create("certified", true, false)));
    assertThat(write().isSound()).isFalse();
    assertThat(results.resolve("README.md")).content(UTF_8).contains("1 of 2 trials failed");
  }

  @Test
  void trialsThatAreSelfCheckedOrStoppedAreNeitherCertifiedNorFailures() throws IOException {
    section.addTrials(
        Table.create(
            "trials",
            DoubleColumn.create("prepare_ms", 3),
            StringColumn.create("query", 3),
            StringColumn.create("check", "certified", "self-checked", "stopped")));
    assertThat(write().isSound()).isTrue();
    assertThat(results.resolve("README.md"))
        .content(UTF_8)
        .contains("3 trials, of which 1 certified, 1 self-checked, 1 stopped at the time limit.");
  }

  @Test
  void aFailedNotebookIsShownFirst() throws IOException {
    Files.writeString(results.resolve("paper/failure.txt"), "Cell 3: it broke");
    assertThat(write().isSound()).isFalse();
    assertThat(results.resolve("README.md"))
        .content(UTF_8)
        .containsSubsequence("Cell 3: it broke", "## The papers");
    assertThat(results.resolve("paper/README.md"))
        .content(UTF_8)
        .containsSubsequence("Cell 3: it broke", "## The claims");
  }

  @Test
  void startingAfreshRemovesOnlyWhatTheLabFiled() throws IOException {
    Files.writeString(results.resolve("paper/notes.txt"), "Mine");
    section = new SectionFolder(results, "paper", "A paper", null);
    assertThat(results.resolve("paper").toFile().list())
        .containsExactlyInAnyOrder("notes.txt", "section.json");
  }

  @Test
  void aSectionThatTheFirstReleaseFiledOpensWhole() throws IOException {
    Path folder = Path.of("src/test/released/143c6f3/results/sample");
    assertThat(Section.JSON.toJson(Section.read(folder).orElseThrow()))
        .isEqualToIgnoringNewLines(Files.readString(folder.resolve("section.json")));
  }

  private Report write() throws IOException {
    Report report = new Report(results, List.of("paper", "never-run"));
    report.write();
    return report;
  }
}
