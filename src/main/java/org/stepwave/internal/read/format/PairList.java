package org.stepwave.internal.read.format;

import static org.stepwave.internal.advice.Setting.HEADER;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.read.table.Ends;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.text.Input;
import org.stepwave.internal.read.text.Lines;
import org.stepwave.internal.read.text.Row;
import org.stepwave.internal.read.text.RowSample;
import org.stepwave.internal.read.text.TableHeader;
import org.stepwave.internal.store.VertexIds;

/**
 * The pairs to find routes for: a DIMACS .p2p file, or a table. Its ends are the columns with such
 * titles, or else the only two that hold ids of the graph.
 */
public final class PairList {
  private final VertexIds ids;

  /** Each pair's source, and then its target. */
  private final int[] ends;

  private PairList(Input input, VertexIds ids) throws IOException {
    this.ids = ids;
    ends =
        DimacsLists.is(input, "p2p")
            ? DimacsLists.vertices(input, "p2p", "q SOURCE TARGET", "pairs", ids::vertex)
            : readTable(input);
  }

  /** An id that is not among a graph's is refused with its line. */
  public static PairList read(Path path, ReadSettings encoding, VertexIds ids) {
    return Input.read(path, encoding, input -> new PairList(input, ids));
  }

  public int[] sources() {
    return IntStream.range(0, ends.length / 2).map(pair -> ends[2 * pair]).toArray();
  }

  public int[] targets() {
    return IntStream.range(0, ends.length / 2).map(pair -> ends[2 * pair + 1]).toArray();
  }

  private int[] readTable(Input input) throws IOException {
    FormatDetection.refuseOthers(input);
    Lines lines = new Lines(input);
    RowSample sample = RowSample.of(lines);
    if (sample.rows().isEmpty()) {
      throw lines.fileError("there are no pairs in it. Each line should be \"SOURCE,TARGET\".");
    }
    InputException unclear =
        lines.fileError(
            "it is not clear which columns of %s hold the pairs. Give it two, or title them \"source\" and \"target\".",
            Message.quote(sample.rows().get(0).text()));
    TableHeader header;
    int[] columns;
    try {
      header = headerOf(sample, input);
      columns = Ends.areNamed(header.titles()) ? Ends.placesIn(header.toSample()) : ofIds(header);
    } catch (InputException adviceForGraphs) {
      throw unclear;
    }
    if (columns.length != 2) {
      throw unclear;
    }
    lines.skipThrough(header.lastLine());
    IntArrayList vertices = new IntArrayList();
    int width = header.columnCount();
    for (Row row = new Row(lines, sample.separator()); row.advance(); ) {
      boolean isComment = row.startsAsComment() && !isId(row.text(0));
      if (!isComment && !RowSample.isDecoration(row.line(), sample.separator())) {
        if (row.size() > width || (row.fullSize() < width && header.titles().isEmpty())) {
          throw row.error(
              "each row should have %s fields, and this one is %s.",
              width, Message.quote(row.line()));
        }
        vertices.add(IdList.vertex(row, row.id(columns[0]), ids));
        vertices.add(IdList.vertex(row, row.id(columns[1]), ids));
      }
    }
    return vertices.toIntArray();
  }

  /** The graph tells whether a first row without known titles is a pair. */
  private TableHeader headerOf(RowSample sample, Input input) {
    List<String> first = sample.rows().get(0).fields();
    boolean isPair =
        first.stream().filter(this::isId).count() > 1
            && !Ends.areNamed(first)
            && !input.hasTitles();
    ReadSettings none = ReadSettings.DEFAULTS;
    return new TableHeader(
        sample, isPair ? none.with(HEADER, false) : input.withTitles(none), input.place());
  }

  /** The columns that hold ids, but for an index without a title. */
  private int[] ofIds(TableHeader header) {
    IntPredicate holdsIds =
        column ->
            header.arcs().stream().anyMatch(row -> isId(row.field(column)))
                && (header.titles().isEmpty() || !header.titles().get(column).isEmpty());
    int width = header.columnCount();
    return IntStream.range(0, width).filter(holdsIds.or(column -> width == 2)).toArray();
  }

  private boolean isId(String text) {
    return ids.find(text) != VertexIds.NONE;
  }
}
