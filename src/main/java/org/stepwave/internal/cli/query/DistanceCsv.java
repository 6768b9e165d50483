package org.stepwave.internal.cli.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.stepwave.internal.ranks.result.TreePart;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.tree.LabelTree;
import org.stepwave.solver.PathTree;

/** The table that {@code solve} prints. */
final class DistanceCsv {
  private static final List<String> TITLES = List.of("vertex", "distance", "parent");

  private DistanceCsv() {}

  /**
   * Every vertex's row or, given a target, those of its path: source first, or the target alone if
   * there is none.
   */
  static CsvRows.Table of(LabelTree tree, int target, List<Extra> extras) {
    List<String> titles = new ArrayList<>(TITLES);
    extras.forEach(extra -> titles.add(extra.title));
    if (target == Query.NO_TARGET) {
      return new CsvRows.Table(
          titles,
          csv -> {
            for (int v = 0; v < tree.graph().vertexCount(); v++) {
              row(csv, tree, v, tree.label(v), tree.parentOf(v), extras);
            }
          });
    }
    int[] path = tree.reaches(target) ? tree.pathTo(target) : new int[] {target};
    return new CsvRows.Table(
        titles,
        csv -> {
          for (int i = 0; i < path.length; i++) {
            long label = tree.reaches(target) ? tree.labelOnAPath(path[i]) : Labels.INFINITE;
            row(csv, tree, path[i], label, i == 0 ? PathTree.NO_PARENT : path[i - 1], extras);
          }
        });
  }

  /** The same, from ranks. Going through the rows is collective, and only rank 0 gets any. */
  static CsvRows.Table of(TreePart tree, int target) {
    return new CsvRows.Table(
        TITLES,
        csv -> {
          if (target == Query.NO_TARGET) {
            tree.visitAll(writerTo(csv));
          } else {
            tree.visitPath(target, writerTo(csv));
          }
        });
  }

  /** One rank's share of every vertex's rows. Going through them is collective. */
  static CsvRows.Table shareOf(TreePart tree) {
    return new CsvRows.Table(TITLES, csv -> tree.visitShare(writerTo(csv)));
  }

  private static TreePart.RowVisitor writerTo(CsvRows csv) {
    return (vertex, distance, parent) -> {
      if (csv.startRow()) {
        csv.text(vertex);
        csv.cell().append(distance);
        csv.text(parent == null ? "" : parent);
        csv.endRow();
      }
    };
  }

  private static void row(
      CsvRows csv, LabelTree tree, int vertex, long label, int parent, List<Extra> extras) {
    if (csv.startRow()) {
      csv.id(tree.graph().ids(), vertex);
      Labels.append(tree.distanceType(), label, csv.cell());
      csv.id(tree.graph().ids(), parent);
      for (int i = 0; i < extras.size(); i++) {
        extras.get(i).cell.accept(csv, vertex);
      }
      csv.endRow();
    }
  }

  /** One more column, with what writes a vertex's cell in it. */
  record Extra(String title, ObjIntConsumer<CsvRows> cell) {}
}
