package org.stepwave.internal.read.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.file.CsvCells;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.text.Input;
import org.stepwave.internal.read.text.Lines;
import org.stepwave.internal.read.text.Row;
import org.stepwave.internal.read.text.Separator;
import org.stepwave.internal.store.VertexIds;

/**
 * A file that lists some of a graph's vertices: a DIMACS .ss file, lines that each have one id or
 * several, or a table with a column whose title is such as "id".
 */
public final class IdList {
  /** Only these are taken for a title, since any other word may be an id that is misspelt. */
  private static final Pattern TITLE =
      Pattern.compile(
          "(?i)x|(osm|(node|vertex|source|target|origin|destination|depot|stop|station|zone|from|to)s?)?[ _-]?(ids?|names?)?");

  private final VertexIds ids;
  private final Row row;
  private final IntArrayList vertices = new IntArrayList();

  private IdList(Input input, VertexIds ids) throws IOException {
    FormatDetection.refuseOthers(input);
    this.ids = ids;
    row = new Row(new Lines(input));
  }

  /** An id that is not among a graph's is refused with its line. */
  public static int[] read(Path path, ReadSettings encoding, VertexIds ids) {
    return Input.read(
        path,
        encoding,
        input ->
            DimacsLists.is(input, "ss")
                ? DimacsLists.sources(input, ids::vertex)
                : new IdList(input, ids).read(input.hasTitles()));
  }

  private int[] read(boolean hasTitles) throws IOException {
    List<String> first = nextCells(null);
    if (isHeader(first) || (hasTitles && first.size() == 1)) {
      readUnder(first);
    } else {
      // Rows of one width are a table, in which some column is likely to be no vertices.
      int lines = 0;
      boolean isTable = first.size() > 1;
      for (List<String> cells = first; !cells.isEmpty(); cells = nextCells(null), lines++) {
        cells.stream().filter(cell -> !cell.isEmpty()).forEach(this::add);
        isTable &= cells.size() == first.size();
      }
      if (isTable && lines > 1) {
        throw row.place()
            .error(
                "it has %s columns, and no title such as \"id\" shows which holds the vertices. Add titles, or give one id on each line.",
                first.size());
      }
    }
    if (vertices.isEmpty()) {
      throw row.place().error("there are no ids in it. Give one on each line.");
    }
    return vertices.toIntArray();
  }

  private boolean isHeader(List<String> cells) {
    return isOverAnIndex(cells)
        || (cells.stream().noneMatch(this::isId) && cells.stream().anyMatch(IdList::isTitle));
  }

  /** Whether they are titles as pandas and R write them over one column and its row names. */
  private static boolean isOverAnIndex(List<String> titles) {
    return titles.size() == 2 && titles.get(0).isEmpty();
  }

  private void readUnder(List<String> titles) throws IOException {
    int column =
        titles.size() == 1 || isOverAnIndex(titles) ? titles.size() - 1 : columnOfIds(titles);
    Separator separator = titles.size() == 1 ? null : separatorOf(row.line());
    for (var cells = nextCells(separator); !cells.isEmpty(); cells = nextCells(separator)) {
      if (cells.size() <= column
          || cells.get(column).isEmpty()
          || (titles.size() == 1 && cells.size() > 1)) {
        throw row.error(
            "under the title %s, each line must have one id.", Message.quote(titles.get(column)));
      }
      add(cells.get(column));
    }
  }

  private int columnOfIds(List<String> titles) {
    List<String> known = titles.stream().filter(IdList::isTitle).toList();
    if (known.size() > 1) {
      throw row.error(
          "the vertices' ids may be under %s. Give a file with one of these columns alone.",
          known.stream().map(Message::quote).collect(Collectors.joining(" or ")));
    }
    return titles.indexOf(known.get(0));
  }

  /**
   * The cells of the next line that has any, or none at the end of the file.
   *
   * @param separator null if a line is to be split only where it is not one id as it stands
   */
  private List<String> nextCells(@Nullable Separator separator) throws IOException {
    while (row.advancePast("")) {
      String whole = row.line().strip();
      if (separator == null && isId(whole)) {
        return List.of(whole);
      }
      row.useSeparator(separator == null ? separatorOf(whole) : separator);
      if (row.split() > 0 && (!row.startsAsComment() || isId(row.id(0)))) {
        return row.texts();
      }
    }
    return List.of();
  }

  /** Among ids, a comma is no decimal mark. Among names, a blank is no separator. */
  private Separator separatorOf(String line) {
    if (line.contains(",") && !line.contains("\t") && !line.contains(";")) {
      return Separator.COMMA;
    }
    Separator found = Separator.of(line);
    return found == Separator.BLANKS && !(ids instanceof VertexIds.Numeric) ? Separator.TAB : found;
  }

  private static boolean isTitle(String cell) {
    return !cell.isEmpty() && TITLE.matcher(cell).matches();
  }

  private boolean isId(String cell) {
    return ids.find(cell) != VertexIds.NONE;
  }

  private void add(String cell) {
    vertices.add(vertex(row, cell, ids));
  }

  /** The vertex of an id, which may have the apostrophe that Stepwave's CSV gives a formula. */
  static int vertex(Row row, String cell, VertexIds ids) {
    boolean isKnown = ids.find(cell) != VertexIds.NONE;
    return row.vertex(isKnown ? cell : CsvCells.withoutApostrophe(cell), ids::vertex);
  }
}
