package org.stepwave.internal.read.table;

import static org.stepwave.internal.advice.Setting.CONVENTION;
import static org.stepwave.internal.read.table.Titles.NONE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;

/**
 * How one tool lays out its tables: facts only, which {@link Columns} and {@link Directions} apply.
 * Titles are regular expressions over their {@linkplain Titles#words words}.
 */
public final class Convention {
  private static final String YES = "1 true t yes y";
  private static final String NO = "0 false f no n";

  /** Every row is one arc from its source to its target, whatever the other columns hold. */
  private static final Convention PLAIN = new Convention("none", "");

  /**
   * For a table that shows no tool's convention. The values are for a column that the user names.
   */
  static final Convention UNKNOWN =
      new Convention("none", "")
          .values(YES + " directed forward ft oneway one-way -> →", Way.FORWARD)
          .values(NO + " undirected both b twoway two-way <-> ↔", Way.BOTH)
          .values("-1 backward reverse tf <- ←", Way.BACKWARD)
          .explanation(
              "1, true or forward is one-way, 0, false or both two-way, and -1 or backward against the row");

  /** For a format that says of each edge whether it is directed, in its third column. */
  static final Convention DECLARED =
      new Convention("none", "")
          .values("true 1", Way.FORWARD)
          .values("false 0", Way.BOTH)
          .explanation("each edge is directed or not, as the file declares");

  /** In the order in which they are tried. A table has a convention if it has all of its signs. */
  private static final List<Convention> KNOWN =
      List.of(
          new Convention("pgrouting", "pgRouting")
              .signs("reverse cost( .*)?|rcost")
              .source("source")
              .weight("cost")
              .twins("rcost", "cost")
              .twins("reverse (.*)", "$1")
              .negativeIsNoArc()
              .saysAllOfDirection()
              .explanation("a negative cost is no arc"),
          // OSMnx's undirected export may swap u and v, and keeps the street's own in from and to.
          osm("OSMnx's undirected export")
              .signs("u", "v", "key", "from", "to")
              .source("from")
              .weight("length"),
          new Convention("osmnx", "OSMnx")
              .signs("key", "u", "v")
              .signs("key|reversed", "one ?way")
              .source("u")
              .weight("length")
              .listsEachDirection(),
          new Convention("dodgr", "dodgr")
              .signs("(d|time) weighted")
              .source("from id|vx 0")
              .listsEachDirection(),
          new Convention("osm4routing", "osm4routing")
              .values(
                  "allowed lane busway track residential tertiary secondary primary trunk motorway",
                  Way.BOTH)
              .values("forbidden", Way.NEITHER)
              .direction("foot|train|(car|bike) forward", null)
              .signs("(?!)")
              .twins("(car|bike) backward", "$1 forward")
              .explanation("a row goes each way that is not forbidden"),
          new Convention("gmns", "GMNS")
              .source("from node id")
              .direction("(is )?directed", null)
              .values(YES + " directed", Way.FORWARD)
              .values(NO + " undirected", Way.BOTH)
              .saysAllOfDirection()
              .explanation("true is one-way, and false two-way"),
          new Convention("gtfs", "GTFS pathways")
              .source("from stop id")
              .direction("(is )?(bi ?directional|two ?way|both ?ways|undirected)", null)
              .values(NO, Way.FORWARD)
              .values(YES, Way.BOTH)
              .explanation("true is two-way, and false one-way"),
          new Convention("gtfs", "GTFS transfers")
              .signs("from stop id", "transfer type")
              .source("from stop id")
              .direction("transfer type", Way.FORWARD)
              .values("0 1 2 4 5", Way.FORWARD)
              .values("3", Way.NEITHER)
              .explanation("a transfer of type 3 is not possible"),
          new Convention("aequilibrae", "AequilibraE")
              .signs("a node", "b node")
              .source("a node")
              .weight("distance")
              .direction("direction", null)
              .values("1", Way.FORWARD)
              .values("0", Way.BOTH)
              .values("-1", Way.BACKWARD)
              .twins("(.*) ba", "$1 ab")
              .twins("ba (.*)", "ab $1")
              .explanation("1 is one-way, 0 two-way and -1 against the row"),
          new Convention("geofabrik", "Geofabrik")
              .source("u")
              .direction("one ?way", null)
              .values("f ft", Way.FORWARD)
              .values("b", Way.BOTH)
              .values("t tf", Way.BACKWARD)
              .shownBy("b|ft|tf")
              .explanation("F is one-way, B two-way and T against the row"),
          osm("OpenStreetMap"),
          // Gephi takes any other type than Undirected for directed. GEXF's Mutual is left in
          // doubt.
          new Convention("gephi", "Gephi")
              .direction("type", Way.FORWARD)
              .values("directed mixed", Way.FORWARD)
              .values("undirected", Way.BOTH)
              .shownBy("(un)?directed"),
          new Convention("neo4j", "Neo4j").signs(":start id", ":end id").source(":start id"));

  /** What the user calls it, and what a person calls its tool. */
  final String name;

  final String tool;

  /** Sets of titles, of which it has all of one. Without any, its direction's title is the sign. */
  private final List<List<String>> signs = new ArrayList<>();

  /** The titles of the source and of the weight, where several could be. */
  String source = "(?!)";

  String weight = "";

  /** The title of the column that says which way a row goes, and what its values mean. */
  String direction = "";

  final Map<String, Way> ways = new TreeMap<>();

  /** What a blank there means, or null if it is a missing value. */
  @Nullable Way blank;

  /** Values of which the first rows must have one, for that title to count. */
  private String shownBy = "";

  /** Other titles, with the values that make a row one-way if its direction is blank. */
  Map<String, Set<String>> oneWayIfBlank = Map.of();

  /** How the title of a column for the way back gives that of its twin for the way forward. */
  private final Map<String, String> twins = new LinkedHashMap<>();

  boolean negativeIsNoArc;
  boolean listsEachDirection;

  /** Whether no other column can change which way a row goes, whatever its title. */
  boolean saysAllOfDirection;

  /** What the user is told of its rule, unless the values speak for themselves. */
  String explanation = "";

  private Convention(String name, String tool) {
    this.name = name;
    this.tool = tool;
  }

  /** That of a format in which each edge has attributes. OSMnx and TNTP weigh by the length. */
  public static Convention ofAttributes(boolean weighsByLength) {
    return new Convention("none", "").weight(weighsByLength ? "length" : "").saysAllOfDirection();
  }

  /** Refuses a name that no convention has. */
  public static String checkName(String name) {
    List<String> names =
        Stream.concat(KNOWN.stream(), Stream.of(PLAIN))
            .map(known -> known.name)
            .distinct()
            .toList();
    if (!names.contains(name.toLowerCase(Locale.ROOT))) {
      throw new InputException(
          "There is no convention \"" + name + "\". These are: " + String.join(", ", names) + ".");
    }
    return name.toLowerCase(Locale.ROOT);
  }

  /** The one that the user names, that the format has, or that the table shows. */
  static Convention of(TableSample table, ReadSettings settings) {
    if (settings.has(CONVENTION) && !(table.own != null && settings.is(CONVENTION, "none"))) {
      List<Convention> named =
          KNOWN.stream().filter(known -> settings.is(CONVENTION, known.name)).toList();
      return named.stream()
          .filter(known -> known.isShownBy(table))
          .findFirst()
          .orElse(named.isEmpty() ? PLAIN : named.get(named.size() - 1));
    }
    return table.own != null
        ? table.own
        : KNOWN.stream().filter(known -> known.isShownBy(table)).findFirst().orElse(UNKNOWN);
  }

  /** The convention that reads a column which the user has named as the direction. */
  static Convention forDirection(TableSample table, int column) {
    return KNOWN.stream()
        .filter(
            known ->
                table.titles.find(known.direction).contains(column)
                    && known.isBorneOut(table, column))
        .findFirst()
        .orElse(UNKNOWN);
  }

  /**
   * A value as {@link #ways} has it. A column of integers with a gap is often printed as floats.
   */
  static String plain(String value) {
    return (value.endsWith(".0") ? value.substring(0, value.length() - 2) : value)
        .toLowerCase(Locale.ROOT);
  }

  /** The words of the title for the way forward, if these are for the way back; or else none. */
  String forwardTitle(String words) {
    return twins.entrySet().stream()
        .filter(twin -> words.matches(twin.getKey()))
        .map(twin -> words.replaceFirst(twin.getKey(), twin.getValue()))
        .findFirst()
        .orElse("");
  }

  private boolean isShownBy(TableSample table) {
    return signs.isEmpty()
        ? table.titles.find(direction).stream().anyMatch(column -> isBorneOut(table, column))
        : signs.stream()
            .anyMatch(set -> set.stream().allMatch(title -> table.titles.first(title) != NONE));
  }

  private boolean isBorneOut(TableSample table, int column) {
    return shownBy.isEmpty()
        || table.values(column).stream().anyMatch(cell -> plain(cell).matches(shownBy));
  }

  /**
   * OpenStreetMap's own tags. A "reversible" street changes its way by the hour, and is refused.
   */
  private static Convention osm(String tool) {
    Convention osm =
        new Convention("osm", tool)
            .source("u")
            .direction("(is )?one ?way", Way.BOTH)
            .values(YES, Way.FORWARD)
            .values(NO + " alternating", Way.BOTH)
            .values("-1 reverse", Way.BACKWARD)
            .saysAllOfDirection()
            .explanation("yes is one-way, no or blank two-way, and -1 against the row");
    osm.oneWayIfBlank =
        Map.of("junction", Set.of("roundabout", "circular"), "highway", Set.of("motorway"));
    return osm;
  }

  private Convention signs(String... titles) {
    signs.add(List.of(titles));
    return this;
  }

  private Convention source(String title) {
    source = title;
    return this;
  }

  private Convention weight(String title) {
    weight = title;
    return this;
  }

  private Convention direction(String title, @Nullable Way ifBlank) {
    direction = title;
    blank = ifBlank;
    return this;
  }

  private Convention values(String words, Way way) {
    Stream.of(words.split(" ", -1)).forEach(word -> ways.put(word, way));
    return this;
  }

  private Convention shownBy(String values) {
    shownBy = values;
    return this;
  }

  private Convention twins(String backward, String forward) {
    twins.put(backward, forward);
    return this;
  }

  private Convention negativeIsNoArc() {
    negativeIsNoArc = true;
    return this;
  }

  private Convention listsEachDirection() {
    listsEachDirection = true;
    return saysAllOfDirection().explanation("each direction has a row of its own");
  }

  private Convention saysAllOfDirection() {
    saysAllOfDirection = true;
    return this;
  }

  private Convention explanation(String text) {
    explanation = text;
    return this;
  }
}
