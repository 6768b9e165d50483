package org.stepwave.internal.lab.report;

import java.awt.image.BufferedImage;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.internal.file.CsvCells;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.lab.claim.JudgedClaim;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvWriteOptions;

/**
 * Files one notebook's trials, figures and verdicts as they are made. Filing an id again replaces
 * it.
 */
public final class SectionFolder {
  private final Path folder;
  private final Section.Prose prose = new Section.Prose();
  private final Section section;

  /**
   * Starts the section afresh. Only the files that the last one listed are removed.
   *
   * @param budgetSeconds null at quick scale
   */
  public SectionFolder(Path results, String name, String title, @Nullable Double budgetSeconds) {
    folder = results.resolve(checkName(name));
    WholeFile.makeFolder(folder);
    Section.read(folder).ifPresent(this::removeFiles);
    section =
        new Section(
            Section.FORMAT_VERSION,
            name,
            title,
            budgetSeconds == null ? "quick" : "paper",
            Machine.current(),
            new LinkedHashMap<>(),
            new LinkedHashMap<>(),
            new LinkedHashMap<>(),
            budgetSeconds,
            prose);
    section.write(folder);
  }

  /** Returns a name that can be part of a file's name and of a link. */
  public static String checkName(String name) {
    if (!name.matches("[A-Za-z0-9][A-Za-z0-9._-]*")) {
      throw new InputException(
          "\""
              + name
              + "\" names a file, so it must be made of letters, digits, dots and hyphens.");
    }
    return name;
  }

  /** Files trials, and says in a sentence what became of them. */
  public String addTrials(Table trials) {
    Section.Trials tally = Section.Trials.of(trials);
    writeCsv(trials, folder.resolve(trials.name() + ".csv"));
    section.experiments().put(trials.name(), tally);
    section.write(folder);
    return tally.count() + " trials, " + tally.describe() + ".";
  }

  public Exhibit addFigure(String id, String caption, BufferedImage image) {
    String file = "figure-" + checkName(id) + ".png";
    WholeFile.write(folder.resolve(file), out -> Png.write(image, out));
    return add(new Exhibit(true, id, caption, file));
  }

  public Exhibit addTable(String id, String caption, Table table) {
    return add(new Exhibit(false, checkName(id), caption, Markdown.table(table)));
  }

  public void addVerdict(JudgedClaim claim) {
    section.verdicts().put(claim.id(), claim);
    section.write(folder);
  }

  public void describe(String about) {
    prose.about = about;
    section.write(folder);
  }

  public void leaveOut(String exhibit, String reason) {
    prose.notDrawn.put(exhibit, reason);
    section.write(folder);
  }

  /** Files a notebook's own findings, and returns its whole conclusion as Markdown. */
  public String conclude(List<String> findings) {
    prose.findings = findings;
    section.write(folder);
    return Conclusion.of(section, claim -> "**" + Markdown.escape(claim.id()) + "**");
  }

  /** Writes UTF-8, with no cell that a spreadsheet would run. */
  static void writeCsv(Table table, Path file) {
    Table safe = table.copy();
    // Tablesaw trims each cell, which would uncover a formula behind a blank.
    UnaryOperator<String> defuse = cell -> CsvCells.defuse(cell.trim());
    for (StringColumn column : safe.stringColumns()) {
      column.mapInto(defuse, column);
    }
    safe.columns().forEach(column -> column.setName(defuse.apply(column.name())));
    StringWriter text = new StringWriter();
    safe.write().csv(CsvWriteOptions.builder(text).lineEnd("\n").build());
    WholeFile.write(file, text.toString());
  }

  private Exhibit add(Exhibit exhibit) {
    section.exhibits().put(exhibit.title(), exhibit);
    section.write(folder);
    return exhibit;
  }

  private void removeFiles(Section old) {
    Stream.concat(
            old.experiments().keySet().stream().map(name -> name + ".csv"),
            old.exhibits().values().stream().filter(Exhibit::isFigure).map(Exhibit::content))
        .forEach(file -> folder.resolve(checkName(file)).toFile().delete());
  }
}
