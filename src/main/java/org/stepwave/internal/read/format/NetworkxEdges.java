package org.stepwave.internal.read.format;

import static org.stepwave.internal.advice.Setting.WEIGHT_COLUMN;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.read.table.ArcRows;
import org.stepwave.internal.read.table.Columns;
import org.stepwave.internal.read.table.Convention;
import org.stepwave.internal.read.table.Costs;
import org.stepwave.internal.read.table.DecimalMark;
import org.stepwave.internal.read.table.Dialect;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.table.Rows;
import org.stepwave.internal.read.table.TableSample;
import org.stepwave.internal.read.table.Totals;
import org.stepwave.internal.read.text.Body;
import org.stepwave.internal.read.text.Lines;
import org.stepwave.internal.read.text.Row;
import org.stepwave.internal.store.build.ArcBatch;

/**
 * NetworkX's {@code write_edgelist}: two nodes, and then the edge's attributes as Python prints a
 * dictionary, as in {@code 1 2 {'weight': 7}}. The attributes of the first edges are the columns.
 */
final class NetworkxEdges implements Body {
  private static final String FORM = "TAIL HEAD {'weight': WEIGHT}";
  private static final Pattern OPENING = Pattern.compile("[ \\t,;|]\\{['\"}]");

  /** NumPy 2 prints a number with its type. */
  private static final Pattern NUMPY_NUMBER =
      Pattern.compile("(?:np\\.\\w++|Decimal)\\('?([^()']*+)'?\\)");

  private final EdgeAttributes attributes = new EdgeAttributes("first node", "second node");
  private final boolean mayLackAWeight;
  private final ArcRows rows;

  NetworkxEdges(Lines lines, ReadSettings settings) throws IOException {
    List<EdgeAttributes.Edge> first = new ArrayList<>();
    for (Row row = new Row(lines.lookAhead());
        first.size() < TableSample.ROWS && row.advancePast("#"); ) {
      first.add(parseEdge(row));
    }
    first.forEach(edge -> edge.values().keySet().forEach(name -> attributes.declare(name, "")));
    if (settings.has(WEIGHT_COLUMN)
        && !settings.is(WEIGHT_COLUMN, ReadSettings.NO_COLUMN)
        && first.size() == TableSample.ROWS) {
      attributes.declare(settings.text(WEIGHT_COLUMN), ""); // Only later edges may have it.
    }
    Convention own = Convention.ofAttributes(attributes.isDeclared("osmid"));
    Columns columns = new Columns(attributes.toSample(first, own, lines.place()), settings);
    mayLackAWeight = !settings.has(WEIGHT_COLUMN);
    rows = new ArcRows(columns, settings, new Dialect(DecimalMark.POINT, Set.of()));
  }

  /** Whether a line is two nodes and a dictionary, or the start of that. */
  static boolean isEdge(String line) {
    Matcher opening = OPENING.matcher(line);
    return opening.find() && nodes(line, opening.start()).size() == 2;
  }

  @Override
  public boolean isRecord(int initial) {
    return initial != Lines.BLANK && initial != '#';
  }

  @Override
  public void parse(Row row, long record, ArcBatch arcs, Totals totals) {
    EdgeAttributes.Edge edge = parseEdge(row);
    for (String name : edge.values().keySet()) {
      if (!attributes.isDeclared(name) && mayLackAWeight && Costs.isTitle(name)) {
        throw row.error(
            "this edge has a %s, which the first edges lack. Choose the weight with %s, or give %s.",
            Message.quote(name), WEIGHT_COLUMN, WEIGHT_COLUMN.to(ReadSettings.NO_COLUMN));
      }
    }
    rows.add(attributes.toRow(edge, row.place()), record, arcs, totals);
  }

  @Override
  public Optional<Rows> table() {
    return Optional.of(rows);
  }

  private static EdgeAttributes.Edge parseEdge(Row row) {
    String line = row.line();
    Matcher opening = OPENING.matcher(line);
    List<String> nodes =
        opening.find() && line.endsWith("}") ? nodes(line, opening.start()) : List.of();
    if (nodes.size() != 2) {
      throw row.unexpected(FORM);
    }
    Map<String, String> values = new LinkedHashMap<>();
    String entries = line.substring(opening.start() + 2, line.length() - 1);
    for (String entry : entries.isBlank() ? List.<String>of() : split(entries, ',', true)) {
      List<String> parts = split(entry, ':', true);
      if (parts.size() < 2) {
        throw row.unexpected(FORM);
      }
      values.put(plain(parts.get(0)), plain(String.join(":", parts.subList(1, parts.size()))));
    }
    return new EdgeAttributes.Edge(nodes, values, row.lineNumber());
  }

  /** What stands before the delimiter at an index. A node may be a tuple, such as (0, 1). */
  private static List<String> nodes(String line, int end) {
    String text = line.substring(0, end).strip();
    boolean commaAndBlank = line.charAt(end) == ' ' && text.endsWith(",");
    List<String> parts =
        commaAndBlank
            ? split(text.substring(0, text.length() - 1), ',', false)
            : split(text, line.charAt(end), false);
    return parts.stream().filter(part -> !part.isEmpty()).toList();
  }

  /**
   * Splits at a character, but not inside brackets or, if {@code hasStrings}, quotes. A text whose
   * brackets or quotes are not closed comes back as one empty part.
   */
  private static List<String> split(String text, char separator, boolean hasStrings) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    char quote = 0;
    boolean escaped = false;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (quote != 0) {
        quote = next == quote && !escaped ? 0 : quote;
        escaped = next == '\\' && !escaped;
      } else if (hasStrings && (next == '\'' || next == '"')) {
        quote = next;
      } else if ("([{".indexOf(next) >= 0) {
        depth++;
      } else if (")]}".indexOf(next) >= 0) {
        depth--;
      } else if (next == separator && depth == 0) {
        parts.add(text.substring(start, at).strip());
        start = at + 1;
      }
    }
    parts.add(text.substring(start).strip());
    return depth == 0 && quote == 0 ? parts : List.of("");
  }

  /** A value without its quotes, or a number without its type. */
  private static String plain(String literal) {
    if (literal.length() > 1
        && "'\"".indexOf(literal.charAt(0)) >= 0
        && literal.charAt(0) == literal.charAt(literal.length() - 1)) {
      return literal.substring(1, literal.length() - 1);
    }
    Matcher number = NUMPY_NUMBER.matcher(literal);
    return number.matches() ? number.group(1) : literal.replaceFirst("^np\\.(True|False)_$", "$1");
  }
}
