package org.stepwave.io;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.stepwave.graph.ArcSink;
import org.stepwave.graph.IdIndex;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Profiles;
import org.stepwave.graph.ProfilesBuilder;

/**
 * Time-dependent costs: CSV with the header {@code source,target,departure,weight}, a row for each
 * breakpoint.
 */
final class ProfileCsv {
  private static final List<String> COLUMNS = List.of("source", "target", "departure", "weight");
  private static final String HEADER = String.join(",", COLUMNS);

  private ProfileCsv() {}

  /** Whether a text's first row names a departure, as a header would. */
  static boolean isStart(String text) {
    return text.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .limit(1)
        .map(line -> Arrays.asList(line.toLowerCase(Locale.ROOT).split("[\\s,;\"]+", -1)))
        .anyMatch(words -> words.contains("departure") && words.contains("source"));
  }

  static Profiles read(Input input, boolean undirected) throws IOException {
    ProfilesBuilder builder = Profiles.builder();
    forEachRow(input, builder::breakpoint);
    return (undirected ? builder.undirected() : builder).build();
  }

  /** Hands each breakpoint on as an arc, whose weight is its departure or its duration. */
  static Outline scan(Input input, IdIndex ids, ArcSink arcs, boolean departures)
      throws IOException {
    forEachRow(
        input,
        (tail, head, departure, weight) ->
            arcs.add(ids.vertex(tail), ids.vertex(head), departures ? departure : weight));
    return new Outline(ids::settle, false);
  }

  private static void forEachRow(Input input, Breakpoint taker) throws IOException {
    Row row = new Row(input);
    if (!row.advancePast('#')) {
      throw input.error("it is empty. It should start with the header " + HEADER + ".");
    }
    row.useSeparator(Separator.of(row.line()));
    int width = row.size();
    int[] fields = findColumns(row);
    while (row.advancePast('#')) {
      row.require(width, HEADER);
      String tail = row.id(fields[0]);
      String head = row.id(fields[1]);
      double departure = row.real(fields[2], "departure");
      double weight = row.real(fields[3], "weight");
      try {
        taker.accept(tail, head, departure, weight);
      } catch (InputException e) {
        throw row.error(String.valueOf(e.getMessage()));
      }
    }
  }

  private static int[] findColumns(Row header) {
    List<String> titles =
        IntStream.range(0, Math.min(Row.FIELDS_KEPT, header.size()))
            .mapToObj(field -> header.text(field).toLowerCase(Locale.ROOT))
            .toList();
    if (!titles.containsAll(COLUMNS)) {
      throw header.unexpected(HEADER);
    }
    return COLUMNS.stream().mapToInt(titles::indexOf).toArray();
  }

  private interface Breakpoint {
    void accept(String tail, String head, double departure, double weight);
  }
}
