package org.stepwave.internal.read.text;

import java.util.List;
import java.util.Locale;
import org.stepwave.internal.advice.Setting;
import org.stepwave.internal.read.table.Place;
import org.stepwave.internal.read.table.ReadSettings;

/**
 * What the comments at the top of a list of arcs say about it.
 *
 * @param konectKind sym, asym or bip, from KONECT's {@code % sym unweighted}; or else empty
 * @param konectWeights what KONECT's third column holds
 */
public record Preamble(String konectKind, String konectWeights, boolean isUndirected) {
  /** Reads some comments. NetworkX's adjacency lists, which pass for lists of arcs, are refused. */
  public static Preamble of(
      List<String> comments, String extension, ReadSettings settings, Place place) {
    String kind = "";
    String weights = "";
    boolean isUndirected = false;
    boolean isAdjacencyList = extension.endsWith("adjlist");
    for (String comment : comments) {
      String[] words =
          comment.substring(1).strip().toLowerCase(Locale.ROOT).split("[\\s,;:.]++", 3);
      String second = words.length > 1 ? words[1] : "";
      if (comment.startsWith("%")
          && List.of("sym", "asym", "bip").contains(words[0])
          && (words.length < 3 || words[2].isEmpty())) {
        kind = words[0];
        weights = second;
      }
      // SNAP opens with "# Undirected graph".
      isUndirected |=
          words[0].equals("undirected") && List.of("", "graph", "network").contains(second);
      isAdjacencyList |= comment.matches("# GMT \\w{3} \\w{3} .*");
    }
    if (isAdjacencyList && !settings.has(Setting.FORMAT)) {
      throw place.error(
          "this is an adjacency list of NetworkX's. Write it with write_edgelist or, if each row is an arc, give %s.",
          Setting.FORMAT.to("edges"));
    }
    if (weights.equals("dynamic") && !settings.has(Setting.WEIGHT_COLUMN)) {
      throw place.error(
          "KONECT calls it dynamic: it is a log of edges that were added (+1) and removed (-1), and has no lengths. For every edge that ever existed, give %s.",
          Setting.WEIGHT_COLUMN.to(ReadSettings.NO_COLUMN));
    }
    return new Preamble(kind, weights, isUndirected || kind.equals("sym") || kind.equals("bip"));
  }

  public boolean isKonect() {
    return !konectKind.isEmpty();
  }

  /** The user's settings, with what this settles. "Positive" weights count edges. */
  public ReadSettings addTo(ReadSettings given) {
    ReadSettings settings = isUndirected ? given.with(Setting.UNDIRECTED, true) : given;
    return List.of("unweighted", "positive").contains(konectWeights)
        ? settings.withDefault(Setting.WEIGHT_COLUMN, ReadSettings.NO_COLUMN)
        : settings;
  }
}
