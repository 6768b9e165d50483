package org.stepwave.internal.cli.timing;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stepwave.internal.cli.terminal.Terminal;

/** What {@code bin/compare} prints: a Markdown table, and its headline. */
public final class ComparisonTable {
  private static final String HEADING =
      """
      | Graph | Better peer | Peer, ms | auto, ms | **Peer ÷ auto** | Peer ÷ with parents | Float peer ÷ with doubles \
      | Cost of parents | Cost of doubles | Gain from threads |
      | --- | --- | --: | --: | --: | --: | --: | --: | --: | --: |
      """;

  private ComparisonTable() {}

  /** Medians in milliseconds, each of a first query. Without a peer for floats, its time is NaN. */
  public record Row(
      String graph,
      String peer,
      double peerMs,
      double floatPeerMs,
      double firstMs,
      double parentsMs,
      double doublesMs,
      double oneThreadMs) {
    /** In the order of the columns. The first is the headline. */
    double[] ratios() {
      return new double[] {
        peerMs / firstMs,
        peerMs / parentsMs,
        floatPeerMs / doublesMs,
        parentsMs / firstMs,
        doublesMs / firstMs,
        oneThreadMs / firstMs
      };
    }
  }

  public static String of(List<Row> rows) {
    StringBuilder text = new StringBuilder(HEADING);
    for (Row row : rows) {
      text.append(
          Terminal.format(
              "| %s | %s | %,.1f | %,.1f | %s |\n",
              row.graph.replace("|", "\\|"),
              row.peer,
              row.peerMs,
              row.firstMs,
              cells(row.ratios())));
    }
    double[] means = new double[rows.get(0).ratios().length];
    Arrays.setAll(
        means,
        column ->
            Math.exp(
                rows.stream()
                    .mapToDouble(row -> Math.log(row.ratios()[column]))
                    .average()
                    .orElseThrow()));
    Row worst = Collections.min(rows, Comparator.comparingDouble(row -> row.ratios()[0]));
    return text
        + Terminal.format(
            "| Geometric mean |  |  |  | %s |\n\nA first query of auto is %.2f× as fast as the better peer, and %.2f× at worst, on %s.\n",
            cells(means), means[0], worst.ratios()[0], worst.graph);
  }

  private static String cells(double[] ratios) {
    return IntStream.range(0, ratios.length)
        .mapToObj(
            i ->
                Double.isNaN(ratios[i])
                    ? ""
                    : Terminal.format(i == 0 ? "**%.2f×**" : "%.2f×", ratios[i]))
        .collect(Collectors.joining(" | "));
  }
}
