package org.stepwave.internal.read.table;

import static org.stepwave.internal.advice.Setting.LITERAL_IDS;
import static org.stepwave.internal.advice.Setting.SKIP_MISSING;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import java.util.OptionalLong;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.file.CsvCells;
import org.stepwave.internal.read.table.Totals.Count;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.WholeNumbers;
import org.stepwave.internal.store.build.ArcList;

/**
 * What the ids in a table's rows mean. They are read as they are written, and {@linkplain #settle
 * settled} once all are known: NA is a country only among codes, and 7.0 is the vertex 7 only if
 * every id is a whole number.
 */
public final class TableIds {
  private final ReadSettings settings;
  private final Dialect dialect;
  private final DecimalMark mark;
  private final Place place;
  private final MissingValues missing;
  private final boolean isLiteral;
  private final boolean hasQuotedNames;
  private final boolean hasApostrophes;

  TableIds(ReadSettings settings, Dialect dialect, DecimalMark mark, Place place) {
    this.settings = settings;
    this.dialect = dialect;
    this.mark = mark;
    this.place = place;
    missing = new MissingValues(settings);
    isLiteral =
        settings.has(LITERAL_IDS)
            ? settings.is(LITERAL_IDS, true)
            : dialect.has(Dialect.Trait.LITERAL_IDS);
    hasQuotedNames = dialect.has(Dialect.Trait.QUOTED_NAMES) && !isLiteral;
    hasApostrophes = dialect.has(Dialect.Trait.APOSTROPHES);
  }

  /** Whether some ids would be taken for something else, in a table that does not declare them. */
  public static boolean areDoubtful(List<String> ids) {
    return ids.stream()
            .anyMatch(id -> MissingValues.isMark(id) || WholeNumbers.spelledAsFloat(id).isPresent())
        || !Spellings.twins(ids).isEmpty();
  }

  /** Whether the ids stay text, even if all are digits. */
  public boolean areText() {
    return dialect.has(Dialect.Trait.TEXT_IDS);
  }

  /** Counts the kinds of ids in a list, before the totals of all rows are taken. */
  public void count(ArcList arcs, Totals totals) {
    if (isLiteral) {
      return;
    }
    for (String id : arcs.names().filter(name -> !MissingValues.isMark(name)).toList()) {
      OptionalLong number = wholeNumber(id);
      totals.add(number.isPresent() ? Count.FLOAT_IDS : Count.NAMES, 1);
      totals.add(Count.COMMENT_LIKE_IDS, id.startsWith("#") || id.startsWith("%") ? 1 : 0);
      boolean isCode = id.length() == 2 && id.chars().allMatch(Character::isUpperCase);
      totals.add(Count.NAMES_BUT_CODES, isCode ? 0 : 1);
      if (number.isPresent() && isRounded(id, number.getAsLong())) {
        String form =
            "ids such as %s have been rounded, so different ones may have become one. Export them as integers or as text. If they are names, give %s.";
        totals.doubt(
            Count.ROUNDED_IDS, () -> place.error(form, Message.quote(id), LITERAL_IDS.to(true)));
      }
    }
  }

  /** Refuses two ids that are one, typed in two ways. All that could be such twins are given. */
  public void requireOneSpelling(Iterable<String> ids, Totals total) {
    List<String> twins =
        areDeclared(total) || !total.has(Count.NAMES) ? List.of() : Spellings.twins(ids);
    if (!twins.isEmpty()) {
      throw place.error(
          "the ids %s and %s differ only in how they are typed: in spaces, capitals, points or the form of a number. Spell them alike or, if they are two vertices, give %s.",
          Message.quote(twins.get(0)), Message.quote(twins.get(1)), LITERAL_IDS.to(true));
    }
  }

  /** Refuses or drops the rows that turn out to lack an id, and spells numbers alike. */
  void settle(Totals total, ArcList arcs) {
    if (areDeclared(total)) {
      return;
    }
    // Among codes of two capital letters, NA is Namibia or North America.
    boolean naIsAName =
        total.has(Count.NAMES) && (hasQuotedNames || !total.has(Count.NAMES_BUT_CODES));
    if (!missing.skip()) {
      total.raise(Count.MARKED_ROWS, naIsAName ? Count.MARKED_ROWS : Count.ROWS_WITH_NA);
    }
    total.raise(Count.ROUNDED_IDS);
    long dropped = total.get(Count.MARKED_ROWS) + (naIsAName ? 0 : total.get(Count.ROWS_WITH_NA));
    boolean respells = total.has(Count.FLOAT_IDS) && !total.has(Count.NAMES);
    if (dropped > 0 || respells) {
      total.add(Count.SKIPPED_ROWS, dropped);
      arcs.changeIds(
          id -> {
            OptionalLong number = respells ? wholeNumber(id) : OptionalLong.empty();
            boolean isMissing = MissingValues.isMark(id) && !(naIsAName && id.equals("NA"));
            return isMissing ? null : number.isPresent() ? Long.toString(number.getAsLong()) : id;
          });
    }
  }

  /** Whether an id is missing, whatever the others turn out to be. A prefix would hide a mark. */
  boolean lacks(Fields row, int end, boolean hasPrefix) {
    if (missing.isChosen(row, end) || row.startsWithDigit(end)) {
      return missing.isChosen(row, end) && !dialect.equals(Dialect.EXACT);
    }
    String id = row.text(end);
    boolean isSure = (hasPrefix && !isLiteral) || (hasQuotedNames && !row.isQuoted(end));
    return id.isEmpty() || (isSure && MissingValues.isMark(id));
  }

  /** The id in a field. */
  String of(Fields row, int field) {
    return hasApostrophes ? CsvCells.withoutApostrophe(row.id(field)) : row.id(field);
  }

  /** Counts a row that may turn out to have a missing id. */
  void noteMarks(Fields row, String tail, String head, Totals totals) {
    String id =
        MissingValues.isMark(tail) && (!tail.equals("NA") || !MissingValues.isMark(head))
            ? tail
            : head;
    if (MissingValues.isMark(id)) {
      totals.doubt(
          id.equals("NA") ? Count.ROWS_WITH_NA : Count.MARKED_ROWS,
          () ->
              row.error(
                  "the id %s marks a missing value. Fill it in, or drop such rows with %s. If it is a vertex's name, give %s.",
                  Message.quote(id), SKIP_MISSING.to(true), LITERAL_IDS.to(true)));
    }
  }

  /** A number for an id: its own, in any spelling, or else a hash of 64 bits. */
  static long hash(String id) {
    long hash = id.length();
    for (int i = 0; i < id.length(); i++) {
      hash = HashCommon.murmurHash3(hash + id.charAt(i));
    }
    return VertexIds.asNumber(id).orElse(WholeNumbers.spelledAsFloat(id).orElse(hash));
  }

  private boolean areDeclared(Totals total) {
    return isLiteral
        || (dialect.has(Dialect.Trait.OWN_HEADER)
            && total.has(Count.DECLARED_VERTICES)
            && !settings.has(LITERAL_IDS));
  }

  private OptionalLong wholeNumber(String id) {
    if (id.isEmpty() || (id.charAt(0) != '-' && !Character.isDigit(id.charAt(0)))) {
      return OptionalLong.empty();
    }
    boolean hasPoint = mark == DecimalMark.POINT || mark == DecimalMark.POINT_PRESUMED;
    if (!hasPoint && id.matches("-?\\d{1,3}\\.\\d{3}")) {
      return OptionalLong.empty();
    }
    boolean hasComma = mark == DecimalMark.COMMA || id.endsWith(",0") || id.contains("E+");
    return WholeNumbers.spelledAsFloat(hasComma ? id.replace(',', '.') : id);
  }

  /**
   * A double holds 53 bits. A spreadsheet shortens a number to 1.23457E+11, and C to 1.23457e+06,
   * while R writes 1.2e+07 only if that is exact.
   */
  private static boolean isRounded(String id, long number) {
    boolean isShortened =
        id.contains("+")
            && id.matches("-?\\d(([.,]\\d++)?E|[.,]\\d{4,}e)\\+\\d++")
            && id.replaceAll("[eE].*|\\D", "").length() < Long.toString(Math.abs(number)).length();
    return isShortened || Math.abs((double) number) >= 0x1p53;
  }
}
