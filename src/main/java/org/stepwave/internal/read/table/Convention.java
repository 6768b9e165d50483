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
  /** In the order in which they are tried: a name, a tool and its rule; and then its facts. */
  private static final String TOOLS =
      """
      pgrouting: pgRouting: a negative cost is no arc
        signs=reverse cost( .*)?|rcost; source=source; weight=cost; negative is no arc; says all
        twins=rcost>cost; twins=reverse (.*)>$1
      osm: OSMnx's undirected export: OSM_RULE
        signs=u,v,key,from,to; source=from; weight=length; OSM_TAGS
      osmnx: OSMnx: each direction has a row of its own
        signs=key,u,v; signs=key|reversed,one ?way; source=u; weight=length; each direction; says all
      dodgr: dodgr: each direction has a row of its own
        signs=(d|time) weighted; source=from id|vx 0; each direction; says all
      osm4routing: osm4routing: a row goes each way that is not forbidden
        signs=(?!); direction=foot|train|(car|bike) forward; twins=(car|bike) backward>$1 forward
        both=allowed lane busway track residential tertiary secondary primary trunk motorway
        neither=forbidden
      gmns: GMNS: true is one-way, and false two-way
        signs=link id,to node id,directed; source=from node id; weight=length
        direction=directed; forward=YES; both=NO; says all
      gmns: GMNS: true is one-way, and false two-way
        source=from node id; direction=(is )?directed; forward=YES directed; both=NO undirected; says all
      gtfs: GTFS pathways: true is two-way, and false one-way
        source=from stop id; direction=(is )?(bi ?directional|two ?way|both ?ways|undirected)
        forward=NO; both=YES
      gtfs: GTFS transfers: a transfer of type 3 is not possible
        signs=from stop id,transfer type; source=from stop id
        direction=transfer type; forward=0 1 2 4 5; neither=3; blank=forward
      aequilibrae: AequilibraE: 1 is one-way, 0 two-way and -1 against the row
        signs=a node,b node; source=a node; weight=distance; twins=(.*) ba>$1 ab; twins=ba (.*)>ab $1
        direction=direction; forward=1; both=0; backward=-1
      geofabrik: Geofabrik: F is one-way, B two-way and T against the row
        source=u; direction=one ?way; shown by=b|ft|tf; forward=f ft; both=b; backward=t tf
      osm: OpenStreetMap: OSM_RULE
        source=u; OSM_TAGS
      gephi: Gephi:
        direction=type; shown by=(un)?directed; forward=directed mixed; both=undirected; blank=forward
      neo4j: Neo4j:
        signs=:start id,:end id; source=:start id
      """;

  /** A "reversible" street changes its way by the hour, and is refused. */
  private static final String OSM_TAGS =
      """
      direction=(is )?one ?way; forward=YES; both=NO alternating; backward=-1 reverse; blank=both
        one-way if blank=junction>roundabout circular; one-way if blank=highway>motorway; says all""";

  private static final String OSM_RULE =
      "yes is one-way, no or blank two-way, and -1 against the row";

  private static final List<Convention> KNOWN =
      Stream.of(TOOLS.split("\n(?! )")).map(Convention::new).toList();

  /** Every row is one arc from its source to its target, whatever the other columns hold. */
  private static final Convention PLAIN = new Convention("none::");

  /** For a table that shows no tool's. The values are for a column that the user names. */
  static final Convention UNKNOWN =
      new Convention(
          """
          none:: 1, true or forward is one-way, 0, false or both two-way, and -1 or backward against the row
            forward=YES directed forward ft oneway one-way -> →; backward=-1 backward reverse tf <- ←
            both=NO undirected both b twoway two-way <-> ↔""");

  /** For a format that says of each edge whether it is directed, in its third column. */
  static final Convention DECLARED =
      new Convention(
          "none:: each edge is directed or not, as the file declares\nforward=true 1; both=false 0");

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
  final Map<String, Set<String>> oneWayIfBlank = new TreeMap<>();

  /** How the title of a column for the way back gives that of its twin for the way forward. */
  private final Map<String, String> twins = new LinkedHashMap<>();

  boolean negativeIsNoArc;
  boolean listsEachDirection;

  /** Whether no other column can change which way a row goes, whatever its title. */
  boolean saysAllOfDirection;

  /** What the user is told of its rule, unless the values speak for themselves. */
  final String explanation;

  private Convention(String text) {
    String[] lines =
        text.replace("OSM_RULE", OSM_RULE)
            .replace("OSM_TAGS", OSM_TAGS)
            .replace("YES", "1 true t yes y")
            .replace("NO", "0 false f no n")
            .split("[;\n]", -1);
    String[] head = lines[0].split(":", -1);
    name = head[0];
    tool = head[1].strip();
    explanation = head[2].strip();
    Stream.of(lines).skip(1).forEach(fact -> state(fact.strip().split("=", 2)));
  }

  /** That of a format in which each edge has attributes. OSMnx and TNTP weigh by the length. */
  public static Convention ofAttributes(boolean weighsByLength) {
    return new Convention("none::\nsays all" + (weighsByLength ? "; weight=length" : ""));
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
        .filter(known -> table.titles.find(known.direction).contains(column))
        .filter(known -> known.isBorneOut(table, column))
        .filter(known -> !table.holdsOnly(column, cell -> !known.ways.containsKey(plain(cell))))
        .findFirst()
        .orElse(UNKNOWN);
  }

  /** A value as {@link #ways} has it. Integers with a gap are often printed as floats. */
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

  private void state(String[] fact) {
    String value = fact[fact.length - 1];
    String[] pair = value.split(">", 2);
    switch (fact[0]) {
      case "signs" -> signs.add(List.of(value.split(",", -1)));
      case "source" -> source = value;
      case "weight" -> weight = value;
      case "direction" -> direction = value;
      case "shown by" -> shownBy = value;
      case "blank" -> blank = Way.named(value);
      case "one-way if blank" -> oneWayIfBlank.put(pair[0], Set.of(pair[1].split(" ", -1)));
      case "twins" -> twins.put(pair[0], pair[1]);
      case "negative is no arc" -> negativeIsNoArc = true;
      case "each direction" -> listsEachDirection = true;
      case "says all" -> saysAllOfDirection = true;
      default ->
          Stream.of(value.split(" ", -1)).forEach(word -> ways.put(word, Way.named(fact[0])));
    }
  }
}
