package org.stepwave.internal.cli.timing;

import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.cli.terminal.Terminal;
import org.stepwave.internal.measure.Check;
import org.stepwave.internal.measure.QueryKind;
import org.stepwave.internal.statistics.Numbers;
import org.stepwave.internal.statistics.Spread;
import org.stepwave.internal.store.Csr;

/** What {@code race} prints. */
record RaceReport(
    String graphName, Csr graph, int threads, List<String> sources, List<Standing> standings) {
  String asJson() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("graph", graphName);
    fields.put("vertices", graph.vertexCount());
    fields.put("arcs", graph.arcCount());
    fields.put("threads", threads);
    fields.put("query", QueryKind.FIRST.title);
    fields.put("sources", sources);
    fields.put("contestants", standings.stream().map(RaceReport::fields).toList());
    return new GsonBuilder().disableHtmlEscaping().serializeNulls().create().toJson(fields) + "\n";
  }

  String asText() {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("CONTESTANT", "MEDIAN MS", "SPREAD", "CHECK")));
    for (Standing standing : standings) {
      Spread ms = standing.ms();
      rows.add(
          List.of(
              standing.name(),
              Numbers.format(ms.median()),
              ms.low() < ms.high()
                  ? Numbers.format(ms.low()) + " to " + Numbers.format(ms.high())
                  : "",
              standing.worst().check().hasPassed()
                  ? standing.worst().check().title
                  : "not certified. " + standing.worst().fault()));
    }
    IntUnaryOperator width =
        column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(1);
    String line =
        "%-"
            + width.applyAsInt(0)
            + "s  %"
            + width.applyAsInt(1)
            + "s  %-"
            + width.applyAsInt(2)
            + "s  %s\n";
    return Terminal.format(
            "%s: %s\nFirst queries from %s, on up to %d threads.\n\n",
            graphName,
            graph,
            sources.size() == 1 ? "vertex " + sources.get(0) : sources.size() + " sources",
            threads)
        + rows.stream()
            .map(row -> Terminal.format(line, row.toArray()))
            .collect(Collectors.joining());
  }

  private static Map<String, @Nullable Object> fields(Standing standing) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("name", standing.entry().contestant.name());
    fields.put("median_ms", Double.isNaN(standing.ms().median()) ? null : standing.ms().median());
    fields.put("certified", standing.worst().check() == Check.CERTIFIED);
    fields.put("check", standing.worst().check().title);
    fields.put("fault", standing.worst().fault());
    fields.put("setting", standing.entry().setting());
    fields.put("turns_ms", standing.turnsMs());
    return fields;
  }
}
