package org.stepwave.internal.read.table;

import static org.stepwave.internal.read.table.Titles.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.advice.Setting;

/**
 * A table's source and target: two titles that differ only by "from" and "to", by 1 and 2, or the
 * like.
 *
 * @param stem the words that both titles have, such as "node id"
 * @param partners the two words by which they differ
 */
public record Ends(int source, int target, String stem, String partners) {
  /** The words that make two titles the ends. */
  private static final List<String> PARTNERS =
      List.of(
          ("from to,source target,source destination,source dest,source dst,src dst,src dest,src tgt,"
                  + "origin destination,origin dest,orig dest,tail head,init term,start end,:start :end,"
                  + "departure arrival,u v,i j,0 1,1 2,a b")
              .split(",", -1));

  /** Without a stem these are no ends, and those are times if the table has other ends. */
  private static final Set<String> NEED_A_STEM = Set.of("0 1", "1 2", "a b");

  private static final Set<String> MAY_BE_TIMES = Set.of("start end", "departure arrival");

  /** Stems that say which vertex an end is, and stems that say where or when it is. */
  private static final String IDS =
      "((node|vertex|stop|station|zone) ?)?(n?id|no)?|.* (id|no|nr|code)";

  private static final String NO_IDS =
      "(.* )?([xyz]|lat|latitude|lon|lng|long|longitude|coords?|time|timestamp|date|day|year|hour|valid|weight|cost|length|distance)( .*)?";

  private static final String SOURCES = "source|src|from|origin|tail";
  private static final String TARGETS = "target|dst|dest|destination|to|head";

  /** Whether titles have a source and a target among them. */
  public static boolean areNamed(List<String> titles) {
    return !candidates(new Titles(titles)).isEmpty();
  }

  /** The columns of the source and the target in a table that has nothing else to say. */
  public static int[] placesIn(TableSample table) {
    Ends ends = of(table, ReadSettings.DEFAULTS, Convention.of(table, ReadSettings.DEFAULTS));
    return new int[] {ends.source, ends.target};
  }

  static Ends of(TableSample table, ReadSettings settings, Convention convention) {
    List<Ends> found = find(table, settings, convention);
    int source = table.chosen(settings, Setting.SOURCE_COLUMN, () -> NONE);
    int target = table.chosen(settings, Setting.TARGET_COLUMN, () -> NONE);
    if (found.size() > 1 && (source != NONE || target != NONE)) {
      found =
          found.stream().filter(ends -> ends.source == source || ends.target == target).toList();
    }
    if (found.size() != 1 && (source == NONE || target == NONE)) {
      List<Integer> rivals =
          found.stream().flatMap(ends -> Stream.of(ends.source, ends.target)).distinct().toList();
      Message matrix =
          Message.of(" If it is an adjacency matrix, give %s.", Setting.FORMAT.to("matrix"));
      String names = table.names(found.isEmpty() ? table.all() : rivals);
      throw table.error(
          "the titles do not say which columns are the source and the target. Choose among %s with %s.%s",
          names, Setting.SOURCE_COLUMN, found.isEmpty() ? matrix : "");
    }
    int from = source == NONE ? found.get(0).source : source;
    return new Ends(from, target == NONE ? found.get(0).target : target, "", "");
  }

  /** Whether the columns go by their order, for want of titles that say more. */
  static boolean goByPosition(TableSample table, ReadSettings settings) {
    boolean saysNothing =
        table.own == null
            && table.titles.find("(" + SOURCES + "|" + TARGETS + ")( .*)?").isEmpty()
            && candidates(table.titles).isEmpty()
            && Costs.titled(table.titles).stream().allMatch(column -> column >= table.rowNames + 2);
    boolean areUntitled =
        table.titles.words(0).isEmpty() && table.rowNames == 0 && table.width == 3;
    return !table.hasHeader()
        || (saysNothing
            && (table.width == table.rowNames + 2
                || areUntitled
                || settings.is(Setting.HEADER, true)));
  }

  private static List<Ends> find(TableSample table, ReadSettings settings, Convention convention) {
    if (table.own != null || goByPosition(table, settings)) {
      return List.of(new Ends(table.rowNames, table.rowNames + 1, "", ""));
    }
    List<Ends> all = candidates(table.titles);
    List<Ends> usual =
        all.stream()
            .filter(ends -> table.titles.words(ends.source).matches(convention.source))
            .toList();
    if (!usual.isEmpty()) {
      return usual;
    }
    List<Ends> rivals =
        all.stream().filter(ends -> all.stream().noneMatch(ends::givesWayTo)).toList();
    // In a knowledge graph's "head, relation, tail", the head is the source.
    return rivals.stream()
        .filter(ends -> !ends.partners.equals("tail head") || ends.source < ends.target)
        .toList();
  }

  /** "from_id" says which vertex it is, and "from_name" or "lanes_1" beside it only describe it. */
  private boolean givesWayTo(Ends other) {
    boolean mayBeTimes = stem.isEmpty() && MAY_BE_TIMES.contains(partners);
    if (mayBeTimes || (other.stem.isEmpty() && MAY_BE_TIMES.contains(other.partners))) {
      return mayBeTimes && !other.partners.equals(partners) && other.stem.matches(IDS);
    }
    return (!stem.matches(IDS) && other.stem.matches(IDS))
        || (partners.equals(other.partners) && !stem.isEmpty() && other.stem.isEmpty());
  }

  private static List<Ends> candidates(Titles titles) {
    Map<String, List<Integer>> byWords =
        IntStream.range(0, titles.size()).boxed().collect(Collectors.groupingBy(titles::words));
    List<Ends> found = new ArrayList<>();
    for (int source = 0; source < titles.size(); source++) {
      String title = " " + titles.words(source) + " ";
      for (String partners : PARTNERS) {
        int gap = partners.indexOf(' ');
        int at = title.indexOf(" " + partners.substring(0, gap + 1));
        if (at >= 0) {
          String after = title.substring(at + gap + 1);
          String stem = (title.substring(0, at) + after).strip();
          String other = (title.substring(0, at) + partners.substring(gap) + after).strip();
          for (int target : byWords.getOrDefault(other, List.of())) {
            found.add(new Ends(source, target, stem, partners));
          }
        }
      }
    }
    found.removeIf(
        ends ->
            ends.stem.isEmpty() ? NEED_A_STEM.contains(ends.partners) : ends.stem.matches(NO_IDS));
    if (found.isEmpty()) {
      // Unlike words, such as "from" and "target", are ends if each is the only one of its kind.
      List<Integer> sources = titles.find("(" + SOURCES + "|start)( (node|vertex|id|node id))?");
      List<Integer> targets = titles.find("(" + TARGETS + "|end)( (node|vertex|id|node id))?");
      if (sources.size() == 1 && targets.size() == 1) {
        found.add(new Ends(sources.get(0), targets.get(0), "", ""));
      }
    }
    return found.stream().limit(TableSample.ROWS).toList();
  }
}
