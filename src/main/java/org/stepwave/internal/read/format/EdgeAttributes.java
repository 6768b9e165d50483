package org.stepwave.internal.read.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stepwave.internal.read.table.Convention;
import org.stepwave.internal.read.table.Fields;
import org.stepwave.internal.read.table.Place;
import org.stepwave.internal.read.table.TableSample;
import org.stepwave.internal.read.table.TextFields;

/**
 * Edges that carry named attributes, seen as a table: some fixed columns, the first two of which
 * are the ends, and then a column for each attribute.
 */
final class EdgeAttributes {
  private final List<String> titles;
  private final int fixedCount;
  private final Map<String, String> defaults = new HashMap<>();

  EdgeAttributes(String... fixedTitles) {
    titles = new ArrayList<>(List.of(fixedTitles));
    fixedCount = fixedTitles.length;
  }

  /** Gives an attribute a column, if it has none yet. An empty default is none. */
  void declare(String name, String fallback) {
    if (defaults.putIfAbsent(name, fallback) == null) {
      titles.add(name);
    } else if (!fallback.isEmpty()) {
      defaults.put(name, fallback);
    }
  }

  boolean isDeclared(String name) {
    return defaults.containsKey(name);
  }

  /** The sample that the columns are chosen from. Messages about it are of the whole file. */
  TableSample toSample(List<Edge> first, Convention own, Place place) {
    List<List<String>> rows = first.stream().map(this::cells).toList();
    return new TableSample(titles, titles.size(), rows, own, place, 0);
  }

  /** An edge as a row of the table. */
  Fields toRow(Edge edge, Place place) {
    return new TextFields(column -> cell(edge, column), place, edge.line());
  }

  private List<String> cells(Edge edge) {
    return IntStream.range(0, titles.size()).mapToObj(column -> cell(edge, column)).toList();
  }

  private String cell(Edge edge, int column) {
    if (column < fixedCount) {
      return edge.fixed().get(column);
    }
    String name = column < titles.size() ? titles.get(column) : "";
    return edge.values().getOrDefault(name, defaults.getOrDefault(name, ""));
  }

  /** One edge: the cells of the fixed columns, its attributes by name, and its line. */
  record Edge(List<String> fixed, Map<String, String> values, long line) {}
}
