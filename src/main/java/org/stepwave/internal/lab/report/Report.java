package org.stepwave.internal.lab.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.lab.claim.JudgedClaim;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Puts the notebooks' sections together: a first page and one for each notebook, both as README.md
 * and as index.html, with claims.csv and environment.json.
 */
final class Report {
  /** Where the runner leaves the message of a notebook that stopped early. */
  private static final String FAILURE_FILE = "failure.txt";

  /** The notebooks' own pages, which the runner writes, use it too. */
  private static final String STYLESHEET = "style.css";

  private final Path results;
  private final List<Section> sections = new ArrayList<>();
  private final Map<String, String> failures = new LinkedHashMap<>();

  /** Reads the sections of those notebooks that have been run. */
  Report(Path results, List<String> notebooks) throws IOException {
    this.results = results;
    for (String name : notebooks) {
      Section.read(results.resolve(name)).ifPresent(sections::add);
      Path failure = results.resolve(name).resolve(FAILURE_FILE);
      if (Files.exists(failure)) {
        failures.put(name, Files.readString(failure));
      }
    }
  }

  /**
   * Takes the folder of results, and the notebooks in their order. Exits with 1 if a trial or a
   * notebook failed.
   */
  public static void main(String[] arguments) throws IOException {
    Report report =
        new Report(Path.of(arguments[0]), List.of(arguments).subList(1, arguments.length));
    report.write();
    System.exit(report.isSound() ? 0 : 1);
  }

  boolean isSound() {
    return failures.isEmpty()
        && sections.stream().allMatch(section -> section.allTrials().failed() == 0);
  }

  void write() throws IOException {
    for (Medium medium : Medium.values()) {
      OverviewPage overview = new OverviewPage(sections, failures, medium);
      writePage(results, medium, OverviewPage.TITLE, overview.markdown());
      for (Section section : sections) {
        writePage(
            results.resolve(section.name()),
            medium,
            section.title(),
            new NotebookPage(section, failures.get(section.name()), medium).markdown());
      }
    }
    WholeFile.write(results.resolve(OverviewPage.PICTURE), VerdictPicture.of(sections));
    WholeFile.write(results.resolve(STYLESHEET), resource(STYLESHEET));
    SectionFolder.writeCsv(claims(), results.resolve("claims.csv"));
    Map<String, Object> environments = new LinkedHashMap<>();
    for (Section section : sections) {
      Map<String, Object> fields = Map.of("scale", section.scale(), "machine", section.machine());
      environments.put(section.name(), new TreeMap<>(fields));
    }
    WholeFile.write(results.resolve("environment.json"), Section.JSON.toJson(environments) + "\n");
  }

  private Table claims() {
    Table table =
        Table.create(
            "claims",
            Stream.of("id", "paper", "claim", "paper_value", "measured", "verdict", "note")
                .map(StringColumn::create));
    for (Section section : sections) {
      for (JudgedClaim claim : section.claims()) {
        Row row = table.appendRow();
        row.setString("id", claim.id());
        row.setString("paper", section.name());
        row.setString("claim", claim.statement());
        row.setString("paper_value", claim.paperValue());
        row.setString("measured", claim.measured());
        row.setString("verdict", claim.verdict().title);
        row.setString("note", claim.note());
      }
    }
    return table;
  }

  static String escapeHtml(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replaceAll("\\p{Cntrl}", " ");
  }

  private void writePage(Path folder, Medium medium, String title, String markdown)
      throws IOException {
    String page = markdown;
    if (medium == Medium.BROWSER) {
      List<Extension> tables = List.of(TablesExtension.create());
      String body =
          HtmlRenderer.builder()
              .extensions(tables)
              .build()
              .render(Parser.builder().extensions(tables).build().parse(markdown));
      page =
          resource("page.html")
              .formatted(
                  escapeHtml(title), (folder.equals(results) ? "" : "../") + STYLESHEET, body);
    }
    WholeFile.write(folder.resolve(medium.page), page);
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Report.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
