package org.stepwave.internal.read.text;

import static java.util.Collections.disjoint;
import static org.stepwave.internal.read.table.Titles.NONE;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.advice.Setting;
import org.stepwave.internal.read.table.ArcRows;
import org.stepwave.internal.read.table.Columns;
import org.stepwave.internal.read.table.DecimalMark;
import org.stepwave.internal.read.table.Dialect;
import org.stepwave.internal.read.table.Fields;
import org.stepwave.internal.read.table.MissingValues;
import org.stepwave.internal.read.table.NumberField;
import org.stepwave.internal.read.table.Place;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.table.Rows;
import org.stepwave.internal.read.table.Totals;
import org.stepwave.internal.read.table.Totals.Count;
import org.stepwave.internal.store.Direction;
import org.stepwave.internal.store.build.ArcBatch;
import org.stepwave.internal.store.build.ArcList;

/**
 * A text with a row for each arc, as SNAP, KONECT, Network Repository, Graphalytics and GAP publish
 * them, and as spreadsheets, databases and routing tools save them.
 */
public final class EdgeList implements Body {
  /** How the header of Stepwave's own tables starts. */
  public static final List<String> OWN_TITLES = List.of("source", "target", "weight");

  private final Place place;
  private final Separator separator;
  private final TableHeader header;
  private final ReadSettings settings;
  private final ArcRows rows;
  private final Columns columns;
  private final int width;
  private final List<String> endsInDoubt;
  private final Set<String> firstIds;
  private final boolean hasNames;
  private final boolean mayBeEmpty;

  /**
   * Reads up to the first arc.
   *
   * @param isStandard whether the format has the ends and the weight first, whatever they look like
   * @param mayBeEmpty whether a list of vertices goes with it
   */
  public EdgeList(
      Lines lines,
      TableHeader header,
      Preamble preamble,
      ReadSettings given,
      boolean isStandard,
      boolean mayBeEmpty)
      throws IOException {
    this.mayBeEmpty = mayBeEmpty;
    place = lines.place();
    separator = header.separator();
    this.header = header;
    width = header.columnCount();
    ReadSettings said = preamble.addTo(given);
    if (isStandard
        && header.titles().isEmpty()
        && !said.has(Setting.SOURCE_COLUMN)
        && !said.has(Setting.TARGET_COLUMN)) {
      said =
          said.with(Setting.SOURCE_COLUMN, 0)
              .with(Setting.TARGET_COLUMN, 1)
              .withDefault(Setting.WEIGHT_COLUMN, width > 2 ? 2 : ReadSettings.NO_COLUMN);
    }
    settings = said;
    columns = new Columns(header.toSample(), settings);
    lines.skipThrough(header.lastLine());
    firstIds =
        header.arcs().stream()
            .flatMap(arc -> Stream.of(arc.field(columns.source), arc.field(columns.target)))
            .collect(Collectors.toSet());
    hasNames =
        firstIds.stream()
            .anyMatch(id -> !DecimalMark.isNumber(id) && !MissingValues.isNoNumber(id));
    endsInDoubt = header.endsInDoubt();
    rows = new ArcRows(columns, settings, dialect(preamble));
  }

  @Override
  public void parse(Row row, long record, ArcBatch arcs, Totals totals) {
    boolean isNumbered = row.plainInteger(0) != Fields.NOT_PLAIN;
    if (row.size() == 0) {
      rows.addEmpty(row, arcs);
    } else if ((isNumbered || !(isComment(row, totals) || isHeaderAgain(row)))
        && admits(row, totals)) {
      if (!endsInDoubt.isEmpty() && !totals.has(Count.ECHOES)) {
        List<String> ends = List.of(row.text(0), row.text(1));
        totals.add(Count.ECHOES, ends.equals(endsInDoubt) || disjoint(ends, endsInDoubt) ? 0 : 1);
      }
      rows.add(row, record, arcs, totals);
    }
  }

  @Override
  public Direction finish(Totals total, ArcList arcs) {
    if (total.has(Count.COMMENT_LIKE_IDS)) {
      total.raise(Count.ROW_LIKE_COMMENTS);
    }
    if (!total.has(Count.ENTRIES) && header.titles().isEmpty() && !mayBeEmpty) {
      throw place.error("there are no arcs in it. Each line should be \"TAIL HEAD [WEIGHT]\".");
    }
    if (total.has(Count.ROWS_IN_FOOTERS)
        && total.get(Count.ROWS_IN_FOOTERS) != total.get(Count.ENTRIES)) {
      throw place.error(
          "its footer counts %s rows, but it has %s. Export it again, or take the footer off.",
          total.get(Count.ROWS_IN_FOOTERS), total.get(Count.ENTRIES));
    }
    header.check(total.has(Count.ECHOES));
    return rows.finish(total, arcs);
  }

  @Override
  public Optional<Rows> table() {
    return Optional.of(rows);
  }

  @Override
  public Separator separator() {
    return separator;
  }

  /**
   * A line that starts with # or % is a comment, unless it would pass for a row. One that does is a
   * row put out of use if an id follows the mark. Among numbers it is that too.
   */
  private boolean isComment(Row row, Totals totals) {
    if (!row.startsAsComment()) {
      return false;
    }
    String first = row.text(0);
    boolean isLikeARow =
        first.length() > 1
            && !Character.isWhitespace(first.charAt(1))
            && (row.size() == width || row.fullSize() == width)
            && (columns.weight == NONE || NumberField.isWeight(row.text(columns.weight)));
    boolean isOutOfUse = firstIds.contains(first.substring(1)) && !firstIds.contains(first);
    if (!isLikeARow || settings.has(Setting.LITERAL_IDS)) {
      return !isLikeARow || isOutOfUse || settings.is(Setting.LITERAL_IDS, false);
    }
    Supplier<InputException> doubt =
        () ->
            row.error(
                "%s may be a comment or a row. If a name starts so, give %s; if it is a comment, %s.",
                Message.quote(row.line()),
                Setting.LITERAL_IDS.to(true),
                Setting.LITERAL_IDS.to(false));
    if (hasNames && !isOutOfUse && separator != Separator.BLANKS && columns.source == 0) {
      throw doubt.get();
    }
    totals.doubt(Count.ROW_LIKE_COMMENTS, doubt);
    return true;
  }

  /** Where files were joined, each brings its header. */
  private boolean isHeaderAgain(Row row) {
    List<String> titles = header.titles();
    return !titles.isEmpty()
        && row.text(columns.source).equals(titles.get(columns.source))
        && row.text(columns.target).equals(titles.get(columns.target))
        && (columns.weight == NONE || !NumberField.isWeight(row.text(columns.weight)));
  }

  /**
   * Whether a line is a row, and not a rule or a footer. It refuses a row whose fields may have
   * slipped. Empty fields at the end are no such sign, and under a header unused ones may be left
   * out.
   */
  private boolean admits(Row row, Totals totals) {
    if (row.size() == width && separator != Separator.BAR) {
      return true;
    }
    if ("-+|:(T".indexOf(row.lines().initial()) >= 0
        && RowSample.isDecoration(row.line(), separator)) {
      Matcher footer = RowSample.FOOTER.matcher(row.line());
      totals.add(Count.ROWS_IN_FOOTERS, footer.matches() ? Long.parseLong(footer.group(1)) : 0);
      return false;
    }
    boolean hasHeader = !header.titles().isEmpty();
    boolean lacksAField = row.size() < columns.needed();
    boolean mayBeShort =
        lacksAField
            ? settings.is(Setting.SKIP_MISSING, true)
            : hasHeader && separator != Separator.BLANKS;
    if (row.size() > width || (row.fullSize() < width && !mayBeShort)) {
      Message skip =
          Message.of(
              ", or drop the rows with a missing value with %s", Setting.SKIP_MISSING.to(true));
      String quote = ", and quote a field that has " + separator.title + " in it";
      int size = Math.max(row.size(), Math.min(width, row.fullSize()));
      throw row.error(
          "this row has %s fields, but the %s has %s: %s. Give every row the same columns%s.",
          size,
          hasHeader ? "header" : "first",
          width,
          Message.quote(row.line()),
          row.size() > width ? quote : lacksAField ? skip : "");
    }
    return true;
  }

  private Dialect dialect(Preamble preamble) {
    Set<Dialect.Trait> traits = EnumSet.noneOf(Dialect.Trait.class);
    List<RowSample.Line> arcs = header.arcs();
    boolean isOwn =
        (header.firstLine().replace('\t', ',') + ",")
            .startsWith(String.join(",", OWN_TITLES) + ",");
    if (isOwn) {
      traits.add(preamble.isKonect() ? Dialect.Trait.LITERAL_IDS : Dialect.Trait.OWN_HEADER);
    }
    Predicate<RowSample.Line> quotesIds =
        arc -> arc.isQuoted(columns.source) && arc.isQuoted(columns.target);
    if (isOwn
        && !arcs.isEmpty()
        && arcs.stream().allMatch(quotesIds.and(arc -> !arc.isQuoted(2)))) {
      traits.add(Dialect.Trait.TEXT_IDS);
    }
    if (hasNames
        && arcs.stream().anyMatch(arc -> arc.quoted().cardinality() < arc.width())
        && arcs.stream()
            .allMatch(
                arc ->
                    IntStream.of(columns.source, columns.target)
                        .allMatch(end -> arc.isQuoted(end) || arc.isNumberOrMissing(end)))) {
      traits.add(Dialect.Trait.QUOTED_NAMES);
    }
    if (!header.titles().isEmpty()
        && !preamble.isKonect()
        && (isOwn || separator == Separator.COMMA)) {
      traits.add(Dialect.Trait.APOSTROPHES);
    }
    if (preamble.konectKind().equals("bip")) {
      traits.add(Dialect.Trait.BIPARTITE);
    }
    return new Dialect(preamble.isKonect() ? DecimalMark.POINT : separator.mark(), traits);
  }
}
