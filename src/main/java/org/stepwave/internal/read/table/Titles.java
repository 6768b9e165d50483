package org.stepwave.internal.read.table;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table's titles, which are compared by their words: in lower case, and without punctuation. */
public final class Titles {
  /** The place of a column that the table does not have. */
  public static final int NONE = -1;

  /** Neo4j's {@code name:type(id space){options}}. */
  private static final Pattern TYPED =
      Pattern.compile(
          "(?i)([^:]*+):(start_id|end_id|ignore|int|long|float|double|short|byte|boolean|string)(?:\\(([^()]*+)\\))?(?:\\{.*})?");

  /** What stands between words: punctuation, or nothing in fromNode, node1 and FROMNODE. */
  private static final Pattern GAP =
      Pattern.compile(
          "[^\\p{L}\\d]++|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?i)(?<=^(from|to|source|target|src|dst|start|end|a|b))(?=node|vertex|id|stop|station|zone|city)");

  /** No known title is longer, so no time is spent on the rest of a long one. */
  private static final int MOST_LETTERS = 200;

  private final List<String> written;
  private final List<String> words;

  Titles(List<String> written) {
    this.written = written;
    words = written.stream().map(Titles::wordsOf).toList();
  }

  int size() {
    return written.size();
  }

  /** A title as it is written, or else the empty text. */
  String get(int column) {
    return column < 0 || column >= size() ? "" : written.get(column);
  }

  /** A title's words, with one space between them. Neo4j's ends keep their colon: ":start id". */
  String words(int column) {
    return column < 0 || column >= size() ? "" : words.get(column);
  }

  /** The columns whose words match a regular expression. The empty one matches none. */
  List<Integer> find(String regex) {
    if (written.isEmpty() || regex.isEmpty()) {
      return List.of();
    }
    Predicate<String> matches = Pattern.compile(regex).asMatchPredicate();
    return IntStream.range(0, size())
        .filter(column -> matches.test(words(column)))
        .boxed()
        .toList();
  }

  /** The first of those, or {@link #NONE}. */
  int first(String regex) {
    return find(regex).stream().findFirst().orElse(NONE);
  }

  /** The columns that a user may mean by a title: those with the closest spelling. */
  List<Integer> named(String title) {
    List<IntPredicate> tests =
        List.of(
            column -> get(column).equals(title),
            column -> get(column).equalsIgnoreCase(title),
            column -> !DecimalMark.isNumber(title) && words(column).equals(wordsOf(title)),
            // AequilibraE's users say "travel_time" for the two columns that end in _ab and _ba.
            column -> words(column).equals(wordsOf(title) + " ab"));
    return tests.stream()
        .map(test -> IntStream.range(0, size()).filter(test).boxed().toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The set of ids that a column of Neo4j's names in brackets, or else the empty text. */
  String idSpace(int column) {
    Matcher typed = TYPED.matcher(get(column));
    return typed.matches() && typed.group(3) != null ? typed.group(3) : "";
  }

  private static String wordsOf(String title) {
    String name = title.substring(0, Math.min(title.length(), MOST_LETTERS));
    Matcher typed = TYPED.matcher(name);
    if (typed.matches()) {
      String type = typed.group(2).toLowerCase(Locale.ROOT);
      if (type.endsWith("_id") || type.equals("ignore")) {
        return ":" + type.replace('_', ' ');
      }
      name = typed.group(1);
    }
    return GAP.matcher(name).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }
}
