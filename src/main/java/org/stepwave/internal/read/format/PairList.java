package org.stepwave.internal.read.format;

import static org.stepwave.internal.advice.Setting.HEADER;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.read.table.Ends;
import org.stepwave.internal.read.table.MissingValues;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.text.Input;
import org.stepwave.internal.read.text.Lines;
import org.stepwave.internal.read.text.ReadProgress;
import org.stepwave.internal.read.text.Row;
import org.stepwave.internal.read.text.RowSample;
import org.stepwave.internal.read.text.TableHeader;
import org.stepwave.internal.store.VertexIds;

/**
 * The pairs to find routes for: a DIMACS .p2p file, or a table. Its ends are the columns with such
 * titles, or else the only two that hold ids of the graph.
 */
public final class PairList {
  private static final Pattern P2P = Pattern.compile("(?im)^\\h*+p\\h++aux\\h++sp\\h++p2p\\b");

  private final VertexIds ids;
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();

  private PairList(VertexIds ids) {
    this.ids = ids;
  }

  /** An id that is not among a graph's is refused with its line. */
  public static PairList read(Path path, ReadSettings encoding, VertexIds ids) {
    PairList pairs = new PairList(ids);
    return Input.read(
        path,
        encoding,
        ReadProgress.SILENT,
        input ->
            P2P.matcher(input.start()).find()
                ? pairs.readDimacs(new Lines(input))
                : pairs.readTable(new Lines(input)));
  }

  public int[] sources() {
    return sources.toIntArray();
  }

  public int[] targets() {
    return targets.toIntArray();
  }

  private PairList readDimacs(Lines lines) throws IOException {
    DimacsRows rows = new DimacsRows(lines, "p aux sp p2p COUNT", "q SOURCE TARGET", "pairs");
    while (rows.advance()) {
      add(rows.row(), 1, 2);
    }
    return this;
  }

  private PairList readTable(Lines lines) throws IOException {
    RowSample sample = RowSample.of(lines);
    if (sample.rows().isEmpty()) {
      throw lines.fileError("there are no pairs in it. Each line should be \"SOURCE,TARGET\".");
    }
    // The graph tells whether a first row is a pair.
    boolean isPair = sample.rows().get(0).fields().stream().filter(this::isId).count() > 1;
    TableHeader header;
    int[] ends;
    try {
      header = new TableHeader(sample, ReadSettings.DEFAULTS, lines.place());
      header =
          isPair && header.lastLine() > sample.lastCaption() && !Ends.areNamed(header.titles())
              ? new TableHeader(sample, ReadSettings.DEFAULTS.with(HEADER, false), lines.place())
              : header;
      ends =
          Ends.areNamed(header.titles()) ? Ends.placesIn(header.toSample()) : columnsOfIds(header);
    } catch (InputException e) {
      ends = new int[0];
      header = null;
    }
    if (header == null || ends.length != 2) {
      throw lines.fileError(
          "it is not clear which columns of %s hold the pairs. Give it two, or title them \"source\" and \"target\".",
          Message.quote(sample.rows().get(0).text()));
    }
    lines.skipThrough(header.lastLine());
    Row row = new Row(lines);
    row.useSeparator(sample.separator());
    while (row.advance()) {
      boolean isComment =
          RowSample.COMMENTS.indexOf(lines.initial()) >= 0
              && !isId(row.text(0))
              && !MissingValues.isMark(row.text(0));
      if (!isComment && !RowSample.isDecoration(row.line(), sample.separator())) {
        if (row.size() > header.columnCount()
            || (row.fullSize() < header.columnCount() && header.titles().isEmpty())) {
          throw row.error(
              "each row should have %s fields, and this one is %s.",
              header.columnCount(), Message.quote(row.line()));
        }
        add(row, ends[0], ends[1]);
      }
    }
    return this;
  }

  private int[] columnsOfIds(TableHeader header) {
    return IntStream.range(0, header.columnCount())
        .filter(
            column ->
                header.columnCount() == 2
                    || header.arcs().stream().anyMatch(row -> isId(row.field(column))))
        .filter(
            column ->
                header.columnCount() == 2
                    || header.titles().isEmpty()
                    || !header.titles().get(column).isEmpty())
        .toArray();
  }

  private boolean isId(String text) {
    return ids.find(text) != VertexIds.NONE;
  }

  private void add(Row row, int source, int target) {
    sources.add(IdList.vertex(row, row.id(source), ids));
    targets.add(IdList.vertex(row, row.id(target), ids));
  }
}
