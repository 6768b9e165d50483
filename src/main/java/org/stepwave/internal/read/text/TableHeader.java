package org.stepwave.internal.read.text;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.advice.Setting;
import org.stepwave.internal.read.table.DecimalMark;
import org.stepwave.internal.read.table.Ends;
import org.stepwave.internal.read.table.Fields;
import org.stepwave.internal.read.table.Place;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.table.TableSample;

/**
 * Finds what stands above a table's rows: a <em>header</em>, whose titles name the columns, and any
 * lines of a caption. A row is a header if it has the titles of two ends, or has words over
 * numbers. A line is a caption only if it could not be an arc.
 */
public final class TableHeader {
  private static final int MOST_ROWS = 20;

  private final RowSample sample;
  private final ReadSettings settings;
  private final Place place;
  private final int width;

  /** How many of the sample's rows are not arcs. */
  private int size;

  private List<String> titles = List.of();

  /** A first row that is an arc only if some other row has one of its ends. */
  private RowSample.@Nullable Line inDoubt;

  public TableHeader(RowSample sample, ReadSettings settings, Place place) {
    this.sample = sample;
    this.settings = settings;
    this.place = place;
    width = sample.usualWidth();
    if (!sample.rows().isEmpty()
        && !settings.is(Setting.HEADER, false)
        && !findRowNames()
        && !findKnownHeader()) {
      skipCaptions();
      findOtherHeader();
    }
  }

  Separator separator() {
    return sample.separator();
  }

  /** The titles, or none. */
  public List<String> titles() {
    return titles;
  }

  /** The sample's rows that are arcs. */
  public List<RowSample.Line> arcs() {
    return sample.after(size - 1);
  }

  /** The number of the last line that is not an arc, or 0. */
  public long lastLine() {
    return size == 0 ? sample.lastCaption() : sample.rows().get(size - 1).number();
  }

  /** The number of columns. */
  public int columnCount() {
    List<RowSample.Line> arcs = arcs();
    if (!titles.isEmpty() || arcs.isEmpty()) {
      return titles.isEmpty() ? 2 : titles.size();
    }
    return arcs.get(0).fullWidth() >= width
        ? Math.max(width, arcs.get(0).width())
        : arcs.get(0).width();
  }

  /** The titles and the first arcs, from which the columns are chosen. */
  public TableSample toSample() {
    List<RowSample.Line> arcs = arcs();
    long line = !titles.isEmpty() || arcs.isEmpty() ? lastLine() : arcs.get(0).number();
    if (columnCount() < 2) {
      String text = titles.isEmpty() ? arcs.get(0).text() : titles.get(0);
      throw place
          .at(line)
          .error("expected \"TAIL HEAD [WEIGHT]\", but the line is %s.", Message.quote(text));
    }
    if (titles.isEmpty()
        && width > 2
        && !settings.has(Setting.SOURCE_COLUMN)
        && arcs.stream()
            .allMatch(
                arc -> arc.isQuoted(0) && arc.isNumber(0) && !arc.isQuoted(1) && arc.isNumber(1))) {
      throw place
          .at(line)
          .error(
              "each row starts with a number in quotes, which may be R's index and not the source. Choose with %s.",
              Setting.SOURCE_COLUMN);
    }
    List<List<String>> rows = arcs.stream().map(RowSample.Line::fields).toList();
    return new TableSample(titles, columnCount(), rows, null, place, line);
  }

  /** The header as it is written, if it is the first row. */
  String firstLine() {
    return size == 1 && !titles.isEmpty() ? sample.rows().get(0).text() : "";
  }

  /** The ends that the other rows are to be searched for, or none. */
  List<String> endsInDoubt() {
    return inDoubt == null ? List.of() : inDoubt.ends();
  }

  /** Refuses a first row that the others have not borne out. */
  void check(boolean recurs) {
    if (inDoubt != null && recurs != titles.isEmpty()) {
      Place line = place.at(inDoubt.number());
      throw line.error(
          "%s may be a header or an arc, since %s. Give %s if it is a header, or %s if it is not.",
          Message.quote(inDoubt.text()),
          recurs ? "it has titles that are ids too" : "no other row has its ends",
          Setting.HEADER.to(true),
          Setting.HEADER.to(false));
    }
  }

  /**
   * Finds the header of R's write.table, which is one title short. Row names are quoted, or count
   * from 1. A decimal comma also makes rows one field longer, so between commas they must be
   * quoted.
   */
  private boolean findRowNames() {
    RowSample.Line first = sample.rows().get(0);
    List<RowSample.Line> others = sample.after(0);
    List<String> names = others.stream().map(row -> row.field(0)).toList();
    boolean areQuoted = first.isQuoted(0) && others.stream().allMatch(row -> row.isQuoted(0));
    List<String> counts =
        IntStream.rangeClosed(1, names.size()).mapToObj(Integer::toString).toList();
    boolean areCounted = names.containsAll(counts);
    if (first.width() < 2
        || width != first.width() + 1
        || Set.copyOf(names).size() < names.size()
        || !others.stream().allMatch(row -> row.fullWidth() == first.fullWidth() + 1)
        || !(sample.separator() == Separator.COMMA
            ? areQuoted
            : areQuoted || areCounted || settings.has(Setting.HEADER))) {
      return false;
    }
    if (!areQuoted && !isKnown(first.fields()) && !settings.has(Setting.HEADER)) {
      if (!first.isNumber(0)) {
        throw place
            .at(first.number())
            .error(
                "%s may be a caption, or a header over R's row names. Give %s if it is a header, or else take it out.",
                Message.quote(first.text()), Setting.HEADER.to(true));
      }
      return false;
    }
    take(0);
    titles = Stream.concat(Stream.of(""), titles.stream()).toList();
    return true;
  }

  private boolean findKnownHeader() {
    for (int index = 0; index < Math.min(MOST_ROWS, sample.rows().size()); index++) {
      RowSample.Line row = sample.rows().get(index);
      // A sentence can have "from" and "to" in it, and vertices may be called "start" and "end".
      boolean fits =
          (sample.separator() != Separator.BLANKS || row.width() == width) && !row.isNumber(2);
      if (fits
          && isKnown(row.fields())
          && (row.width() > 2 || settings.has(Setting.HEADER) || !resemblesIds(index))) {
        take(index);
        inDoubt = row.width() == 2 && !settings.has(Setting.HEADER) ? row : null;
        return true;
      }
      if (row.width() == width
          && (width == 2 || row.isNumber(2))
          && (!settings.has(Setting.HEADER) || row.isNumber(0))) {
        // It could be an arc, and so is no caption.
        return false;
      }
    }
    return false;
  }

  private boolean isKnown(List<String> fields) {
    return Stream.of(Setting.SOURCE_COLUMN, Setting.TARGET_COLUMN, Setting.WEIGHT_COLUMN)
            .map(settings::text)
            .filter(choice -> !choice.matches("|none") && !DecimalMark.isNumber(choice))
            .anyMatch(choice -> fields.stream().anyMatch(choice::equalsIgnoreCase))
        || (fields.stream().anyMatch(field -> !DecimalMark.isNumber(field))
            && Ends.areNamed(fields));
  }

  /** Passes lines of words that are of another width than the rows of numbers under them. */
  private void skipCaptions() {
    while (size < Math.min(MOST_ROWS, sample.rows().size() - 1)) {
      RowSample.Line row = sample.rows().get(size);
      RowSample.Line last = sample.rows().get(sample.rows().size() - 1);
      boolean mayBeTitles = sample.separator() != Separator.BLANKS && row.width() > 2;
      if (row.width() == width
          || mayBeTitles
          || row.isNumber(0)
          || !last.isNumber(0)
          || !last.isNumber(1)
          || sample.recurs(size)) {
        return;
      }
      size++;
    }
  }

  /** Judges a first row without known titles. NumPy and SNAP write their titles in a comment. */
  private void findOtherHeader() {
    RowSample.Line row = sample.rows().get(size);
    List<RowSample.Line> others = sample.after(size);
    IntPredicate isOverNumbers =
        column ->
            !row.isNumberOrMissing(column)
                && others.stream().anyMatch(arc -> arc.isNumber(column))
                && others.stream().allMatch(arc -> arc.isNumberOrMissing(column));
    boolean isApart = !others.isEmpty() && !sample.recurs(size);
    boolean hasWords =
        width == 2
            ? isOverNumbers.test(0) && isOverNumbers.test(1)
            : IntStream.range(2, row.width()).anyMatch(isOverNumbers)
                && !row.isNumber(2)
                && !row.isNumber(1);
    boolean isNumbered =
        row.field(0).isEmpty()
            && row.width() > 2
            && TableSample.countsFrom(0, row.fields().subList(1, row.width()));
    if (settings.is(Setting.HEADER, true) || isNumbered || (isApart && hasWords)) {
      take(size);
      return;
    }
    for (String comment : sample.comments()) {
      String text = comment.replaceFirst("^[#%]++\\s*+(\\w++:\\s)?", "");
      List<String> words =
          Stream.of(text.split(text.matches(".*[,;|\t].*") ? "[,;|\t]" : " ++", -1))
              .map(Fields::tidy)
              .toList();
      titles = words.size() == width && isKnown(words) ? words : titles;
    }
    boolean isOtherKind =
        isApart
            && row.isNumber(0) != others.get(0).isNumber(0)
            && row.isNumber(1) != others.get(0).isNumber(1);
    boolean mayBeTitles =
        isOtherKind
            || (!row.isNumber(0)
                && (width == 2 || Ends.areNamed(row.fields()))
                && !resemblesIds(size));
    inDoubt = titles.isEmpty() && isApart && mayBeTitles ? row : null;
  }

  /** Whether a row starts as another does, as "v1" and "v7" or "a" and "b" are alike. */
  private boolean resemblesIds(int index) {
    UnaryOperator<String> shape =
        id ->
            id.length() == 1 && Character.isLetter(id.charAt(0)) ? "" : id.replaceAll("\\d++", "#");
    String first = sample.rows().get(index).field(0);
    return !shape.apply(first).equals(first)
        && sample.after(index).stream()
            .flatMap(row -> row.ends().stream())
            .map(shape)
            .anyMatch(shape.apply(first)::equals);
  }

  private void take(int index) {
    RowSample.Line row = sample.rows().get(index);
    int used = sample.after(index - 1).stream().mapToInt(RowSample.Line::width).max().orElse(0);
    titles = IntStream.range(0, Math.min(used, row.fullWidth())).mapToObj(row::field).toList();
    size = index + 1;
  }
}
