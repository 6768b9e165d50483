package org.stepwave.internal.cli.query;

import java.util.ArrayList;
import java.util.List;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Refusal;
import org.stepwave.internal.advice.Setting;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.store.ArcColumns;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import picocli.CommandLine.Option;

/** The option --sum, and the cells that it adds to each row. */
final class SumOptions {
  @Option(
      names = "--sum",
      paramLabel = "COLUMN",
      description = "Add up another of the table's columns along each path. It can be repeated.")
  private List<String> titles = new ArrayList<>();

  /** Whether each column has only whole numbers, once the graph is known. */
  private boolean[] areWhole = {};

  List<String> titles() {
    return titles;
  }

  /** Has the columns kept. Arc ids are declined unless they, or the caller, need them. */
  ReadSettings addTo(ReadSettings options, boolean needsArcIds) {
    return titles.isEmpty() && !needsArcIds
        ? options.withoutArcIds()
        : options.choose(Setting.KEEP_COLUMNS, titles);
  }

  /** Refuses a column that the graph does not have. */
  void bind(Csr graph) {
    areWhole = new boolean[titles.size()];
    for (int i = 0; i < areWhole.length; i++) {
      try {
        areWhole[i] =
            graph
                .arcColumns()
                .find(titles.get(i))
                .map(column -> column.isWhole(ArcColumns.LARGEST_EXACT))
                .orElse(graph.weightType() == WeightType.INTEGER);
      } catch (InputException e) {
        throw Refusal.of(e).in("--sum");
      }
    }
  }

  /** Writes a sum of one of the columns. One that lacks a number is an empty cell. */
  void write(CsvRows csv, int column, double sum) {
    StringBuilder cell = csv.cell();
    if (Double.isInfinite(sum)) {
      cell.append(sum > 0 ? "inf" : "-inf");
    } else if (areWhole[column] && Math.abs(sum) < ArcColumns.LARGEST_EXACT) {
      cell.append((long) sum);
    } else if (!Double.isNaN(sum)) {
      cell.append(WeightType.REAL.format(WeightType.REAL.floor(sum)));
    }
  }
}
