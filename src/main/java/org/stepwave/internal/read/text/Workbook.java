package org.stepwave.internal.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.stepwave.internal.advice.Setting.SHEET;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.read.table.Ends;
import org.stepwave.internal.read.table.Place;
import org.stepwave.internal.read.table.PlainNumbers;
import org.stepwave.internal.read.table.ReadSettings;

/** One sheet of an .xlsx file, as the lines of a CSV file that have the numbers of its rows. */
final class Workbook implements Closeable {
  private static final Pattern ADDRESS = Pattern.compile("[A-Z]{0,3}\\d{0,7}");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("^[#%]|[,;|\"\\s]");

  /** The formats of dates and times, of which the first have only numbers. */
  private static final Set<Integer> DATE_IDS =
      Set.of(14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47);

  private static final Pattern DATE =
      Pattern.compile("(?i)(\\[[^]hms]*+]|\\[[$a-z][^]]{2,}+])?\\[?[ymdh]++]?[-/.:\\\\, ].*");
  private static final int ROWS_THAT_SHOW_A_TABLE = 20;

  private final Archive archive;
  private final Place place;
  private final ReadableWorkbook book;
  private long lastRow;
  private int width;
  private long length;

  Workbook(Archive archive, Path file, Place place) throws IOException {
    this.archive = archive;
    this.place = place;
    for (ZipEntry entry : archive.files()) {
      checkLimits(entry);
    }
    book = guarded(() -> new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true)));
  }

  InputStream asCsv(ReadSettings settings) {
    Iterator<org.dhatim.fastexcel.reader.Row> rows =
        guarded(() -> choose(settings).openStream().iterator());
    return new SequenceInputStream(
        new Enumeration<InputStream>() {
          @Override
          public boolean hasMoreElements() {
            return guarded(rows::hasNext);
          }

          @Override
          public InputStream nextElement() {
            return new ByteArrayInputStream(guarded(() -> line(rows.next())).getBytes(UTF_8));
          }
        }) {
      /** The inherited one would go through all the rows that are left. */
      @Override
      public void close() {}
    };
  }

  @Override
  public void close() throws IOException {
    book.close();
  }

  /** The library trusts a file with its memory, so each part is first read within our limits. */
  private void checkLimits(ZipEntry entry) throws IOException {
    try (InputStream part = archive.open(entry)) {
      if (entry.getName().matches("(?i)(xl/(worksheets/)?)?[^/]*\\.xml|.*\\.rels")) {
        XmlEvents xml = new XmlEvents(part, UTF_8, (line, error) -> place.place(0, error));
        while (xml.nextElement()) {
          if (List.of("c", "row").contains(xml.name())
              && !ADDRESS.matcher(xml.attribute("r")).matches()) {
            throw place.error(
                0,
                "it has a cell beyond the limits of a sheet, at %s.",
                Message.quote(xml.attribute("r")));
          }
        }
      }
    }
  }

  /** The sheet that is named, or the only one with titles of ends, or else the only table. */
  private Sheet choose(ReadSettings settings) {
    List<Sheet> sheets = book.getSheets().toList();
    List<Sheet> shown =
        sheets.stream().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE).toList();
    List<Sheet> found;
    if (settings.has(SHEET)) {
      found =
          sheets.stream()
              .filter(sheet -> sheet.getName().equalsIgnoreCase(settings.text(SHEET)))
              .toList();
    } else {
      found = shown.size() == 1 ? shown : having(shown, Ends::areNamed);
      found = found.isEmpty() ? having(shown, cells -> cells.size() > 1) : found;
    }
    if (found.size() != 1) {
      throw place.error(
          0,
          "it is not clear which sheet to read. Choose among %s with %s.",
          (found.isEmpty() ? sheets : found)
              .stream()
                  .limit(20)
                  .map(sheet -> Message.quote(sheet.getName()))
                  .collect(Collectors.joining(", ")),
          SHEET);
    }
    return found.get(0);
  }

  private List<Sheet> having(List<Sheet> sheets, Predicate<List<String>> row) {
    return sheets.stream()
        .filter(
            sheet -> {
              try (var rows = guarded(sheet::openStream)) {
                return rows.limit(ROWS_THAT_SHOW_A_TABLE)
                    .map(
                        cells ->
                            cells.stream()
                                .map(Workbook::text)
                                .filter(text -> !text.isEmpty())
                                .toList())
                    .anyMatch(row);
              }
            })
        .toList();
  }

  private String line(org.dhatim.fastexcel.reader.Row row) {
    width = Math.max(width, row.getCellCount());
    StringJoiner line =
        new StringJoiner(",", "\n".repeat((int) Math.max(0, row.getRowNum() - lastRow - 1)), "\n");
    lastRow = Math.max(lastRow + 1, row.getRowNum());
    for (int column = 0; column < width; column++) {
      String text = text(row.hasCell(column) ? row.getCell(column) : null);
      line.add(
          NEEDS_QUOTES.matcher(text).find()
              ? '"' + text.replace("\"", "\"\"").replaceAll("\\R", " ") + '"'
              : text);
    }
    length += line.length();
    if (length > archive.limit) {
      throw archive.tooLarge();
    }
    return row.getFirstNonEmptyCell().isPresent()
        ? line.toString()
        : line.toString().replace(",", "");
  }

  /** A date or a time is no number of days, and a number like 1.234 is made to show its mark. */
  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getRawValue() == null) {
      return "";
    }
    String raw = cell.getRawValue();
    if (!(cell.getValue() instanceof BigDecimal)) {
      return raw;
    }
    boolean isDate =
        (cell.getDataFormatId() != null && DATE_IDS.contains(cell.getDataFormatId()))
            || (cell.getDataFormatString() != null
                && DATE.matcher(cell.getDataFormatString()).matches());
    if (isDate) {
      return cell.asDate().toString();
    }
    return PlainNumbers.mayGroupThousands(raw.getBytes(ISO_8859_1), 0, raw.length())
        ? raw + "0"
        : raw.replace("E+", "E");
  }

  /** The library throws many kinds of exception at a broken file. */
  private <T> T guarded(Callable<T> step) {
    try {
      return step.call();
    } catch (InputException e) {
      throw e;
    } catch (Exception e) {
      throw place.error(
          0,
          "this is no .xlsx workbook, or a damaged one (%s). Save the sheet as CSV.",
          Message.quote(e.toString()));
    }
  }
}
