package org.stepwave.internal.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.dhatim.fastexcel.reader.SheetVisibility.VISIBLE;
import static org.stepwave.internal.advice.Setting.DECIMAL_MARK;
import static org.stepwave.internal.advice.Setting.SHEET;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.apache.commons.io.input.ProxyInputStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.read.table.Ends;
import org.stepwave.internal.read.table.Place;
import org.stepwave.internal.read.table.ReadSettings;

/** One sheet of an .xlsx file, as the lines of a CSV file that have the numbers of its rows. */
final class Workbook implements Closeable {
  private static final Pattern ADDRESS = Pattern.compile("[A-Z]{0,3}\\d{0,7}");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("^[#%]|[,;|\"\\s]");
  private static final Pattern OTHER_MARK = Pattern.compile("\\d(,|\\.\\d++\\.)\\d");
  private static final String UNREADABLE = "this workbook cannot be read (%s). Save it as CSV.";
  private static final int LONGEST_CELL = 32_767;

  /** A number format with y, m, d, h or s outside its literals, or the id of an Asian date's. */
  private static final Pattern DATE =
      Pattern.compile(
          "(?i)(?:\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^]]*+]|[^ymdhs0#?])*+[ymdhs].*|2[7-9]|3[0-6]|5[0-8]");

  private final Archive archive;
  private final Place place;
  private final Map<String, String> targets = new HashMap<>();
  private final Map<String, Layout> layouts = new HashMap<>();
  private final ReadableWorkbook book;
  private boolean isUncalculated;
  private boolean hasOtherMark;
  private long stringCount;
  private long lastString = -1;
  private int lastRow;
  private long length;

  Workbook(Archive archive, Path file, Place place) {
    this.archive = archive;
    this.place = place;
    archive.files().forEach(entry -> layouts.put("/" + entry, guarded(() -> survey(entry))));
    require(lastString < stringCount, "a cell's text is missing");
    ReadingOptions options = new ReadingOptions(archive.has("xl/styles.xml"), true);
    book = guarded(() -> new ReadableWorkbook(file.toFile(), options));
  }

  InputStream asCsv(ReadSettings settings) {
    hasOtherMark |= settings.has(DECIMAL_MARK);
    Sheet sheet = guarded(() -> choose(settings));
    Layout layout = layoutOf(sheet);
    Iterator<Row> rows = guarded(sheet::openStream).iterator();
    return new ProxyInputStream(InputStream.nullInputStream()) {
      @Override
      protected void beforeRead(int count) throws IOException {
        if (in.available() == 0 && guarded(rows::hasNext)) {
          in = new ByteArrayInputStream(guarded(() -> line(rows.next(), layout)).getBytes(UTF_8));
        }
      }
    };
  }

  @Override
  public void close() throws IOException {
    book.close();
  }

  /** Reads a part within our limits, since the library has none, and notes what it leaves out. */
  private Layout survey(ZipEntry entry) throws IOException {
    Layout layout = new Layout();
    if (!entry.getName().matches("(xl/(worksheets/)?)?[^/]*\\.xml|xl/_rels/workbook.xml.rels")) {
      return layout;
    }
    XmlEvents xml = new XmlEvents(archive.open(entry), UTF_8, (at, error) -> place.place(0, error));
    int column = -1;
    boolean isShared = false;
    while (xml.nextElement()) {
      switch (xml.name()) {
        case "row", "c" -> {
          String address = xml.attribute("r");
          require(ADDRESS.matcher(address).matches(), "a cell lies beyond the limits of a sheet");
          column = xml.name().equals("row") ? -1 : column + 1;
          column = address.matches("[A-Z].*") ? new CellAddress(address).getColumn() : column;
          isShared = xml.attribute("t").equals("s");
        }
        case "v", "t", "f" -> {
          String text = xml.text();
          require(text.length() <= LONGEST_CELL, "a cell has more text than Excel allows");
          lastString = Math.max(lastString, isShared ? Long.parseLong("0" + text) : -1);
          hasOtherMark |= xml.name().equals("t") && OTHER_MARK.matcher(text).find();
          layout.left = text.isEmpty() ? layout.left : Math.min(layout.left, column);
          layout.right = text.isEmpty() ? layout.right : Math.max(layout.right, column);
        }
        case "si" -> stringCount++;
        case "mergeCell" -> {
          CellRangeAddress range = CellRangeAddress.valueOf(xml.attribute("ref"));
          layout.merges.put(new CellAddress(range.getFirstRow(), range.getFirstColumn()), range);
        }
        case "calcPr" -> isUncalculated = xml.attribute("fullCalcOnLoad").matches("1|true");
        case "Relationship" -> targets.put(xml.attribute("Id"), xml.attribute("Target"));
        default -> {}
      }
    }
    return layout;
  }

  private Layout layoutOf(Sheet sheet) {
    String target = Objects.requireNonNull(targets.get(sheet.getId()), "a Strict Open XML file");
    return layouts.getOrDefault(target.replaceFirst("^(?!/)", "/xl/"), new Layout());
  }

  /** The one that is named, or the only one in use. Notes in one column may stand beside arcs. */
  private Sheet choose(ReadSettings settings) throws IOException {
    List<Sheet> found =
        book.getSheets()
            .filter(
                sheet ->
                    settings.has(SHEET)
                        ? sheet.getName().equalsIgnoreCase(settings.text(SHEET))
                        : sheet.getVisibility() == VISIBLE && layoutOf(sheet).right >= 0)
            .toList();
    List<Sheet> wide = found.stream().filter(s -> layoutOf(s).right > layoutOf(s).left).toList();
    if (found.size() == 1 || (wide.size() == 1 && namesEnds(wide.get(0)))) {
      return (found.size() == 1 ? found : wide).get(0);
    }
    throw place.error(
        "it is not clear which sheet to read. Choose among %s with %s, or save it by itself.",
        book.getSheets().limit(20).map(sheet -> Message.quote(sheet.getName())).toList(), SHEET);
  }

  private boolean namesEnds(Sheet sheet) throws IOException {
    try (var rows = sheet.openStream()) {
      var cells = rows.limit(20).map(row -> row.stream().filter(Objects::nonNull));
      return cells.anyMatch(row -> Ends.areNamed(row.map(Cell::getText).toList()));
    }
  }

  private String line(Row row, Layout layout) {
    String gap = "\n".repeat(Math.max(0, row.getRowNum() - lastRow - 1));
    lastRow = Math.max(lastRow + 1, row.getRowNum());
    length += row.getCellCount();
    StringJoiner line = new StringJoiner(",", gap, "\n");
    for (int column = layout.left; column <= layout.right; column++) {
      String text = row.hasCell(column) ? text(row.getCell(column)) : "";
      CellRangeAddress merge = layout.merges.get(new CellAddress(lastRow - 1, column));
      if (merge != null) {
        layout.above.put(column, Map.entry(merge.getLastRow() + 1, text));
      }
      var above = layout.above.get(column);
      text = above != null && lastRow <= above.getKey() ? above.getValue() : text;
      boolean isPlain = !NEEDS_QUOTES.matcher(text).find();
      line.add(isPlain ? text : '"' + text.replace("\"", "\"\"").replaceAll("\\R", " ") + '"');
      if (length + line.length() > archive.limit) {
        throw archive.tooLarge();
      }
    }
    length += line.length();
    return row.getFirstNonEmptyCell().isPresent() ? line.toString() : gap + "\n";
  }

  /** A cell as a CSV file would have it, but that a number keeps all its digits. */
  private String text(Cell cell) {
    String raw = cell.getRawValue();
    // openpyxl and XlsxWriter calculate nothing. They save no value, or a zero.
    if (cell.getFormula() != null && (raw == null || (isUncalculated && raw.matches("0?")))) {
      String form = "the formula in %s has no saved value. Recalculate the workbook, and save it.";
      throw place.at(lastRow).error(form, cell.getAddress());
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getText().replace("_x000D_", "\r").replace("_x005F_", "_"); // Escapes.
    }
    String format = Objects.toString(cell.getDataFormatString(), "" + cell.getDataFormatId());
    if (DATE.matcher(format).matches()) {
      return cell.asDate().toString().replaceFirst("^(1899-12-31|1904-01-01)T|T00:00$", "");
    }
    double value = number.doubleValue();
    boolean isExact = Math.abs(value) < 1e15; // Beyond that, the exponent shows an id as rounded.
    String text = isExact ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : raw;
    if (format.startsWith("00") && (format + text).matches("\\d++")) {
      return "0".repeat(Math.max(0, format.length() - text.length())) + text;
    }
    // Beside a text such as 2,5 the number 1.234 would pass for 1234.
    return hasOtherMark && text.matches("-?\\d{1,3}\\.\\d{3}") ? text + "0" : text;
  }

  private void require(boolean isSound, String fault) {
    if (!isSound) {
      throw place.error(UNREADABLE, fault);
    }
  }

  /** The library throws many kinds of exception at a broken file. */
  private <T> T guarded(Callable<T> step) {
    try {
      return step.call();
    } catch (InputException e) {
      throw e;
    } catch (Exception e) {
      throw place.error(UNREADABLE, Message.quote("" + e.getMessage()));
    }
  }

  /** The columns that a sheet uses, and its merged cells, whose text holds in all their rows. */
  private static final class Layout {
    final Map<CellAddress, CellRangeAddress> merges = new HashMap<>();
    final Map<Integer, Map.Entry<Integer, String>> above = new HashMap<>();
    int left = Integer.MAX_VALUE;
    int right = -1;
  }
}
