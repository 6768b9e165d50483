package org.stepwave.internal.read.format;

import static org.stepwave.internal.advice.Setting.THROUGH_ZONES;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.read.table.ArcRows;
import org.stepwave.internal.read.table.Columns;
import org.stepwave.internal.read.table.Convention;
import org.stepwave.internal.read.table.Dialect;
import org.stepwave.internal.read.table.Fields;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.table.Rows;
import org.stepwave.internal.read.table.TableSample;
import org.stepwave.internal.read.table.TextFields;
import org.stepwave.internal.read.table.Totals;
import org.stepwave.internal.read.table.Totals.Count;
import org.stepwave.internal.read.text.Body;
import org.stepwave.internal.read.text.DeclaredCount;
import org.stepwave.internal.read.text.Lines;
import org.stepwave.internal.read.text.Row;
import org.stepwave.internal.store.Direction;
import org.stepwave.internal.store.build.ArcBatch;
import org.stepwave.internal.store.build.ArcList;

/**
 * The networks of the Transportation Networks for Research collection: metadata up to {@code <END
 * OF METADATA>}, titles after a tilde, and a row for each link that ends in a semicolon. The nodes
 * below {@code <FIRST THRU NODE>} are <em>zones</em>, where trips start and end but which none
 * passes through.
 */
final class Tntp implements Body {
  private static final Pattern METADATA = Pattern.compile("<([^<>]*+)>\\s*+(.*)");
  private static final List<String> STANDARD_TITLES =
      List.of(
          "init_node term_node capacity length free_flow_time b power speed toll link_type"
              .split(" "));

  private final Lines lines;
  private final ReadSettings settings;
  private final int nodeCount;
  private final int zoneCount;
  private final DeclaredCount links;
  private final int width;
  private final ArcRows rows;

  Tntp(Lines lines, ReadSettings settings) throws IOException {
    this.lines = lines;
    this.settings = settings;
    Map<String, Fields> metadata = readMetadata(lines);
    nodeCount = (int) number(metadata, "NUMBER OF NODES", Capacity.MAX_COUNT);
    long count = number(metadata, "NUMBER OF LINKS", Long.MAX_VALUE);
    links = new DeclaredCount(lines, count, "links", "<NUMBER OF LINKS>");
    zoneCount =
        metadata.containsKey("FIRST THRU NODE")
            ? (int) Math.max(0, number(metadata, "FIRST THRU NODE", nodeCount + 1L) - 1)
            : 0;
    links.requireEnoughFor(nodeCount);
    Capacity.require(nodeCount, 0);

    String titleLine = readTitleLine(lines);
    List<List<String>> first = new ArrayList<>();
    for (Row row = new Row(lines.lookAhead());
        first.size() < TableSample.ROWS && row.advancePast("~"); ) {
      row.dropTerminator(';');
      first.add(row.texts());
    }
    width = first.isEmpty() ? STANDARD_TITLES.size() : Math.max(2, first.get(0).size());
    List<String> titles = titles(titleLine, width);
    Convention own = Convention.ofAttributes(true);
    TableSample sample = new TableSample(titles, titles.size(), first, own, lines.place(), 0);
    rows = new ArcRows(new Columns(sample, settings), settings, Dialect.EXACT);
  }

  @Override
  public boolean isRecord(int initial) {
    return initial != Lines.BLANK && initial != '~';
  }

  @Override
  public void parse(Row row, long record, ArcBatch arcs, Totals totals) {
    row.dropTerminator(';');
    if (row.size() == 0) {
      return;
    }
    Fields link = row.size() == width ? row : withEmptyFields(row);
    for (int end = 0; end < 2; end++) {
      if (link.plainInteger(end) < 1) {
        throw row.error(
            "the node " + Message.quote(link.text(end)) + " is not a whole number from 1 up.");
      }
      totals.add(Count.UNDECLARED_IDS, link.plainInteger(end) > nodeCount ? 1 : 0);
    }
    rows.add(link, record, arcs, totals);
  }

  @Override
  public Direction finish(Totals total, ArcList arcs) {
    links.requireAll(total.get(Count.ENTRIES));
    if (total.get(Count.ENTRIES) > links.count()) {
      throw lines.fileError(
          "it declares %s links but has %s. Correct its <NUMBER OF LINKS>.",
          links.count(), total.get(Count.ENTRIES));
    }
    // Nodes that no link touches are vertices too, but some files count theirs and number them
    // otherwise.
    ArcBatch batch = new ArcBatch();
    for (long node = 1; node <= (total.has(Count.UNDECLARED_IDS) ? zoneCount : nodeCount); node++) {
      batch.spillingInto(arcs).between(node, node).omit();
    }
    arcs.add(batch.drain());
    return rows.finish(total, arcs);
  }

  @Override
  public Optional<Rows> table() {
    return Optional.of(rows);
  }

  @Override
  public int zoneCount() {
    return settings.is(THROUGH_ZONES, true) ? 0 : zoneCount;
  }

  @Override
  public String reading() {
    String zones = zoneCount() == 1 ? "the zone 1" : "the zones 1 to " + zoneCount();
    String rule =
        zoneCount() == 0 ? "paths may pass through every node" : "no path passes through " + zones;
    return rows.reading() + "; " + rule;
  }

  /** A link with too few fields, if its tabs show which ones are empty. */
  private Fields withEmptyFields(Row row) {
    String[] fields = row.line().replaceFirst("\t?;$", "").split("\t", -1);
    if (fields.length != width || row.size() > width) {
      throw row.error(
          "this link has %s fields, but the first has %s: %s.",
          row.size(), width, Message.quote(row.line()));
    }
    return new TextFields(field -> fields[field].strip(), row.place(), row.lineNumber());
  }

  /** Reads the lines in angle brackets. Each gives its value, with its line, under its name. */
  private static Map<String, Fields> readMetadata(Lines lines) throws IOException {
    Map<String, Fields> metadata = new HashMap<>();
    for (Row row = new Row(lines); row.advancePast("~"); ) {
      Matcher entry = METADATA.matcher(row.line());
      if (!entry.matches()) {
        throw row.unexpected("<END OF METADATA>");
      }
      String name = entry.group(1).strip().toUpperCase(Locale.ROOT);
      if (name.equals("END OF METADATA")) {
        return metadata;
      }
      String value = entry.group(2);
      if (name.startsWith("NUMBER OF ") || name.equals("FIRST THRU NODE")) {
        metadata.put(name, new TextFields(field -> value, lines.place(), row.lineNumber()));
      }
    }
    throw lines.fileError(
        "there is no line <END OF METADATA>. Is this a TNTP network, and is it whole?");
  }

  private long number(Map<String, Fields> metadata, String name, long most) {
    Fields entry = metadata.get(name);
    if (entry == null) {
      throw lines.fileError(
          "it has no <%s>. Of a TNTP network's files, give the one that ends in _net.tntp.", name);
    }
    long number = entry.parseInteger(entry.text(0), "<" + name + ">");
    if (number < 0 || number > most) {
      throw entry.error("the <%s> %s is not between 0 and %s.", name, number, most);
    }
    return number;
  }

  /** Passes the comments before the first link, and returns the last that has the ends' titles. */
  private static String readTitleLine(Lines lines) throws IOException {
    String titles = "";
    for (Row row = new Row(lines); row.advance(); ) {
      if (lines.initial() != '~') {
        lines.retreat();
        break;
      }
      String comment = row.line().substring(1).replace(';', ' ').strip();
      titles = comment.matches("(?i)(init|from|tail|source|a\\b).*") ? comment : titles;
    }
    return titles;
  }

  /** Titles of several words can be told apart only between tabs, or else by the standard. */
  private static List<String> titles(String line, int width) {
    List<String> titles =
        Stream.of(line.split(line.contains("\t") ? "\t" : " ", -1))
            .map(String::strip)
            .filter(title -> !title.isEmpty())
            .toList();
    if (!line.contains("\t") && titles.size() != width) {
      titles = List.of(line.split(" {2,}+", -1));
    }
    return titles.size() > 2 && titles.size() <= width
        ? titles
        : STANDARD_TITLES.subList(0, Math.min(width, STANDARD_TITLES.size()));
  }
}
